import { codePointAt, unitLength } from "./code-points.js";
import { WIDTH_EXCEPTIONS } from "./generated/widths.js";
import { nextBoundary } from "./grapheme/boundaries.js";
import { BreakClass } from "./grapheme/rules.js";
import { breakClassOf } from "./grapheme/tables.js";
import { forEachRun } from "./packed-runs.js";
import { AS_USUAL, usualWidth } from "./usual-width.js";

const EMOJI_SELECTOR = 0xfe0f;
const KEYCAP = 0x20e3;

let runs: { ends: number[]; widths: number[] } | undefined;

/** The terminal columns that the text between two grapheme boundaries takes. */
export function countColumns(text: string, start: number, end: number): number {
  let columns = 0;
  for (let offset = start; offset < end;) {
    columns += graphemeWidth(text, offset, (offset = nextBoundary(text, offset)));
  }
  return columns;
}

/** The sum of the code points' widths, except that an emoji sequence is one picture, 2 wide. */
function graphemeWidth(text: string, start: number, end: number): number {
  const base = codePointAt(text, start);
  let width = codePointWidth(base);
  for (let offset = start + unitLength(base); offset < end;) {
    const codePoint = codePointAt(text, offset);
    if (formsEmoji(base, codePoint)) return 2;
    width += codePointWidth(codePoint);
    offset += unitLength(codePoint);
  }
  return width;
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

function codePointWidth(codePoint: number): number {
  if (codePoint >= 0x20 && codePoint < 0x7f) return 1;
  const { ends, widths } = (runs ??= unpackRuns());
  let low = 0;
  for (let high = ends.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (codePoint < ends[middle]) high = middle;
    else low = middle + 1;
  }
  return widths[low] === AS_USUAL ? usualWidth(breakClassOf(codePoint)) : widths[low];
}

function unpackRuns(): NonNullable<typeof runs> {
  const ends: number[] = [];
  const widths: number[] = [];
  forEachRun(WIDTH_EXCEPTIONS, (width, _start, end) => {
    ends.push(end);
    widths.push(width);
  });
  return { ends, widths };
}
