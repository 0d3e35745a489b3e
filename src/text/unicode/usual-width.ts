import { BreakClass } from "./grapheme/rules.js";

/** Marks a run of the width table whose code points all have their usual width. */
export const AS_USUAL = 3;

/** The width that a break class suggests. The generated table holds only what differs from it. */
export function usualWidth(breakClass: BreakClass): number {
  if (breakClass >= BreakClass.Extend) return 0;
  if (breakClass >= BreakClass.CR && breakClass <= BreakClass.Control) return 0;
  return breakClass === BreakClass.Pictographic ? 2 : 1;
}
