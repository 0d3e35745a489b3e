import { isRecord } from "../base/arguments.js";
import { invalidArgument } from "../base/error.js";
import type { LoadedFiles, LoadParams } from "../base/loader-contract.js";
import { answer, Loader } from "./loader.js";

/**
 * Serves data that is already in memory, such as JSON that a bundler imported.
 *
 * @example
 * new MemoryLoader({ "ru/plurals.json": { one: "n = 1" } });
 */
export class MemoryLoader extends Loader {
  readonly #files: Map<string, unknown>;

  /** Takes the parsed content of each file, by relative path. */
  constructor(files: Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown> = {}) {
    super();
    if (!isRecord(files)) throw invalidArgument("files", "an object of files by path", files);
    this.#files = new Map<string, unknown>(files instanceof Map ? files : Object.entries(files));
  }

  override loadFiles(
    paths: string[],
    sync?: boolean,
    _params?: LoadParams,
    callback?: (files: LoadedFiles) => void,
  ): LoadedFiles | Promise<LoadedFiles> {
    const files = paths.map((path) => this.#files.get(path));
    return answer(sync === false ? Promise.resolve(files) : files, callback);
  }

  override isAvailable(path: string): boolean {
    return this.#files.has(path);
  }

  /** Lists the files under the directory name `""`. */
  override listAvailableFiles(): Record<string, string[]> {
    return { "": [...this.#files.keys()] };
  }
}
