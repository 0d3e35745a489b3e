import { IStringError, reasonOf } from "../base/error.js";
import type { LoadedFiles, LoaderLike, LoadParams } from "../base/loader-contract.js";

// Only this file knows the different ways in which a loader may deliver its results. Loaders get a
// copy of the paths, because loaders written for ilib empty the array.

/** Returns `undefined` if the loader cannot deliver the files synchronously. */
export function callSync(
  loader: LoaderLike,
  paths: string[],
  params?: LoadParams,
  root?: string,
): LoadedFiles | undefined {
  let files: unknown;
  const receive = (loaded: LoadedFiles): void => {
    files = loaded;
  };
  try {
    const returned = loader.loadFiles([...paths], true, params, receive, root);
    // Nobody waits for this promise, so its rejection must not go unhandled.
    if (isThenable(returned)) returned.then(undefined, () => undefined);
    else if (Array.isArray(returned)) files ??= returned;
  } catch (error) {
    if (error instanceof IStringError && error.code === "SYNC_UNSUPPORTED") return undefined;
    throw loadFailure(paths, error);
  }
  return files === undefined ? undefined : checkFiles(files, paths);
}

export async function callAsync(
  loader: LoaderLike,
  paths: string[],
  params?: LoadParams,
  root?: string,
): Promise<LoadedFiles> {
  const files = await new Promise((resolve, reject) => {
    const returned = loader.loadFiles([...paths], false, params, resolve, root);
    // A promise of nothing comes from an async function that answers through the callback.
    const resolveIfGiven = (value: unknown): void => {
      if (value !== undefined) resolve(value);
    };
    if (isThenable(returned)) returned.then(resolveIfGiven, reject);
    else if (Array.isArray(returned)) resolve(returned);
  }).catch((error: unknown) => {
    throw loadFailure(paths, error);
  });
  return checkFiles(files, paths);
}

/**
 * Whether a loader says that it lacks a file. ilib never calls `isAvailable`, so loaders written
 * for ilib give that name other meanings. Enact's takes `(root, path)`. ilib's own takes
 * `(path, sync, callback)`, and denies every file that no manifest lists. So the method is called
 * only if it declares at most one parameter.
 */
export function isKnownMissing(loader: LoaderLike, path: string): boolean {
  try {
    return (loader.isAvailable?.length ?? 0) <= 1 && loader.isAvailable?.(path) === false;
  } catch (error) {
    throw loadFailure([path], error);
  }
}

/** Wraps an error so that it names the files. An `IStringError` already does, and is returned as is. */
export function loadFailure(paths: string[], cause: unknown): IStringError {
  if (cause instanceof IStringError) return cause;
  return new IStringError("LOAD_FAILED", `cannot load ${paths.join(", ")}: ${reasonOf(cause)}`, {
    ...(paths.length === 1 && { path: paths[0] }),
    cause,
  });
}

function checkFiles(files: unknown, paths: string[]): LoadedFiles {
  if (!Array.isArray(files)) throw loadFailure(paths, "the loader's answer is not an array");
  const failed = files.findIndex(isError);
  if (failed >= 0) throw loadFailure([paths[failed]], files[failed]);
  return files;
}

/** Under Jest, the errors of Node's own modules come from another realm. */
function isError(value: unknown): boolean {
  return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === "function";
}
