import type { Steps } from "./steps.js";

/** One element's share of the work. */
export interface Job {
  /** The element whose place on the page is the job's. */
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
  /** Finds out whether a change of the page has reached the text, and follows it if so. */
  review(mayResize: boolean): Steps;
  /** Leaves the text to CSS until the next fit. */
  leaveToCss(): Steps;
  /** Write phase. Adds what only a selection needs. */
  finish(): void;
  /** Tells the application, once every element has been written. */
  report(): void;
}
