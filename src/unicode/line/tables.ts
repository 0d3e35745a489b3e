import { EAST_ASIAN } from "../generated/east-asian.js";
import { LINE_CLASSES } from "../generated/line-classes.js";
import { FINAL_COUNT, FIRST_SYLLABLE, SYLLABLE_COUNT } from "../hangul.js";
import { type RunTable, unpackTable, valueIn } from "../run-table.js";
import { LineClass } from "./classes.js";

let classes: RunTable | undefined;
let eastAsian: RunTable | undefined;

export function lineClasses(): RunTable {
  if (classes) return classes;
  classes = unpackTable(LINE_CLASSES);
  // Open syllables recur at a fixed distance, which run-length coding would spell out.
  for (let open = 0; open < SYLLABLE_COUNT; open += FINAL_COUNT) {
    classes.plane0[FIRST_SYLLABLE + open] = LineClass.H2;
  }
  return classes;
}

/** Whether a code point is wide, full-width or half-width, and no mark (LB10). */
export function isEastAsian(codePoint: number): boolean {
  eastAsian ??= unpackTable(EAST_ASIAN);
  return valueIn(eastAsian, codePoint) === 1;
}
