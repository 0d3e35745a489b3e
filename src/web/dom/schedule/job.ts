// `schedule/` runs the work of all elements in batches, so that they share layouts. Each element is
// a `Job`, whose reads and writes alternate as `Steps`. scheduler.ts queues the jobs and runs them
// before the next paint. Jobs far from the screen wait until they come near.

import type { Steps } from "./steps.js";

/** One element's share of the work. */
export interface Job {
  /** The element that gives the job's position on the page. */
  readonly box: Element;
  /** An element that changes its size whenever the text needs another fit. */
  readonly gauge: Element;
  /** Whether {@link finish} has something to do. */
  readonly isUnfinished: boolean;
  /** The geometry that the text was last fitted to. */
  readonly fittedTo: string;
  /** Read phase. The gauge's size. */
  geometry(): string;
  /** `mayResize` is false inside a `ResizeObserver`, where a change of size is a loop error. */
  fit(mayResize: boolean): Steps;
  /** Checks whether a change of the page affects the text, and updates the text if so. */
  review(mayResize: boolean): Steps;
  /** Leaves the text to CSS until the next fit. */
  leaveToCss(): Steps;
  /** Write phase. Adds the omitted text, which only a selection needs. */
  finish(): void;
  /** Calls the application's listener. It runs after every element has been written. */
  report(): void;
}
