/**
 * The parsed content of each requested file, in order: `undefined` for one that does not exist.
 *
 * @category Loading
 */
export type LoadedFiles = readonly unknown[];

/**
 * Any data that the caller and its loader have agreed on. The library only passes it along.
 *
 * @category Loading
 */
export type LoadParams = Readonly<Record<string, unknown>>;

/**
 * The interface of a loader. It is the same as in ilib, except that promises are allowed.
 *
 * @category Loading
 */
export interface LoaderLike {
  /**
   * Loads JSON files by relative path. The loader returns the results, returns a promise of them,
   * or passes them to `callback`. To report a failure, it throws, rejects, or puts an `Error` in
   * place of a file.
   *
   * @param paths - Relative paths, such as `ru/plurals.json`. The loader may change the array.
   * @param sync - If true, the results must be delivered before this call returns.
   * @param params - The caller's `loadParams`.
   * @param callback - Takes the results, in the order of `paths`.
   * @param root - A bundle's `basePath`, as in ilib. Only a loader that declares this parameter
   *   gets it. For any other loader, `basePath` is a prefix of each path.
   */
  loadFiles(
    paths: string[],
    sync: boolean,
    params: LoadParams | undefined,
    callback: (files: LoadedFiles) => void,
    root?: string,
  ): LoadedFiles | PromiseLike<LoadedFiles | undefined | void> | undefined | void;
  /**
   * If this returns `false`, the file counts as missing and is never requested. The method is not
   * called if it declares more than one parameter.
   *
   * @param path - A relative path, as `loadFiles` would get it.
   */
  isAvailable?(path: string): boolean;
  /** The paths of all files, by the directory that holds them. */
  listAvailableFiles?(): Record<string, string[]>;
  /**
   * Adds directories to read. Only loaders of the file system have this method.
   *
   * @param directories - Their files are merged over the loader's own.
   */
  addPath?(directories: string | readonly string[]): void;
  /**
   * Removes directories that `addPath` added.
   *
   * @param directories - The paths that `addPath` was given.
   */
  removePath?(directories: string | readonly string[]): void;
}
