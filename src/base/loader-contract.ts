/** The parsed content of each requested file, in order: `undefined` for one that does not exist. */
export type LoadedFiles = readonly unknown[];

/** Whatever the caller and its loader have agreed on. The library only passes it along. */
export type LoadParams = Readonly<Record<string, unknown>>;

/** What the library asks of a loader: ilib's contract, with promises allowed. */
export interface LoaderLike {
  /**
   * Loads JSON files by relative path. It answers by returning the results, by returning a promise
   * of them, or through `callback`; when `sync` is true, before it returns. It reports a failure by
   * throwing, by rejecting, or with an `Error` in place of a file. A loader that declares `root` is
   * given a bundle's `basePath` there, as by ilib, and any other as a prefix of the paths.
   */
  loadFiles(
    paths: string[],
    sync: boolean,
    params: LoadParams | undefined,
    callback: (files: LoadedFiles) => void,
    root?: string,
  ): LoadedFiles | PromiseLike<LoadedFiles | undefined | void> | undefined | void;
  /** A path for which this returns `false` is taken as missing, and never requested. A method with more parameters is not asked. */
  isAvailable?(path: string): boolean;
  /** The paths of all files, by the directory that holds them. */
  listAvailableFiles?(): Record<string, string[]>;
  /** Adds directories to read, where the loader reads the file system. */
  addPath?(directories: string | readonly string[]): void;
  /** Takes out directories that `addPath` added. */
  removePath?(directories: string | readonly string[]): void;
}
