import { BREAK_CLASSES } from "../generated/break-classes.js";
import { FINAL_COUNT, FIRST_SYLLABLE, SYLLABLE_COUNT } from "../hangul.js";
import { forEachRun } from "../packed-runs.js";
import { advance, BreakClass, joins, State } from "./rules.js";

/**
 * A step is a state times `ROW`, plus `BREAK` if the code point that led to it began a grapheme.
 * Classes are stored doubled, so `transitions[step + class]` needs no mask and no multiplication.
 */
export const BREAK = 1;
export const START = 0;
const ROW = 64;

/** Planes 0 and 1, then the first 4,096 code points of plane 14. Everything else is `Other`. */
export const DIRECT_END = 0x20000;
export const TAGS_START = 0xe0000;
export const TAGS_LENGTH = 0x1000;

export interface GraphemeTables {
  classes: Uint8Array;
  transitions: Uint16Array;
}

let tables: GraphemeTables | undefined;

export function graphemeTables(): GraphemeTables {
  return (tables ??= { classes: buildClasses(), transitions: buildTransitions() });
}

/** The doubled class of any code point. */
export function lookUp(classes: Uint8Array, codePoint: number): number {
  if (codePoint < DIRECT_END) return classes[codePoint];
  const tag = codePoint - TAGS_START;
  return tag >= 0 && tag < TAGS_LENGTH ? classes[DIRECT_END + tag] : BreakClass.Other;
}

export function breakClassOf(codePoint: number): BreakClass {
  return lookUp(graphemeTables().classes, codePoint) >> 1;
}

function buildClasses(): Uint8Array {
  const classes = new Uint8Array(DIRECT_END + TAGS_LENGTH);
  forEachRun(BREAK_CLASSES, (value, start, end) => classes.fill(value * 2, start, end));
  // Open syllables recur at a fixed distance, which run-length coding would spell out.
  for (let open = 0; open < SYLLABLE_COUNT; open += FINAL_COUNT) {
    classes[FIRST_SYLLABLE + open] = BreakClass.LV * 2;
  }
  return classes;
}

function buildTransitions(): Uint16Array {
  return new Uint16Array((State.LinkedConsonant + 1) * ROW).map((_, index) => {
    const state = (index / ROW) | 0;
    const next = (index % ROW) >> 1;
    return advance(state, next) * ROW + (joins(state, next) ? 0 : BREAK);
  });
}
