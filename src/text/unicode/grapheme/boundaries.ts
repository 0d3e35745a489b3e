// `grapheme/` finds grapheme boundaries. rules.ts states the rules of UAX #29 as a state machine,
// tables.ts turns that into lookup tables, and the loops in this file run it over a text.

import { codePointAt, codePointStart, unitLength } from "../code-points.js";
import { runFinder } from "../run-finder.js";
import { advance, BreakClass, joins, State } from "./rules.js";
import {
  BREAK,
  breakClassOf,
  CLASSES,
  doubledClassOf,
  fillTables,
  START,
  TRANSITIONS,
} from "./tables.js";

const LATIN = "\\0-\\x0c\\x0e-\\u02ff\\u1e00-\\u1fff";
const GREEK_AND_CYRILLIC = "\\u0370-\\u0482";
const HEBREW_AND_ARABIC = "\\u05d0-\\u05ff\\u061f-\\u064a";
const CJK = "\\u3000-\\u3029\\u309b-\\u9fff\\u3041-\\u3096\\uac00-\\ud7a3\\uff01-\\uff9d";
const PUNCTUATION = "\\u2010-\\u2027";

/**
 * Skips plain units: those that never join another plain unit, and are not bidi controls. Each is a
 * whole grapheme, except that the character after the run may join the last one.
 */
export const skipPlain = runFinder(
  LATIN + GREEK_AND_CYRILLIC + HEBREW_AND_ARABIC + CJK + PUNCTUATION,
);

/** Whether calling {@link skipPlain} is worthwhile. It is not for South and Southeast Asian scripts. */
export function beginsPlain(text: string): boolean {
  const unit = text.charCodeAt(0);
  return unit < 0x700 || unit >= 0x3000;
}

// Blocks of 1,024 units.
const HIGH_SURROGATES = 0xd800 >> 10;
const LOW_SURROGATES = 0xdc00 >> 10;

/** The code point that a high surrogate begins. In these loops `codePointAt` is much slower. */
function pairAt(text: string, offset: number): number {
  const high = text.charCodeAt(offset);
  const low = offset + 1 < text.length ? text.charCodeAt(offset + 1) : 0;
  return low >> 10 === LOW_SURROGATES ? 0x10000 + ((high & 0x3ff) << 10) + (low & 0x3ff) : high;
}

// The scanning loops are the library's hottest code, and repeat each other on purpose. An inner
// loop makes no call until it meets a surrogate, which makes it 1.5 times as fast.

/** The number of graphemes between two boundaries. */
export function countBetween(text: string, start: number, end: number): number {
  fillTables();
  let count = 0;
  let step = START;
  for (let offset = start; offset < end;) {
    for (; offset < end; offset++) {
      const unit = text.charCodeAt(offset);
      if (unit >> 10 === HIGH_SURROGATES) break;
      step = TRANSITIONS[step + CLASSES[unit]];
      count += step & BREAK;
    }
    if (offset === end) break;
    const codePoint = pairAt(text, offset);
    step = TRANSITIONS[step + doubledClassOf(codePoint)];
    count += step & BREAK;
    offset += unitLength(codePoint);
  }
  return count;
}

/** The boundary `count` graphemes after the boundary `start`, or the end of the text. */
export function skipGraphemes(text: string, start: number, count: number): number {
  fillTables();
  const { length } = text;
  let begun = 0;
  let step = START;
  for (let offset = start; offset < length;) {
    for (; offset < length; offset++) {
      const unit = text.charCodeAt(offset);
      if (unit >> 10 === HIGH_SURROGATES) break;
      step = TRANSITIONS[step + CLASSES[unit]];
      begun += step & BREAK;
      if (begun > count) return offset;
    }
    if (offset === length) break;
    const codePoint = pairAt(text, offset);
    step = TRANSITIONS[step + doubledClassOf(codePoint)];
    begun += step & BREAK;
    if (begun > count) return offset;
    offset += unitLength(codePoint);
  }
  return length;
}

/** Writes where each grapheme begins, and then the text's length. Returns the number of graphemes. */
function listBoundaries(text: string, boundaries: Int32Array): number {
  fillTables();
  const { length } = text;
  let count = 0;
  let step = START;
  // Every offset is written, and stays only if `count` moves on. That spares a branch.
  for (let offset = 0; offset < length;) {
    for (; offset < length; offset++) {
      const unit = text.charCodeAt(offset);
      if (unit >> 10 === HIGH_SURROGATES) break;
      step = TRANSITIONS[step + CLASSES[unit]];
      boundaries[count] = offset;
      count += step & BREAK;
    }
    if (offset === length) break;
    const codePoint = pairAt(text, offset);
    step = TRANSITIONS[step + doubledClassOf(codePoint)];
    boundaries[count] = offset;
    count += step & BREAK;
    offset += unitLength(codePoint);
  }
  boundaries[count] = length;
  return count;
}

/** Where each grapheme begins, and then the text's length. */
export function allBoundaries(text: string): Int32Array {
  const boundaries = new Int32Array(text.length + 1);
  return boundaries.subarray(0, listBoundaries(text, boundaries) + 1);
}

/** Reused for all but long texts, since a typed array is slow to make. */
const SCRATCH = /* @__PURE__ */ new Int32Array(4096);

/** The graphemes of a text. They are counted first, since growing an array takes as long as all the rest. */
export function splitAtBoundaries(text: string): string[] {
  const boundaries = text.length < SCRATCH.length ? SCRATCH : new Int32Array(text.length + 1);
  const parts = new Array<string>(listBoundaries(text, boundaries));
  for (let index = 0, start = 0; index < parts.length; index++) {
    const end = boundaries[index + 1];
    // Indexing is compiled in place, while slice is a call.
    parts[index] = end - start === 1 ? text[start] : text.slice(start, end);
    start = end;
  }
  return parts;
}

export function nextBoundary(text: string, boundary: number): number {
  return skipGraphemes(text, boundary, 1);
}

/**
 * The last boundary at or before any offset, found without reading the text from its start. The
 * search goes far back only in a run of flags, and never past `known`, an earlier boundary.
 */
export function boundaryAtOrBefore(text: string, offset: number, known = 0): number {
  if (offset >= text.length) return text.length;
  let boundary = codePointStart(text, Math.max(offset, 0));
  while (boundary > known && !isCertainBoundary(text, boundary)) {
    boundary = codePointStart(text, boundary - 1);
  }
  while (boundary < offset) {
    const next = nextBoundary(text, boundary);
    if (next > offset) break;
    boundary = next;
  }
  return boundary;
}

export function boundaryAtOrAfter(text: string, offset: number): number {
  const before = boundaryAtOrBefore(text, offset);
  return before < offset ? nextBoundary(text, before) : before;
}

/** Whether there is a boundary between the two code points around `offset` in every context. */
function isCertainBoundary(text: string, offset: number): boolean {
  const before = breakClassOf(codePointAt(text, codePointStart(text, offset - 1)));
  const after = breakClassOf(codePointAt(text, offset));
  if (before === BreakClass.Other) return after < BreakClass.SpacingMark;
  // Try the state that joins the most for each rule that looks far back: GB12, GB11 and GB9c.
  return !(
    joins(advance(State.Start, before), after) ||
    joins(advance(State.Pictographic, before), after) ||
    joins(advance(State.Linked, before), after)
  );
}
