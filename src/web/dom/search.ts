/** Yields counts to try, is told whether each fits, and returns the highest that does, or -1. */
export type CountSearch = Generator<number, number, boolean>;

/**
 * Searches the counts from 0 to `most`. It leaves the measuring to its caller, so that many
 * searches can share one layout for each step. If the guess is one too high, two steps suffice.
 */
export function* searchLongest(most: number, guess: number): CountSearch {
  let best = -1;
  let high = most;
  let count = Math.max(Math.min(guess, most), 0);
  // Double the step away from the guess until it passes the answer, and then bisect.
  for (let stride = 1; best < high; stride *= 2) {
    const didFit = yield count;
    if (didFit) best = count;
    else high = count - 1;
    const middle = Math.ceil((best + high) / 2);
    count = didFit ? Math.min(count + stride, middle) : Math.max(count - stride, middle);
  }
  return best;
}

/** The same search, for a caller that can measure at once. */
export function findLongest(most: number, guess: number, fits: (count: number) => boolean): number {
  const search = searchLongest(most, guess);
  let step = search.next();
  while (!step.done) step = search.next(fits(step.value));
  return step.value;
}
