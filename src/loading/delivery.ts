import { toOptions } from "../base/arguments.js";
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

/** `Promise.all`, except that values which are all at hand stay so. */
export function all<Value>(values: MaybePromise<Value>[]): MaybePromise<Value[]> {
  return values.some((value) => value instanceof Promise)
    ? Promise.all(values)
    : (values as Value[]);
}

/** Makes a promise of a constructor that reports through `onLoad` and `onError`. */
export function promised<Result, Options extends LoadOptions<Result>>(
  options: Options | undefined,
  construct: (options: Options) => unknown,
): Promise<Result> {
  const outcome = new Promise<Result>((onLoad, onError) => {
    construct({ ...toOptions(options), sync: false, onLoad, onError } as Options);
  });
  return outcome.then(
    (result) => {
      options?.onLoad?.(result);
      return result;
    },
    (error: Error) => {
      options?.onError?.(error);
      throw error;
    },
  );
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
