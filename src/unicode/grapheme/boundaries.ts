import { codePointAt, codePointStart } from "../code-points.js";
import { advance, BreakClass, joins, State } from "./rules.js";
import { BREAK, breakClassOf, graphemeTables, lookUp, START } from "./tables.js";

/** CR, and all but the Latin, Greek and Cyrillic letters and the punctuation that never join. */
// eslint-disable-next-line no-misleading-character-class -- the marks are ends of ranges
const MAY_JOIN = /[\r\u0300-\u036f\u0483-\u1dff\u200c\u200d\u20d0-\uffff]/;

/** If not, each unit is a grapheme: a regular expression finds that out faster than any loop. */
export function mayJoin(text: string): boolean {
  return MAY_JOIN.test(text);
}

// The scanning loops repeat their first lines on purpose: they are the library's hottest code, and
// a helper cannot return both a class and an offset without allocating.

/** The number of graphemes between two boundaries. */
export function countBetween(text: string, start: number, end: number): number {
  const { classes, transitions } = graphemeTables();
  let count = 0;
  for (let offset = start, step = START; offset < end; offset++) {
    let codePoint = text.charCodeAt(offset);
    if (codePoint >> 10 === 0x36) {
      codePoint = codePointAt(text, offset);
      if (codePoint > 0xffff) offset++;
    }
    step = transitions[step + lookUp(classes, codePoint)];
    count += step & BREAK;
  }
  return count;
}

/** The boundary `count` graphemes after the boundary `start`, or the end of the text. */
export function skipGraphemes(text: string, start: number, count: number): number {
  const { classes, transitions } = graphemeTables();
  const { length } = text;
  for (let offset = start, step = START, begun = 0; offset < length; offset++) {
    const at = offset;
    let codePoint = text.charCodeAt(offset);
    if (codePoint >> 10 === 0x36) {
      codePoint = codePointAt(text, offset);
      if (codePoint > 0xffff) offset++;
    }
    step = transitions[step + lookUp(classes, codePoint)];
    begun += step & BREAK;
    if (begun > count) return at;
  }
  return length;
}

/** The graphemes of a text that is not empty. */
export function splitAtBoundaries(text: string): string[] {
  const { classes, transitions } = graphemeTables();
  const parts: string[] = [];
  let start = 0;
  for (let offset = 0, step = START; offset < text.length; offset++) {
    const at = offset;
    let codePoint = text.charCodeAt(offset);
    if (codePoint >> 10 === 0x36) {
      codePoint = codePointAt(text, offset);
      if (codePoint > 0xffff) offset++;
    }
    step = transitions[step + lookUp(classes, codePoint)];
    if (!(step & BREAK) || at === 0) continue;
    // Indexing is compiled in place, while slice is a call.
    parts.push(at - start === 1 ? text[start] : text.slice(start, at));
    start = at;
  }
  parts.push(text.slice(start));
  return parts;
}

export function nextBoundary(text: string, boundary: number): number {
  return skipGraphemes(text, boundary, 1);
}

/**
 * The last boundary at or before any offset, found without reading the text from its start. Only in
 * a run of flags does that lead far back, and never past `known`, an earlier boundary.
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

/** Whether the two code points around `offset` are split whatever comes before them. */
function isCertainBoundary(text: string, offset: number): boolean {
  const before = breakClassOf(codePointAt(text, codePointStart(text, offset - 1)));
  const after = breakClassOf(codePointAt(text, offset));
  if (before === BreakClass.Other) return after < BreakClass.SpacingMark;
  // Each context leads to the most joining state of a rule that looks far back: GB12, GB11, GB9c.
  return !(
    joins(advance(State.Start, before), after) ||
    joins(advance(State.Pictographic, before), after) ||
    joins(advance(State.LinkedConsonant, before), after)
  );
}
