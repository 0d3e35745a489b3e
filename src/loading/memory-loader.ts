import { isRecord, toOptions } from "../base/arguments.js";
import { invalidArgument } from "../base/error.js";
import type { LoadedFiles, LoadParams } from "../base/loader-contract.js";
import { answer, Loader } from "./loader.js";
import { extensionOf, type LoaderOptions, parseFile, type Parsers, toParsers } from "./parsers.js";
import { PathIndex } from "./paths.js";

/**
 * Serves data that is already in memory, such as JSON that a bundler imported. A file or folder
 * named for a locale is found however the tag is spelt.
 *
 * @category Loading
 * @example
 * new MemoryLoader({ "ru/plurals.json": { one: "n = 1" } });
 */
export class MemoryLoader extends Loader {
  readonly #files: Map<string, unknown>;
  readonly #index: PathIndex;
  readonly #parsers: Parsers;

  /**
   * Creates a loader over a fixed set of files.
   *
   * @param files - The parsed content of each file, by relative path. If `options.parsers` has a
   *   parser for a file, its text or bytes may be given instead.
   * @param options - Parsers by file extension.
   * @throws `INVALID_ARGUMENT` if `files` is not an object, or a parser is not a function.
   */
  constructor(
    files: Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown> = {},
    options?: LoaderOptions,
  ) {
    super();
    if (!isRecord(files)) throw invalidArgument("files", "an object of files by path", files);
    this.#files = new Map<string, unknown>(files instanceof Map ? files : Object.entries(files));
    this.#index = new PathIndex(this.#files.keys());
    this.#parsers = toParsers(toOptions(options));
  }

  /**
   * Returns the content of files, with `undefined` for each that does not exist.
   *
   * @param paths - The keys of `files`, in any letter case.
   * @param sync - If false, the results come as a promise.
   * @param _params - Ignored.
   * @param callback - Receives the results, unless loading fails.
   * @throws `INVALID_DATA` or `INVALID_ENCODING` if a file cannot be parsed or decoded.
   */
  override loadFiles(
    paths: string[],
    sync?: boolean,
    _params?: LoadParams,
    callback?: (files: LoadedFiles) => void,
  ): LoadedFiles | Promise<LoadedFiles> {
    const read = (): LoadedFiles => paths.map((path) => this.#read(path));
    return answer(sync === false ? Promise.resolve().then(read) : read(), callback);
  }

  /**
   * Whether the loader has a file.
   *
   * @param path - A key of `files`, in any letter case.
   */
  override isAvailable(path: string): boolean {
    return this.#index.find(path) !== undefined;
  }

  /** Lists the files under the directory name `""`. */
  override listAvailableFiles(): Record<string, string[]> {
    return { "": this.#index.paths };
  }

  #read(path: string): unknown {
    const content = this.#files.get(this.#index.find(path) ?? path);
    const isRaw = typeof content === "string" || isBytes(content);
    return isRaw && this.#parsers.has(extensionOf(path))
      ? parseFile(content, path, this.#parsers)
      : content;
  }
}

/** Under Jest's jsdom, a `Buffer` is no instance of the global `Uint8Array`. */
function isBytes(content: unknown): content is Uint8Array {
  return Object.prototype.toString.call(content) === "[object Uint8Array]";
}
