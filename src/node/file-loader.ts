import { existsSync, promises, readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { invalidArgument } from "../base/error.js";
import type { LoadedFiles, LoadParams } from "../base/loader-contract.js";
import { loadFailure } from "../loading/call-loader.js";
import { checkFileSize, parseJsonFile } from "../loading/json.js";
import { answer, Loader } from "../loading/loader.js";
import { checkRelativePath } from "../loading/paths.js";
import { locate } from "./locate.js";

/**
 * Reads JSON files, in UTF-8 or in UTF-16 with a byte-order mark, from directories. A file or
 * folder named for a locale is found however the tag is spelt: `pt-BR`, `pt_BR` or `pt-br`.
 *
 * @example
 * setDefaults({ loader: new FileLoader(["overrides", "locales"]) });
 */
export class FileLoader extends Loader {
  readonly #directories: string[];

  /** Of several directories, the first that has a file supplies it. */
  constructor(directories: string | URL | readonly (string | URL)[]) {
    super();
    this.#directories = [directories].flat().map(toDirectory);
  }

  override loadFiles(
    paths: string[],
    sync?: boolean,
    _params?: LoadParams,
    callback?: (files: LoadedFiles) => void,
  ): LoadedFiles | Promise<LoadedFiles> {
    const files =
      sync === false
        ? Promise.all(paths.map((path) => this.#read(path)))
        : paths.map((path) => this.#readSync(path));
    return answer(files, callback);
  }

  /** Whether a file exists. One that cannot be examined counts, so that loading it says why. */
  override isAvailable(path: string): boolean {
    return this.#candidates(path).some((file) => {
      try {
        return Boolean(statSync(file, { throwIfNoEntry: false }));
      } catch (error) {
        return !isMissing(error);
      }
    });
  }

  override listAvailableFiles(): Record<string, string[]> {
    const list = (directory: string): string[] =>
      (existsSync(directory) ? readdirSync(directory, { recursive: true, encoding: "utf8" }) : [])
        .filter((path) => path.endsWith(".json"))
        .map((path) => path.replaceAll(sep, "/"))
        .sort();
    return Object.fromEntries(this.#directories.map((directory) => [directory, list(directory)]));
  }

  #candidates(path: string): string[] {
    return this.#directories.map((directory) => locate(directory, checkRelativePath(path)));
  }

  #readSync(path: string): unknown {
    for (const file of this.#candidates(path)) {
      try {
        checkReadable(statSync(file), file);
        return parseJsonFile(readFileSync(file), file);
      } catch (error) {
        if (!isMissing(error)) throw loadFailure([file], error);
      }
    }
    return undefined;
  }

  async #read(path: string): Promise<unknown> {
    for (const file of this.#candidates(path)) {
      try {
        checkReadable(await promises.stat(file), file);
        return parseJsonFile(await promises.readFile(file), file);
      } catch (error) {
        if (!isMissing(error)) throw loadFailure([file], error);
      }
    }
    return undefined;
  }
}

function toDirectory(directory: string | URL): string {
  if (directory instanceof URL && directory.protocol === "file:") return fileURLToPath(directory);
  if (typeof directory === "string" && directory) return resolve(directory);
  throw invalidArgument("a directory", "a path or a file URL", directory);
}

/** A pipe or a device could block for ever, or never end. */
function checkReadable(stats: Stats, file: string): void {
  if (!stats.isFile()) throw new Error("it is not a regular file");
  checkFileSize(stats.size, file);
}

function isMissing(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === "ENOENT" || code === "ENOTDIR";
}
