import { toOptions } from "../base/arguments.js";
import type { LoadParams } from "../base/loader-contract.js";
import { advance, runAsync, runSync, type Task } from "./task.js";

// Adapters that run a task in the loading styles of ilib: synchronous, with callbacks, or as a
// promise.

export type MaybePromise<Value> = Value | Promise<Value>;

/**
 * Whether a call that may load files is synchronous, and how it reports its result.
 *
 * @category Loading
 */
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

type Runner = <Result>(task: Task<Result>) => MaybePromise<Result>;

/** Runs a task, and reports its outcome in the style that the caller chose. */
export function deliver<Result>(
  task: Task<Result>,
  { sync, onLoad, onError }: LoadOptions<Result>,
  run: Runner = sync === false ? runAsync : runSync,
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
    outcome = run(task);
  } catch (error) {
    return fail(error);
  }
  return outcome instanceof Promise ? outcome.then(succeed, fail) : succeed(outcome);
}

/** Runs a task synchronously if the loader allows that, and otherwise asynchronously. */
export function runSoonest<Result>(task: Task<Result>): MaybePromise<Result> {
  const progress = advance(task);
  return progress.done ? progress.value : runAsync(task, progress);
}

/** Drops a call's result, but keeps its promise if it is asynchronous. */
export function withoutResult(outcome: unknown): void | Promise<void> {
  return outcome instanceof Promise ? outcome.then(() => undefined) : undefined;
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
