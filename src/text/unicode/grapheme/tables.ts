import { BREAK_CLASSES } from "../generated/break-classes.js";
import { FINAL_COUNT, FIRST_SYLLABLE, SYLLABLE_COUNT } from "../hangul.js";
import { forEachRun } from "../packed-runs.js";
import { advance, BreakClass, joins, State } from "./rules.js";

/**
 * A step is a state times `ROW`, plus `BREAK` if the code point that led to it began a grapheme.
 * Classes are stored doubled, so `TRANSITIONS[step + class]` needs no mask and no multiplication.
 */
export const BREAK = 1;
export const START = 0;
const ROW = 64;
const STATE_COUNT: number = State.LinkedJoinedPictographic + 1;

/** Planes 0 and 1, then the first 4,096 code points of plane 14. Everything else is `Other`. */
export const DIRECT_END = 0x20000;
export const TAGS_START = 0xe0000;
export const TAGS_LENGTH = 0x1000;

// These are constants so that the JIT compiler builds their addresses into the loops, which makes
// those a third faster. They are empty until `fillTables` runs.
export const CLASSES = /* @__PURE__ */ new Uint8Array(DIRECT_END + TAGS_LENGTH);
export const TRANSITIONS = /* @__PURE__ */ new Uint16Array(STATE_COUNT * ROW);

let isFilled = false;

/** Must be called before a table is read. */
export function fillTables(): void {
  if (isFilled) return;
  fillClasses();
  fillTransitions();
  isFilled = true;
}

/** The doubled class of any code point. */
export function doubledClassOf(codePoint: number): number {
  if (codePoint < DIRECT_END) return CLASSES[codePoint];
  const tag = codePoint - TAGS_START;
  return tag >= 0 && tag < TAGS_LENGTH ? CLASSES[DIRECT_END + tag] : BreakClass.Other;
}

export function breakClassOf(codePoint: number): BreakClass {
  fillTables();
  return doubledClassOf(codePoint) >> 1;
}

function fillClasses(): void {
  forEachRun(BREAK_CLASSES, (value, start, end) => CLASSES.fill(value * 2, start, end));
  // Open Hangul syllables recur at a fixed distance. As runs they would bloat the table.
  for (let open = 0; open < SYLLABLE_COUNT; open += FINAL_COUNT) {
    CLASSES[FIRST_SYLLABLE + open] = BreakClass.LV * 2;
  }
}

function fillTransitions(): void {
  for (let state = State.Start; state < STATE_COUNT; state++) {
    for (let next = BreakClass.Other; next <= BreakClass.Joiner; next++) {
      const step = advance(state, next) * ROW + (joins(state, next) ? 0 : BREAK);
      // It makes no difference whether the step before began a grapheme.
      TRANSITIONS[state * ROW + next * 2] = step;
      TRANSITIONS[state * ROW + BREAK + next * 2] = step;
    }
  }
}
