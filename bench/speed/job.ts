import type { Speedups } from "./compare.js";

export interface Job {
  name: string;
  peer: string;
  /** The geometric mean of the speed-ups that is aimed for. */
  target?: number;
  /** The speed-up that is aimed for on every set. */
  lowestTarget?: number;
  /** Why it cannot run here, if it cannot. */
  skipped?: string;
  run(): Speedups | Promise<Speedups>;
}
