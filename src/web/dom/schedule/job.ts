import type { Steps } from "./steps.js";

/** One element's share of the work. */
export interface Job {
  /** The element whose place on the page is the job's. */
  readonly box: Element;
  /** An element that changes its size whenever the text needs another fit. */
  readonly gauge: Element;
  /** Whether it shows styles that were copied from the page, and do not follow it. */
  readonly hasCopiedStyles: boolean;
  /** The geometry that the text was last fitted to. */
  readonly fittedTo: string;
  /** Read phase. The gauge's size. */
  geometry(): string;
  /** `mayResize` is false inside a `ResizeObserver`, where a change of size is a loop error. */
  fit(mayResize: boolean): Steps;
  /** Write phase. Leaves the text to CSS until the next fit. */
  leaveToCss(): void;
  /** Tells the application, once every element has been written. */
  report(): void;
}
