import { BreakClass } from "../unicode/grapheme/rules.js";
import { breakClassOf } from "../unicode/grapheme/tables.js";
import { countColumns } from "../unicode/width.js";
import { endOfEscape, withoutEscapes } from "./escapes.js";

const JOINER = 0x200d;

/** The columns that a terminal shows. Stepping over escapes is twice as fast as removing them. */
export function visibleColumns(source: string): number {
  let maySplitEmoji = false;
  const columns = countColumns(source, 0, source.length, (start) => {
    const end = endOfEscape(source, start);
    const next =
      end < source.length ? breakClassOf(source.codePointAt(end) ?? 0) : BreakClass.Other;
    maySplitEmoji ||=
      next >= BreakClass.SpacingMark || (start > 0 && source.charCodeAt(start - 1) === JOINER);
    return end;
  });
  if (!maySplitEmoji) return columns;
  const text = withoutEscapes(source);
  return countColumns(text, 0, text.length);
}
