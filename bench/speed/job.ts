import type { Speedups } from "./compare.js";

export interface Job {
  name: string;
  peer: string;
  /** The geometric mean of the speed-ups that is aimed for. */
  target?: number;
  run(): Speedups | Promise<Speedups>;
}
