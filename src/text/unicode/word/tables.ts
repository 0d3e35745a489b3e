import { WORD_CLASSES } from "../generated/word-classes.js";
import { breakClassOf } from "../grapheme/tables.js";
import { type RunTable, unpackTable, valueIn } from "../run-table.js";
import { isMark, WordClass } from "./classes.js";

let runs: RunTable | undefined;
/** The class plus 1 of each code point of plane 0 that has been seen so far. */
let knownClasses: Uint8Array | undefined;

export function wordClassOf(codePoint: number): WordClass {
  if (codePoint > 0xffff) return lookUp(codePoint);
  knownClasses ??= new Uint8Array(0x10000);
  knownClasses[codePoint] ||= lookUp(codePoint) + 1;
  return knownClasses[codePoint] - 1;
}

function lookUp(codePoint: number): WordClass {
  if (isMark(codePoint, breakClassOf(codePoint))) return WordClass.Attached;
  runs ??= unpackTable(WORD_CLASSES);
  return valueIn(runs, codePoint);
}
