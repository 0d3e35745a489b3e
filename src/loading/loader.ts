import type { LoadedFiles, LoaderLike, LoadParams } from "../base/loader-contract.js";

/**
 * A base class for loaders. It has no files of its own. Extending it is optional: any object with
 * `loadFiles` is a loader.
 *
 * @category Loading
 */
export class Loader implements LoaderLike {
  /**
   * Loads JSON files by relative path, with `undefined` for each that does not exist.
   *
   * @param paths - Relative paths, such as `ru/plurals.json`.
   * @param sync - Whether the results are needed before this call returns.
   * @param _params - The caller's `loadParams`.
   * @param callback - Receives the results, unless loading fails.
   * @returns A promise of the results if `sync` is false, and otherwise the results.
   */
  loadFiles(
    paths: string[],
    sync?: boolean,
    _params?: LoadParams,
    callback?: (files: LoadedFiles) => void,
  ): ReturnType<LoaderLike["loadFiles"]> {
    const missing = paths.map(() => undefined);
    return answer(sync === false ? Promise.resolve(missing) : missing, callback);
  }

  /**
   * Whether a file is worth requesting. A loader that cannot tell returns `true`.
   *
   * @param _path - A relative path, as `loadFiles` would get it.
   */
  isAvailable(_path: string): boolean {
    return true;
  }

  /** The paths of all files, by the directory that holds them. */
  listAvailableFiles(): Record<string, string[]> {
    return {};
  }
}

/** Gives a loader's results to the callback, and returns them. */
export function answer(
  files: LoadedFiles | Promise<LoadedFiles>,
  callback: ((files: LoadedFiles) => void) | undefined,
): LoadedFiles | Promise<LoadedFiles> {
  if (files instanceof Promise) return files.then((loaded) => answer(loaded, callback));
  callback?.(files);
  return files;
}
