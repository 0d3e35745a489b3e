import type { LoadParams } from "../base/loader-contract.js";

/** ilib's loading options. There is nothing to load, so an instance is usable at once. */
export interface Ready<Result> {
  /** With `false`, `onLoad` is called after the caller's own code has finished. */
  sync?: boolean;
  /** Called with the result. */
  onLoad?: (result: Result) => void;
  /** Ignored. */
  loadParams?: LoadParams;
}

export function whenReady<Result>(result: Result, { sync, onLoad }: Ready<Result>): void {
  if (sync === false) void Promise.resolve().then(() => onLoad?.(result));
  else onLoad?.(result);
}
