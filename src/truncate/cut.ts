import { boundaryAtOrBefore, nextBoundary } from "../unicode/grapheme/boundaries.js";
import { splice } from "./bidi.js";
import { SIZE, type Unit } from "./measure.js";
import { reachBackward, reachForward } from "./reach.js";
import { endAtWord, startAtWord } from "./words.js";

/** Checked options. */
export interface CutPlan {
  unit: Unit;
  position: "end" | "start" | "middle";
  byWord: boolean;
  language: string | undefined;
}

/** Cuts text to a positive whole `limit`. */
export function cut(text: string, limit: number, ellipsis: string, plan: CutPlan): string {
  const { unit } = plan;
  let budget = limit - SIZE[unit](ellipsis, 0, ellipsis.length);
  if (budget < 0) [ellipsis, budget] = ["", limit];

  const headEnd = reachForward(text, 0, budget, unit);
  const spare = limit - (unit === "grapheme" ? budget : SIZE[unit](text, 0, headEnd));
  if (reachForward(text, headEnd, spare, unit) === text.length) return text;

  // The common case is over in one pass: nothing was added that could push it past the limit.
  if (plan.position === "end" && !plan.byWord && unit !== "column") {
    const result = splice(text, headEnd, text.length, ellipsis);
    if (result.length === headEnd + ellipsis.length) return result;
  }
  // Bidi controls take room, and graphemes that meet at the cut may be wider together than apart.
  return (
    largestFitting(
      budget,
      (smaller) => keep(text, smaller, ellipsis, plan),
      (result) => SIZE[unit](result, 0, result.length) <= limit,
    ) ?? ellipsis
  );
}

/** The candidate of the highest budget up to `most` that fits, found by bisection. */
function largestFitting(
  most: number,
  candidate: (budget: number) => string,
  fits: (candidate: string) => boolean,
): string | undefined {
  let best: string | undefined;
  for (let low = 0, high = most, budget = most; low <= high; budget = (low + high) >>> 1) {
    const result = candidate(budget);
    if (fits(result)) [best, low] = [result, budget + 1];
    else high = budget - 1;
  }
  return best;
}

/** Keeps at most `budget` of a text that is larger than that, and marks the cut. */
export function keep(text: string, budget: number, ellipsis: string, plan: CutPlan): string {
  const { unit, position, byWord, language } = plan;
  const size = SIZE[unit];
  const headFor = (share: number): number => {
    const end = reachForward(text, 0, share, unit);
    return byWord ? endAtWord(text, end, language) : end;
  };
  const tailFor = (share: number): number => {
    const start = reachBackward(text, share, unit);
    return byWord ? startAtWord(text, start, language) : start;
  };
  if (position === "end") return splice(text, headFor(budget), text.length, ellipsis);
  if (position === "start") return splice(text, 0, tailFor(budget), ellipsis);

  // The head has the larger half, and each side may use what the other cannot.
  const tailStart = tailFor(budget - size(text, 0, headFor(Math.ceil(budget / 2))));
  const headEnd = headFor(budget - size(text, tailStart, text.length));
  return splice(text, headEnd, ellipsis ? tailStart : unfused(text, headEnd, tailStart), ellipsis);
}

/** Shortens a tail that would fuse with the head into a character that the text never had. */
function unfused(text: string, headEnd: number, tailStart: number): number {
  const last = text.slice(boundaryAtOrBefore(text, headEnd - 1), headEnd);
  // One retry settles real text, and more could take quadratic time: then the whole tail goes.
  return (
    [tailStart, nextBoundary(text, tailStart)].find(
      (start) => !last || nextBoundary(last + text.slice(start, start + 2), 0) === last.length,
    ) ?? text.length
  );
}
