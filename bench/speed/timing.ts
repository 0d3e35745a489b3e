// Runs in Node and in pages.
import { speedupByTurns } from "../median.js";

/** How many times as fast as the peer we are, for each set of inputs. */
export type Speedups = Record<string, number>;

export type Work<Input> = (input: Input) => string | number | unknown[];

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

/** Warms both up on everything, and then times them on each set. */
export function timeByTurns<Input>(
  sets: Record<string, Input[]>,
  ours: Work<Input>,
  theirs: Work<Input>,
): Speedups {
  for (const inputs of Object.values(sets)) {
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

export function geometricMean(speedups: Speedups): number {
  const ratios = Object.values(speedups);
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}

export function lowestOf(speedups: Speedups): [set: string, ratio: number] {
  return Object.entries(speedups).reduce((low, set) => (set[1] < low[1] ? set : low));
}
