import { type CutPlan, keep } from "../truncate/cut.js";
import { countGraphemes } from "../unicode/grapheme/graphemes.js";

/**
 * Yields candidates, and returns the one to show. For each it is told the share of the room that
 * it needs, which is at most 1 if it fits.
 */
export type Search<Result = string> = Generator<string, Result, number>;

/** A longer text can be narrower (a ligature, an Arabic medial form), so one misfit proves little. */
const LOOKAHEAD = 3;

/** Leaves the measuring to its caller, so that many searches can share one layout per step. */
export function* searchFit(text: string, ellipsis: string, plan: CutPlan): Search {
  const load = yield text;
  if (!(load > 1)) return text;
  const most = countGraphemes(text) - 1;
  // Starting near the answer keeps the candidates few and, above all, short.
  const guess = Math.floor(most / load);
  const marked = yield* longest(most, guess, (count) => keep(text, count, ellipsis, plan));
  return marked ?? (yield* longest(most, guess, (count) => keep(text, count, "", plan))) ?? "";
}

function* longest(
  most: number,
  guess: number,
  candidate: (count: number) => string,
): Search<string | undefined> {
  // Cutting by words gives the same candidate for many counts.
  const verdicts = new Map<string, boolean>();
  function* fits(count: number): Search<boolean> {
    const text = candidate(count);
    if (!verdicts.has(text)) verdicts.set(text, (yield text) <= 1);
    return verdicts.get(text) as boolean;
  }

  // Strides away from the guess double until they pass the answer, and then it is bisection.
  let best = -1;
  for (let high = most, count = guess, stride = 2; best < high; stride *= 2) {
    const didFit = yield* fits(count);
    if (didFit) best = count;
    else high = count - 1;
    const middle = (best + high + 1) >> 1;
    count = didFit ? Math.min(count + stride, middle) : Math.max(count - stride, middle);
  }
  for (let count = best + 2; count <= Math.min(best + LOOKAHEAD, most); count++) {
    if (yield* fits(count)) best = count;
  }
  return best < 0 ? undefined : candidate(best);
}
