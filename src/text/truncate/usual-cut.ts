import { beginsPlain, skipGraphemes, skipPlain } from "../unicode/grapheme/boundaries.js";
import { hasBidiControl } from "./bidi.js";
import type { CutPlan } from "./cut.js";

/**
 * A fast path for the most common cut: at the end, by graphemes, with "…" or no ellipsis. It
 * returns `undefined` for any other cut. The text must have more UTF-16 units than `limit`.
 */
export function cutUsually(
  text: string,
  limit: number,
  ellipsis: string,
  { unit, position, byWord, keepExtension }: CutPlan,
): string | undefined {
  if (unit !== "grapheme" || position !== "end" || byWord || keepExtension) return undefined;
  if (ellipsis !== "…" && ellipsis !== "") return undefined;

  const kept = limit - ellipsis.length;
  if (beginsPlain(text) && skipPlain(text.slice(0, limit + 1), 0) > limit) {
    return text.slice(0, kept) + ellipsis;
  }
  const headEnd = skipGraphemes(text, 0, kept);
  if (skipGraphemes(text, headEnd, ellipsis.length) === text.length) return text;
  const head = text.slice(0, headEnd);
  return hasBidiControl(head) ? undefined : head + ellipsis;
}
