import { codePointAt, isSurrogate, unitLength } from "./code-points.js";
import { WIDTH_EXCEPTIONS } from "./generated/widths.js";
import { boundaryAtOrBefore, nextBoundary } from "./grapheme/boundaries.js";
import { BreakClass } from "./grapheme/rules.js";
import { breakClassOf } from "./grapheme/tables.js";
import { type RunTable, unpackTable, valueIn } from "./run-table.js";
import { AS_USUAL, usualWidth } from "./usual-width.js";

const ESCAPE = 0x1b;
const EMOJI_SELECTOR = 0xfe0f;
const KEYCAP = 0x20e3;

/** Latin letters, dashes and quotes, a column each. A regular expression reads them fastest. */
const ONLY_NARROW = /^[ -~\xa0-\xac\xae-\u02ff\u2010-\u2027]*$/;

/** Returns the end of the escape sequence that begins with the ESC or C1 control at an offset. */
type Skip = (start: number) => number;

let exceptions: RunTable | undefined;
/** The width plus 1 of each UTF-16 unit seen so far whose width does not depend on its neighbours. */
let knownWidths: Uint8Array | undefined;

/** The terminal columns that the text between two grapheme boundaries takes. */
export function countColumns(text: string, start: number, end: number, skip?: Skip): number {
  if (end - start === text.length && ONLY_NARROW.test(text)) return text.length;
  return scan(text, start, end, text.length * 2, skip).columns;
}

/** The furthest boundary that is at most `columns` from the boundary `start`. */
export function skipColumns(text: string, start: number, columns: number): number {
  const isLatin = start < text.length && text.charCodeAt(start) < 0x300;
  if (isLatin && ONLY_NARROW.test(text.slice(start, start + columns + 1))) {
    return Math.min(start + columns, text.length);
  }
  return boundaryAtOrBefore(text, scan(text, start, text.length, columns).end, start);
}

/**
 * Adds up widths until `end`, or until the code point that takes the sum over `most`. That needs no
 * grapheme boundaries, except for an emoji sequence, which is one picture of 2 columns.
 */
function scan(
  text: string,
  start: number,
  end: number,
  most: number,
  skip?: Skip,
): { end: number; columns: number } {
  knownWidths ??= new Uint8Array(0x10000);
  const known = knownWidths;
  let columns = 0;
  let offset = start;
  while (offset < end) {
    let width = known[text.charCodeAt(offset)] - 1;
    let next = offset + 1;
    if (width < 0) {
      const codePoint = codePointAt(text, offset);
      if (codePoint === ESCAPE || (codePoint >= 0x80 && codePoint < 0xa0)) {
        if (skip) next = Math.max(next, skip(offset));
        width = 0;
      } else if (breakClassOf(codePoint) === BreakClass.Pictographic) {
        next = pictureEnd(text, offset);
        width = pictureWidth(text, offset, next);
      } else if (codePoint === KEYCAP) {
        width = endsInKey(text.slice(Math.max(offset - 2, 0), offset)) ? 1 : 0;
      } else {
        next = offset + unitLength(codePoint);
        width = codePointWidth(codePoint);
        if (!isSurrogate(text.charCodeAt(offset))) known[codePoint] = width + 1;
      }
    }
    columns += width;
    if (columns > most) break;
    offset = next;
  }
  return { end: offset, columns };
}

/** Whether a keycap would follow its base, and make it 2 wide. */
function endsInKey(text: string): boolean {
  return /[\d#*]\ufe0f?$/.test(text);
}

/**
 * The end of an emoji's grapheme. If a linker joins a consonant to the emoji, the consonant is
 * drawn separately, and its offset is returned.
 */
function pictureEnd(text: string, start: number): number {
  const end = nextBoundary(text, start);
  // The emoji and the linker take at least a unit each.
  for (let offset = start + 2; offset < end; offset++) {
    if (breakClassOf(codePointAt(text, offset)) === BreakClass.Consonant) return offset;
  }
  return end;
}

/** UTS #51: a presentation, modifier or joined sequence is 2 wide. A flag is 1 + 1 anyway. */
function pictureWidth(text: string, start: number, end: number): number {
  const base = codePointAt(text, start);
  let width = 0;
  for (let offset = start + unitLength(base); offset < end;) {
    const codePoint = codePointAt(text, offset);
    const isSkinTone = codePoint >= 0x1f3fb && codePoint <= 0x1f3ff;
    const isJoined = breakClassOf(codePoint) === BreakClass.Pictographic;
    if (isSkinTone || isJoined || codePoint === EMOJI_SELECTOR) return 2;
    width += codePointWidth(codePoint);
    offset += unitLength(codePoint);
  }
  return width + codePointWidth(base);
}

function codePointWidth(codePoint: number): number {
  exceptions ??= unpackTable(WIDTH_EXCEPTIONS);
  const width = valueIn(exceptions, codePoint);
  return width === AS_USUAL ? usualWidth(breakClassOf(codePoint)) : width;
}
