import { codePointAt } from "../unicode/code-points.js";
import { BreakClass } from "../unicode/grapheme/rules.js";
import { breakClassOf } from "../unicode/grapheme/tables.js";
import { countColumns } from "../unicode/width.js";
import { endOfEscape, withoutEscapes } from "./escapes.js";

const JOINER = 0x200d;
/** No mark, and no emoji that can follow a joiner, comes before the copyright sign. */
const FIRST_JOINING = 0xa9;

/**
 * The columns that a terminal shows. Stepping over escapes is faster than removing them, so they are
 * removed only if one may lie inside an emoji sequence, which has to be measured whole.
 */
export function visibleColumns(source: string): number {
  let maySplitEmoji = false;
  const columns = countColumns(source, 0, source.length, (start) => {
    const end = endOfEscape(source, start);
    maySplitEmoji ||= mayJoinAcross(source, start, end);
    return end;
  });
  if (!maySplitEmoji) return columns;
  const text = withoutEscapes(source);
  return countColumns(text, 0, text.length);
}

/** Whether the characters on the two sides of the escape at `[start, end)` may be one picture. */
function mayJoinAcross(source: string, start: number, end: number): boolean {
  if (end === source.length) return false;
  const next = codePointAt(source, end);
  if (next < FIRST_JOINING) return false;
  const attachesBackward = breakClassOf(next) >= BreakClass.SpacingMark;
  return attachesBackward || source.charCodeAt(start - 1) === JOINER;
}
