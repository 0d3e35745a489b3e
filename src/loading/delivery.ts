import { toOptions } from "../base/arguments.js";
import type { LoadParams } from "../base/loader-contract.js";
import { advance, runAsync, runSync, type Task } from "./task.js";

// The loading styles of ilib's interfaces, as adapters around a task.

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

/** Finishes at once if the loader allows that, and else later. */
export function runSoonest<Result>(task: Task<Result>): MaybePromise<Result> {
  const progress = advance(task);
  return progress.done ? progress.value : runAsync(task, progress);
}

/** For a call that returns nothing, or a promise of nothing. */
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
