import { boundaryAtOrBefore, nextBoundary, skipGraphemes } from "../unicode/grapheme/boundaries.js";
import { skipColumns } from "../unicode/width.js";
import { SIZE, type Unit } from "./measure.js";

/** The furthest boundary that `budget` pays for, going forward from the boundary `start`. */
export function reachForward(text: string, start: number, budget: number, unit: Unit): number {
  if (unit === "grapheme") return skipGraphemes(text, start, budget);
  if (unit === "column") return skipColumns(text, start, budget);
  // In an encoding's units nothing past this view can fit, however long its last grapheme goes on.
  const view = text.slice(0, start + 2 * budget + 4);
  let end = start;
  while (end < view.length) {
    const next = nextBoundary(view, end);
    budget -= SIZE[unit](view, end, next);
    if (budget < 0) break;
    end = next;
  }
  return end;
}

/** The furthest boundary that `budget` pays for, going back from the end of the text. */
export function reachBackward(text: string, budget: number, unit: Unit): number {
  // Graphemes are found going forward, so widen a window until it holds too much, then narrow it.
  let start = text.length;
  let size = 0;
  for (let width = budget + 1; size <= budget && start > 0; width *= 2) {
    const earlier = boundaryAtOrBefore(text, start - width);
    size += SIZE[unit](text, earlier, start);
    start = earlier;
  }
  while (size > budget) {
    const next = nextBoundary(text, start);
    size -= SIZE[unit](text, start, next);
    start = next;
  }
  return start;
}
