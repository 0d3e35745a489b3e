/**
 * Work that reads the page until its first `yield`, writes until the next, and so on by turns. When
 * many such run in step, each turn costs one layout in all.
 */
export type Steps<Result = void> = Generator<void, Result, void>;

/** Makes a change between two reads. */
export function* write(change: () => void): Steps {
  yield;
  change();
  yield;
}

export function runInStep(all: Steps[]): void {
  let running = all;
  while (running.length) running = running.filter((steps) => !steps.next().done);
}
