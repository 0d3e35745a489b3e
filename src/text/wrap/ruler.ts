import type { Unit } from "../truncate/measure.js";
import { SCALES, sizeOf } from "../truncate/scale.js";
import { skipGraphemes } from "../unicode/grapheme/boundaries.js";

/** Says how much text a line holds. */
export interface Ruler {
  /** The furthest boundary that fits on a line from the boundary `start`, before `suffix`. */
  reach(text: string, start: number, suffix: string): number;
  fits(line: string): boolean;
  /** Whether every prefix of a line that fits is sure to fit. In a font, a prefix can be wider. */
  isAdditive: boolean;
  /** Whether lines are measured as they are drawn, so that a control takes no room. */
  isVisual: boolean;
}

export function unitRuler(width: number, unit: Unit): Ruler {
  const scale = SCALES[unit];
  const room = Math.floor(width);
  return {
    reach: (text, start, suffix) =>
      scale.reach(text, start, suffix ? Math.max(room - sizeOf(suffix, scale), 0) : room),
    fits: (line) => sizeOf(line, scale) <= room,
    isAdditive: true,
    isVisual: unit === "column",
  };
}

/** Measures whole candidates, so that kerning and shaping count. */
export function measuringRuler(width: number, widthOf: (text: string) => number): Ruler {
  const fits = (line: string): boolean => widthOf(line) <= width;
  // Lines are alike, so each search starts from the number of graphemes that the last one found.
  let guess = 16;

  function reach(text: string, start: number, suffix: string): number {
    // Counts of graphemes: the highest that is known to fit, and the lowest that is known not to.
    let fitting = 0;
    let tooMany = Infinity;
    let fittingEnd = start;
    // Double the step away from the guess until it passes the answer, and then bisect.
    for (let count = guess, stride = 1; fitting + 1 < tooMany; stride *= 2) {
      const end = skipGraphemes(text, fittingEnd, count - fitting);
      if (fits(text.slice(start, end) + suffix)) {
        if (end === text.length) return end;
        fitting = count;
        fittingEnd = end;
        count = Math.min(count + stride, Math.ceil((fitting + tooMany) / 2));
      } else {
        tooMany = count;
        count = Math.max(count - stride, Math.floor((fitting + tooMany) / 2));
      }
    }
    guess = Math.max(fitting, 1);
    return fittingEnd;
  }
  return { reach, fits, isAdditive: false, isVisual: true };
}
