import type { LoadParams } from "../base/loader-contract.js";

export type MaybePromise<Value> = Value | Promise<Value>;

/** How a call that may load files runs, and how it reports. */
export interface LoadOptions<Result> {
  /** Whether to load before returning. */
  sync?: boolean;
  /** Passed to the loader as it is. */
  loadParams?: LoadParams;
  /** Called when loading is done, also if there was nothing to load. */
  onLoad?: (result: Result) => void;
  /** Called in place of `onLoad` if loading fails. Without it, the call throws or rejects. */
  onError?: (error: Error) => void;
}

/** Continues at once with a value, and later with a promise, so one code path serves both modes. */
export function andThen<From, To>(
  value: MaybePromise<From>,
  next: (value: From) => MaybePromise<To>,
): MaybePromise<To> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** Runs a load and reports its outcome in the style that the caller chose. */
export function deliver<Result>(
  work: () => MaybePromise<Result>,
  { sync, onLoad, onError }: LoadOptions<Result>,
): MaybePromise<Result | undefined> {
  const succeed = (result: Result): Result => {
    onLoad?.(result);
    return result;
  };
  const fail = (error: unknown): undefined => {
    if (!onError) throw error;
    onError(error as Error);
    return undefined;
  };
  let outcome: MaybePromise<Result>;
  try {
    outcome = sync === false ? new Promise<Result>((resolve) => resolve(work())) : work();
  } catch (error) {
    return fail(error);
  }
  return outcome instanceof Promise ? outcome.then(succeed, fail) : succeed(outcome);
}
