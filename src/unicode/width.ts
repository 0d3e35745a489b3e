import { codePointAt } from "./code-points.js";
import { WIDTH_EXCEPTIONS } from "./generated/widths.js";
import { BreakClass } from "./grapheme/rules.js";
import { BREAK, breakClassOf, graphemeTables, lookUp, START } from "./grapheme/tables.js";
import { type RunTable, unpackTable, valueIn } from "./run-table.js";
import { AS_USUAL, usualWidth } from "./usual-width.js";

const EMOJI_SELECTOR = 0xfe0f;
const KEYCAP = 0x20e3;

/** Latin letters, dashes and quotes, a column each. A regular expression reads them fastest. */
const ONLY_NARROW = /^[ -~\xa0-\xac\xae-\u02ff\u2010-\u2027]*$/;

let widths: RunTable | undefined;

/** The terminal columns that the text between two grapheme boundaries takes. */
export function countColumns(text: string, start: number, end: number): number {
  if (end - start === text.length && ONLY_NARROW.test(text)) return text.length;
  return scan(text, start, end, Infinity).columns;
}

/** The furthest boundary that is at most `columns` from the boundary `start`. */
export function skipColumns(text: string, start: number, columns: number): number {
  return scan(text, start, text.length, columns).end;
}

/**
 * Reads whole graphemes while they fit in `most` columns. A grapheme is as wide as its code points
 * together, except that an emoji sequence is one picture, 2 wide.
 */
function scan(
  text: string,
  start: number,
  end: number,
  most: number,
): { end: number; columns: number } {
  const { classes, transitions } = graphemeTables();
  widths ??= unpackTable(WIDTH_EXCEPTIONS);
  const table = widths;
  let boundary = start;
  let columnsBefore = 0;
  let columns = 0;
  let isEmoji = false;
  for (let offset = start, step = START; offset < end; offset++) {
    const at = offset;
    let codePoint = text.charCodeAt(offset);
    if (codePoint >> 10 === 0x36 && (codePoint = codePointAt(text, offset)) > 0xffff) offset++;
    const doubledClass = lookUp(classes, codePoint);
    step = transitions[step + doubledClass];
    if (step & BREAK) {
      if (columns > most) break;
      boundary = at;
      columnsBefore = columns;
      isEmoji = false;
    } else if (isEmoji || formsEmoji(codePointAt(text, boundary), codePoint)) {
      columns = columnsBefore + 2;
      isEmoji = true;
      continue;
    }
    const width = valueIn(table, codePoint);
    columns += width === AS_USUAL ? usualWidth(doubledClass >> 1) : width;
  }
  return columns > most ? { end: boundary, columns: columnsBefore } : { end, columns };
}

/** UTS #51: presentation, keycap, modifier and joined sequences. A flag is 1 + 1 anyway. */
function formsEmoji(base: number, codePoint: number): boolean {
  if (breakClassOf(base) !== BreakClass.Pictographic) {
    return codePoint === KEYCAP && /[\d#*]/.test(String.fromCodePoint(base));
  }
  const isSkinTone = codePoint >= 0x1f3fb && codePoint <= 0x1f3ff;
  return (
    isSkinTone ||
    codePoint === EMOJI_SELECTOR ||
    breakClassOf(codePoint) === BreakClass.Pictographic
  );
}
