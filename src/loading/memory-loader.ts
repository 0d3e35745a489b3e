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
 * @example
 * new MemoryLoader({ "ru/plurals.json": { one: "n = 1" } });
 */
export class MemoryLoader extends Loader {
  readonly #files: Map<string, unknown>;
  readonly #index: PathIndex;
  readonly #parsers: Parsers;

  /** Takes the parsed content of each file by relative path, or its text if there is a parser for it. */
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

  override loadFiles(
    paths: string[],
    sync?: boolean,
    _params?: LoadParams,
    callback?: (files: LoadedFiles) => void,
  ): LoadedFiles | Promise<LoadedFiles> {
    const read = (): LoadedFiles => paths.map((path) => this.#read(path));
    return answer(sync === false ? Promise.resolve().then(read) : read(), callback);
  }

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
