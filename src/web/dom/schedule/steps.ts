/**
 * Work that reads the page until its first `yield`, writes until the next, and so on by turns. A
 * read after a write forces a layout, but jobs that run in step share that layout.
 *
 * Comments in `dom/` mark a function "Read phase" if it may force a layout, and "Write phase" if it
 * changes the page. Within steps, call the latter only through {@link write}.
 */
export type Steps<Result = void> = Generator<void, Result, void>;

/** Makes a change between two reads. */
export function* write(change: () => void): Steps {
  yield;
  change();
  yield;
}

/** Advances all by one phase at a time, until each is done. */
export function runInStep(all: Steps[]): void {
  let running = all;
  while (running.length) running = running.filter((steps) => !steps.next().done);
}
