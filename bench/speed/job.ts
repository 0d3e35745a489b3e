import type { Speedups } from "./timing.js";

export interface Job {
  name: string;
  peer: string;
  /** The geometric mean of the speed-ups that is aimed for. */
  target?: number;
  /** The speed-up that is aimed for on every set. */
  lowestTarget?: number;
  /** In how many processes it runs, if its speed depends on what the compiler chooses in each. */
  processes?: number;
  /** Why it cannot run here, if it cannot. */
  skipped?: string;
  run(): Speedups | Promise<Speedups>;
}
