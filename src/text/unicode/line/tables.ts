import { EAST_ASIAN } from "../generated/east-asian.js";
import { LINE_CLASSES } from "../generated/line-classes.js";
import { FINAL_COUNT, FIRST_SYLLABLE, SYLLABLE_COUNT } from "../hangul.js";
import { type RunTable, unpackTable, valueIn } from "../run-table.js";
import { LineClass } from "./classes.js";

/** The class of each code point of plane 0, and the runs to search for code points of other planes. */
export interface LineClasses {
  plane0: Uint8Array;
  runs: RunTable;
}

let classes: LineClasses | undefined;
let eastAsian: RunTable | undefined;

export function lineClasses(): LineClasses {
  if (classes) return classes;
  const runs = unpackTable(LINE_CLASSES);
  const plane0 = new Uint8Array(0x10000);
  runs.ends.forEach((end, run) => plane0.fill(runs.values[run], runs.ends[run - 1], end));
  // Hangul syllables with no final recur at a fixed distance. As runs they would bloat the table.
  for (let open = 0; open < SYLLABLE_COUNT; open += FINAL_COUNT) {
    plane0[FIRST_SYLLABLE + open] = LineClass.H2;
  }
  classes = { plane0, runs };
  return classes;
}

export function lineClassOf({ plane0, runs }: LineClasses, codePoint: number): LineClass {
  return codePoint > 0xffff ? valueIn(runs, codePoint) : plane0[codePoint];
}

/** Whether a code point is wide, full-width or half-width, and no mark (LB10). */
export function isEastAsian(codePoint: number): boolean {
  eastAsian ??= unpackTable(EAST_ASIAN);
  return valueIn(eastAsian, codePoint) === 1;
}
