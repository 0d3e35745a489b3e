import { IStringError, reasonOf } from "../base/error.js";
import type { LoadedFiles, LoaderLike, LoadParams } from "../base/loader-contract.js";

// The only code that knows the ways in which a loader may answer. Loaders get a copy of the paths,
// because those written for ilib consume the array.

/** It gives `undefined` if the loader cannot answer before it returns. */
export function callSync(
  loader: LoaderLike,
  paths: string[],
  params?: LoadParams,
): LoadedFiles | undefined {
  let files: unknown;
  try {
    const returned = loader.loadFiles([...paths], true, params, (loaded) => {
      files = loaded;
    });
    // Nobody is left to hear how a promise ends.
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
): Promise<LoadedFiles> {
  const files = await new Promise((resolve, reject) => {
    const returned = loader.loadFiles([...paths], false, params, resolve);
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

/** Wraps a foreign error so that it names the files. Ours already do. */
export function loadFailure(paths: string[], cause: unknown): IStringError {
  if (cause instanceof IStringError) return cause;
  return new IStringError("LOAD_FAILED", `cannot load ${paths.join(", ")}: ${reasonOf(cause)}`, {
    ...(paths.length === 1 && { path: paths[0] }),
    cause,
  });
}

function checkFiles(files: unknown, paths: string[]): LoadedFiles {
  if (!Array.isArray(files)) throw loadFailure(paths, "the loader's answer is not an array");
  const failed = files.findIndex((file) => file instanceof Error);
  if (failed >= 0) throw loadFailure([paths[failed]], files[failed]);
  return files;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === "function";
}
