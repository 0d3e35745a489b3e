import { deepStrictEqual } from "node:assert";
import { speedupByTurns } from "../median.js";
import type { Corpus } from "./texts.js";

/** How many times as fast as the peer we are, for each set of inputs. */
export type Speedups = Record<string, number>;

type Work<Input> = (input: Input) => string | number | unknown[];

const ROUNDS = 15;
const ROUND_MILLISECONDS = 15;

/** Keeps the results alive, so that the compiler cannot drop the work. */
export let sink = 0;

/** Milliseconds for one pass over the inputs. */
function time<Input>(work: Work<Input>, inputs: Input[]): number {
  const start = performance.now();
  let passes = 0;
  // Reading the clock costs as much as a short input does, so batches grow.
  for (
    let batch = 1;
    performance.now() - start < ROUND_MILLISECONDS;
    batch = Math.ceil(batch * 1.5)
  ) {
    for (let pass = 0; pass < batch; pass++) {
      for (const input of inputs) {
        const result = work(input);
        sink ^= typeof result === "number" ? result : result.length;
      }
    }
    passes += batch;
  }
  return (performance.now() - start) / passes;
}

/** Checks that both give the same results, warms both up on everything, and then times them. */
export function compare<Input = Corpus[string][number]>(
  sets: Record<string, Input[]>,
  ours: Work<Input>,
  theirs: Work<Input>,
  check = (input: Input): void => deepStrictEqual(ours(input), theirs(input)),
): Speedups {
  for (const inputs of Object.values(sets)) {
    inputs.forEach((input) => check(input));
    for (const work of [ours, theirs, ours, theirs]) time(work, inputs);
  }
  return Object.fromEntries(
    Object.entries(sets).map(([name, inputs]) => [
      name,
      speedupByTurns(
        ROUNDS,
        () => time(ours, inputs),
        () => time(theirs, inputs),
      ),
    ]),
  );
}
