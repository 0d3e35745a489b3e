// `node/` holds the code that needs Node: the loader for the file system, and the entry points for
// the `node` export condition. Those call `installHost`, which gives the rest of the library the
// package's own data and the environment's locale.

import { promises, readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { TextDecoder } from "node:util";
import { isRecord, toOptions } from "../base/arguments.js";
import { invalidArgument } from "../base/error.js";
import type { LoadedFiles, LoadParams } from "../base/loader-contract.js";
import { loadFailure } from "../loading/call-loader.js";
import { forgetLoadedFiles } from "../loading/loader-caches.js";
import { answer, Loader } from "../loading/loader.js";
import { mergeData } from "../loading/merge.js";
import {
  checkFileSize,
  extensionOf,
  type LoaderOptions,
  parseFile,
  type Parsers,
  toParsers,
} from "../loading/parsers.js";
import { checkRelativePath } from "../loading/paths.js";
import { lendTextDecoder } from "../loading/text-decoder.js";
import { isMissing, locate, unlessMissing } from "./locate.js";

/** A directory, or several. */
export type Directories = string | URL | readonly (string | URL)[];

/**
 * Reads JSON files, in UTF-8 or in UTF-16 with a byte-order mark, from directories. A file or
 * folder named for a locale is found however the tag is spelt: `pt-BR`, `pt_BR` or `pt-br`.
 *
 * @example
 * setDefaults({ loader: new FileLoader(["overrides", "locales"]) });
 */
export class FileLoader extends Loader {
  readonly #own: string[];
  readonly #parsers: Parsers;
  #added: string[] = [];

  /**
   * Creates a loader. It reads nothing until a file is needed.
   *
   * @param directories - Paths or `file:` URLs. A relative path is resolved against the working
   *   directory now. If several directories have a file, the first one supplies it.
   * @param options - Parsers by file extension.
   * @throws `INVALID_ARGUMENT` if a directory is not a path or a file URL, or a parser is not a
   *   function.
   */
  constructor(directories: Directories, options?: LoaderOptions) {
    super();
    lendTextDecoder(TextDecoder);
    this.#own = toDirectories(directories);
    this.#parsers = toParsers(toOptions(options));
  }

  /**
   * Adds directories whose files are merged over the loader's own, as in ilib. It empties the
   * loader's cache, so files are read again when they are next needed.
   *
   * @param directories - Paths or `file:` URLs. Of two added directories, the earlier one wins.
   * @throws `INVALID_ARGUMENT` if a directory is not a path or a file URL.
   */
  addPath(directories?: Directories): void {
    this.#added = [...this.#added, ...toDirectories(directories || [])];
    forgetLoadedFiles(this);
  }

  /**
   * Removes directories that {@link addPath} added, and empties the loader's cache.
   *
   * @param directories - Any that were not added are ignored.
   * @throws `INVALID_ARGUMENT` if a directory is not a path or a file URL.
   */
  removePath(directories?: Directories): void {
    const removed = toDirectories(directories || []);
    this.#added = this.#added.filter((directory) => !removed.includes(directory));
    forgetLoadedFiles(this);
  }

  /**
   * Reads files, with `undefined` for each that does not exist.
   *
   * @param paths - Relative to the loader's directories.
   * @param sync - If false, the files are read asynchronously, and the results come as a promise.
   * @param _params - Ignored.
   * @param callback - Receives the results, unless loading fails.
   * @throws `INVALID_ARGUMENT` for a path outside the directories. `LOAD_FAILED`, `INVALID_DATA` or
   *   `INVALID_ENCODING` if loading fails.
   */
  override loadFiles(
    paths: string[],
    sync?: boolean,
    _params?: LoadParams,
    callback?: (files: LoadedFiles) => void,
  ): LoadedFiles | Promise<LoadedFiles> {
    const readLater = async (path: string): Promise<unknown> =>
      merged(await Promise.all(this.#filesOf(path).map((file) => this.#read(file))));
    const readNow = (path: string): unknown =>
      merged(this.#filesOf(path).map((file) => this.#readSync(file)));
    return answer(
      sync === false ? Promise.all(paths.map(readLater)) : paths.map(readNow),
      callback,
    );
  }

  /**
   * Whether a file exists. It is also `true` if the check fails, so that loading reports the cause.
   *
   * @param path - Relative to the loader's directories.
   * @throws `INVALID_ARGUMENT` for a path outside the directories.
   */
  override isAvailable(path: string): boolean {
    checkRelativePath(path);
    try {
      return this.#filesOf(path).length > 0;
    } catch {
      return true;
    }
  }

  /**
   * Lists the JSON files, and the files that the loader has a parser for, by directory.
   *
   * @throws `LOAD_FAILED` if a directory exists but cannot be read.
   */
  override listAvailableFiles(): Record<string, string[]> {
    const list = (directory: string): string[] =>
      examining(directory, () => readdirSync(directory, { recursive: true, encoding: "utf8" }))
        ?.filter((path) => /\.json$/i.test(path) || this.#parsers.has(extensionOf(path)))
        .map((path) => path.replaceAll(sep, "/"))
        .sort() ?? [];
    const directories = [...this.#added, ...this.#own];
    return Object.fromEntries(directories.map((directory) => [directory, list(directory)]));
  }

  /** The files that are merged into a path's content, from highest priority to lowest. */
  #filesOf(path: string): string[] {
    checkRelativePath(path);
    const find = (directory: string): string | undefined =>
      examining(join(directory, path), () => locate(directory, path));
    const files = this.#added.flatMap((directory) => find(directory) ?? []);
    for (const directory of this.#own) {
      const file = find(directory);
      if (file) return [...files, file];
    }
    return files;
  }

  #readSync(file: string): unknown {
    return examining(file, () => {
      checkReadable(statSync(file), file);
      return parseFile(readFileSync(file), file, this.#parsers);
    });
  }

  async #read(file: string): Promise<unknown> {
    try {
      checkReadable(await promises.stat(file), file);
      return parseFile(await promises.readFile(file), file, this.#parsers);
    } catch (error) {
      if (isMissing(error)) return undefined;
      throw loadFailure([file], error);
    }
  }
}

function toDirectories(directories: Directories): string[] {
  return [directories].flat().map((directory) => {
    // Not `instanceof`: under jsdom, the global `URL` is not Node's class.
    const url = directory as Partial<URL> | undefined;
    if (url?.protocol === "file:" && url.href) return resolve(fileURLToPath(url.href));
    if (typeof directory === "string" && directory) return resolve(directory);
    throw invalidArgument("a directory", "a path or a file URL", directory);
  });
}

/** Runs an action on a file. A missing file gives `undefined`, and any other error names the file. */
function examining<Result>(file: string, action: () => Result): Result | undefined {
  try {
    return unlessMissing(action);
  } catch (error) {
    throw loadFailure([file], error);
  }
}

/** Merges objects so that earlier ones win. If any content is not an object, returns the first. */
function merged(contents: unknown[]): unknown {
  if (!contents.length || !contents.every(isRecord)) return contents[0];
  return contents.reduceRight((general, specific) => mergeData(general, specific, false));
}

/** A pipe or a device could block for ever, or never end. */
function checkReadable(stats: Stats, file: string): void {
  if (!stats.isFile()) throw new Error("it is not a regular file");
  checkFileSize(stats.size, file);
}
