import { type CutPlan, findCut } from "./cut.js";
import type { Splice } from "./splice.js";
import { WORD_WINDOW } from "./word-edge.js";

/** Finds the visible text of a source with markup, and remembers where each part came from. */
export interface MarkupReader {
  /** Reads until it has `length` UTF-16 units or the source ends, and returns all text read so far. */
  read(length: number): string;
}

/**
 * Finds the cut in the visible text. For a cut at the end, the source is read only as far as
 * needed.
 */
export function findCutIn(
  reader: MarkupReader,
  limit: number,
  ellipsis: string,
  plan: CutPlan,
): Splice | undefined {
  const lookahead = plan.byWord ? WORD_WINDOW : 1;
  let wanted = plan.position === "end" && !plan.keepExtension ? limit + lookahead + 1 : Infinity;
  let text = reader.read(wanted);
  while (text.length >= wanted && plan.scale.reach(text, 0, limit) + lookahead >= text.length) {
    wanted = 2 * text.length;
    text = reader.read(wanted);
  }
  return findCut(text, limit, ellipsis, plan);
}
