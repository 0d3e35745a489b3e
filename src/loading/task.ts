import { IStringError } from "../base/error.js";

/**
 * Work that needs files. It is a generator that yields each step that it may have to wait for. So
 * the code is written once, and does not know whether it runs synchronously.
 */
export type Task<Result> = Generator<Step, Result, unknown>;

export interface Step<Value = unknown> {
  /** Names the files that are being loaded, for an error message. */
  what: string;
  /** The value, or `undefined` if it cannot be had without waiting. */
  now(): Value | undefined;
  later(): Promise<Value>;
}

type Progress<Result> = IteratorResult<Step, Result>;

export function* step<Value extends object>(next: Step<Value>): Task<Value> {
  return (yield next) as Value;
}

/** Runs a task to its end, or to the first step that would have to wait. */
export function advance<Result>(task: Task<Result>): Progress<Result> {
  let progress = task.next();
  while (!progress.done) {
    const value = progress.value.now();
    if (value === undefined) break;
    progress = task.next(value);
  }
  return progress;
}

/** Runs a task without waiting, or throws. `advice` tells the user how to load asynchronously. */
export function runSync<Result>(
  task: Task<Result>,
  advice = "pass sync: false, or await create() or load()",
): Result {
  const progress = advance(task);
  if (progress.done) return progress.value;
  throw syncUnsupported(progress.value.what, advice);
}

/** Runs a task from its start, or from where `advance` stopped. */
export async function runAsync<Result>(
  task: Task<Result>,
  from?: Progress<Result>,
): Promise<Result> {
  let progress = from ?? task.next();
  while (!progress.done) progress = task.next(await progress.value.later());
  return progress.value;
}

/** Combines several tasks, which wait concurrently. */
export function all<Result>(tasks: Task<Result>[]): Task<Result[]> {
  let progress: Progress<Result>[] = [];
  const together: Step<Result[]> = {
    what: "",
    now() {
      progress = tasks.map(advance);
      const waiting = progress.flatMap((each) => (each.done ? [] : each.value.what));
      together.what = waiting.join(", ");
      return waiting.length ? undefined : progress.map(({ value }) => value as Result);
    },
    later: () => Promise.all(tasks.map((task, index) => runAsync(task, progress[index]))),
  };
  return step(together);
}

/** Makes a task optional: a synchronous run skips it if it would have to wait. */
export function* optional<Result>(task: Task<Result>): Task<Result | undefined> {
  const [result] = yield* step<[Result?]>({
    what: "",
    now() {
      const progress = advance(task);
      return progress.done ? [progress.value] : [];
    },
    later: async () => [await runAsync(task)],
  });
  return result;
}

export function syncUnsupported(what: string, advice: string): IStringError {
  return new IStringError("SYNC_UNSUPPORTED", `cannot load ${what} synchronously: ${advice}`);
}
