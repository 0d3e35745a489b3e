import { countCodePoints, countUtf8Bytes } from "../unicode/code-points.js";
import {
  boundaryAtOrBefore,
  countBetween,
  nextBoundary,
  skipGraphemes,
} from "../unicode/grapheme/boundaries.js";
import { countColumns, skipColumns } from "../unicode/width.js";

/** A way to count text. All offsets are grapheme boundaries. */
export interface Scale {
  size(text: string, start: number, end: number): number;
  /** The furthest boundary that is at most `budget` after `start`. */
  reach(text: string, start: number, budget: number): number;
}

/** Code that counts only graphemes imports this, so that its bundle has no column widths. */
export const GRAPHEME_SCALE: Scale = { size: countBetween, reach: skipGraphemes };

export const SCALES = {
  grapheme: GRAPHEME_SCALE,
  codePoint: /* @__PURE__ */ encodingScale(countCodePoints),
  utf16: /* @__PURE__ */ encodingScale((_text, start, end) => end - start),
  utf8: /* @__PURE__ */ encodingScale(countUtf8Bytes),
  column: { size: countColumns, reach: skipColumns },
} satisfies Record<string, Scale>;

function encodingScale(size: Scale["size"]): Scale {
  function reach(text: string, start: number, budget: number): number {
    // Nothing past this view can fit, however long its last grapheme goes on.
    const view = text.slice(0, start + 2 * budget + 4);
    let end = start;
    while (end < view.length) {
      const next = nextBoundary(view, end);
      budget -= size(view, end, next);
      if (budget < 0) break;
      end = next;
    }
    return end;
  }
  return { size, reach };
}

export function sizeOf(text: string, scale: Scale): number {
  return scale.size(text, 0, text.length);
}

/** The earliest boundary that is at most `budget` before the end of the text. */
export function reachBackward(text: string, budget: number, scale: Scale): number {
  // Graphemes are found going forward, so widen a window until it holds too much, then narrow it.
  let start = text.length;
  let size = 0;
  for (let width = budget + 1; size <= budget && start > 0; width *= 2) {
    const earlier = boundaryAtOrBefore(text, start - width);
    size += scale.size(text, earlier, start);
    start = earlier;
  }
  while (size > budget) {
    const next = nextBoundary(text, start);
    size -= scale.size(text, start, next);
    start = next;
  }
  return start;
}
