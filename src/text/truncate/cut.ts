import { boundaryAtOrBefore, nextBoundary } from "../unicode/grapheme/boundaries.js";
import { extensionStart, losesName } from "./extension.js";
import type { Unit } from "./measure.js";
import { reachBackward, type Scale, sizeOf } from "./scale.js";
import { applySplice, type Splice, toSplice } from "./splice.js";
import { endAtWord, startAtWord } from "./words.js";

/** Checked options. */
export interface CutPlan {
  unit: Unit;
  /** Counts in that unit. */
  scale: Scale;
  position: "end" | "start" | "middle";
  byWord: boolean;
  keepExtension: boolean;
  language: string | undefined;
}

/** The cut that brings a text within `limit`, a positive integer, or `undefined` if the text fits. */
export function findCut(
  text: string,
  limit: number,
  ellipsis: string,
  plan: CutPlan,
): Splice | undefined {
  const { unit, scale } = plan;
  const budget = limit - sizeOf(ellipsis, scale);
  if (budget < 0) return findCut(text, limit, "", plan);

  const headEnd = scale.reach(text, 0, budget);
  // Graphemes fill a budget exactly. In another unit, a wide grapheme may leave part of it unused.
  const spare = limit - (unit === "grapheme" ? budget : scale.size(text, 0, headEnd));
  if (scale.reach(text, headEnd, spare) === text.length) return undefined;

  // The common case needs one pass, because nothing is added that could exceed the limit.
  if (plan.position === "end" && !plan.keepExtension && (unit !== "column" || ellipsis === "…")) {
    const end = plan.byWord ? endAtWord(text, headEnd, ellipsis, plan.language) : headEnd;
    const splice = toSplice(text, end, text.length, ellipsis);
    if (!splice.afterHead) return splice;
  }
  // Bidi controls take room, and graphemes that meet at the cut may be wider together than apart.
  return (
    largestFitting(
      budget,
      (smaller) => spliceKeeping(text, smaller, ellipsis, plan),
      (splice) => sizeOf(applySplice(text, splice), scale) <= limit,
    ) ?? toSplice(text, 0, text.length, ellipsis)
  );
}

/** The candidate of the highest budget up to `most` that fits, found by bisection. */
function largestFitting(
  most: number,
  candidate: (budget: number) => Splice,
  fits: (candidate: Splice) => boolean,
): Splice | undefined {
  let best: Splice | undefined;
  let low = 0;
  let high = most;
  // The whole budget nearly always fits, so it is tried first.
  for (let budget = most; low <= high; budget = (low + high) >>> 1) {
    const result = candidate(budget);
    if (fits(result)) {
      best = result;
      low = budget + 1;
    } else {
      high = budget - 1;
    }
  }
  return best;
}

/** Keeps at most `budget` of a text that is larger than that, and marks the cut. */
export function keep(text: string, budget: number, ellipsis: string, plan: CutPlan): string {
  return applySplice(text, spliceKeeping(text, budget, ellipsis, plan));
}

/** Where {@link keep} cuts. */
export function spliceKeeping(
  text: string,
  budget: number,
  ellipsis: string,
  plan: CutPlan,
): Splice {
  const [headEnd, tailStart] =
    (plan.keepExtension && findGapInStem(text, budget, ellipsis, plan)) ||
    findGap(text, budget, ellipsis, plan);
  return toSplice(text, headEnd, tailStart, ellipsis);
}

type Gap = [headEnd: number, tailStart: number];

/** The gap before a file name's extension, if there is an extension and it can be kept. */
function findGapInStem(
  text: string,
  budget: number,
  ellipsis: string,
  plan: CutPlan,
): Gap | undefined {
  const stem = text.slice(0, extensionStart(text));
  const stemBudget = budget - plan.scale.size(text, stem.length, text.length);
  if (stem === text || stemBudget < 0) return undefined;
  const gap = findGap(stem, stemBudget, ellipsis, plan);
  // With an ellipsis in the stem, the file still has a name.
  if (ellipsis) return gap;
  return losesName(stem, stem.slice(0, gap[0]) + stem.slice(gap[1])) ? undefined : gap;
}

function findGap(
  text: string,
  budget: number,
  ellipsis: string,
  { scale, position, byWord, language }: CutPlan,
): Gap {
  const { size, reach } = scale;
  const headFor = (share: number): number => {
    const end = reach(text, 0, share);
    return byWord ? endAtWord(text, end, ellipsis, language) : end;
  };
  const tailFor = (share: number): number => {
    const start = reachBackward(text, share, scale);
    return byWord ? startAtWord(text, start, language) : start;
  };
  if (position === "end") return [headFor(budget), text.length];
  if (position === "start") return [0, tailFor(budget)];

  // The head gets the larger half, and each side may use the room that the other leaves.
  const tailStart = tailFor(budget - size(text, 0, headFor(Math.ceil(budget / 2))));
  const headEnd = headFor(budget - size(text, tailStart, text.length));
  return [headEnd, ellipsis ? tailStart : unfused(text, headEnd, tailStart)];
}

/** Shortens a tail that would fuse with the head into a character that the text never had. */
function unfused(text: string, headEnd: number, tailStart: number): number {
  const last = text.slice(boundaryAtOrBefore(text, headEnd - 1), headEnd);
  // One retry is enough for real text, and more could take quadratic time. If it fails, drop the
  // tail.
  return (
    [tailStart, nextBoundary(text, tailStart)].find(
      (start) => !last || nextBoundary(last + text.slice(start, start + 2), 0) === last.length,
    ) ?? text.length
  );
}
