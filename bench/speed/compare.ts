import { deepStrictEqual } from "node:assert";
import type { Corpus } from "./texts.js";
import { type Speedups, timeByTurns, type Work } from "./timing.js";

/** Checks that both give the same results, and then times them. */
export function compare<Input = Corpus[string][number]>(
  sets: Record<string, Input[]>,
  ours: Work<Input>,
  theirs: Work<Input>,
  check = (input: Input): void => deepStrictEqual(ours(input), theirs(input)),
): Speedups {
  for (const inputs of Object.values(sets)) inputs.forEach((input) => check(input));
  return timeByTurns(sets, ours, theirs);
}
