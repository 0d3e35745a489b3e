import { BreakClass } from "../../src/text/unicode/grapheme/rules.js";
import { DIRECT_END, TAGS_LENGTH, TAGS_START } from "../../src/text/unicode/grapheme/tables.js";
import { finalIndex, isSyllable } from "../../src/text/unicode/hangul.js";
import { type Files, runsModule } from "./output.js";
import type { Ucd } from "./ucd.js";

/** Keyed by Grapheme_Cluster_Break, Indic_Conjunct_Break and Extended_Pictographic. */
const CLASSES: Partial<Record<string, BreakClass>> = {
  "": BreakClass.Other,
  CR: BreakClass.CR,
  LF: BreakClass.LF,
  Control: BreakClass.Control,
  Prepend: BreakClass.Prepend,
  L: BreakClass.L,
  V: BreakClass.V,
  T: BreakClass.T,
  LV: BreakClass.LV,
  LVT: BreakClass.LVT,
  Regional_Indicator: BreakClass.RegionalIndicator,
  Pictographic: BreakClass.Pictographic,
  "InCB=Consonant": BreakClass.Consonant,
  "InCB=Linker": BreakClass.LinkingLetter,
  SpacingMark: BreakClass.SpacingMark,
  Extend: BreakClass.NonJoiner,
  "Extend InCB=Extend": BreakClass.Extend,
  "Extend InCB=Linker": BreakClass.Linker,
  "ZWJ InCB=Extend": BreakClass.Joiner,
};

/** The class of every code point. */
export function readBreakClasses(ucd: Ucd): BreakClass[] {
  const breaks = ucd.property("auxiliary/GraphemeBreakProperty.txt", ([value]) => value);
  const conjuncts = ucd.property("DerivedCoreProperties.txt", ([name, value]) =>
    name === "InCB" ? `InCB=${value}` : undefined,
  );
  const pictographs = ucd.flag("emoji/emoji-data.txt", "Extended_Pictographic");
  return breaks.map((value, codePoint) => {
    const properties = [value, conjuncts[codePoint], pictographs[codePoint] && "Pictographic"];
    const key = properties.filter(Boolean).join(" ");
    const breakClass = CLASSES[key];
    if (breakClass === undefined) throw new Error(`${hex(codePoint)}: no class for "${key}"`);
    return breakClass;
  });
}

export function breakClassFiles(classes: BreakClass[], origin: string): Files {
  checkShortcuts(classes);
  const stored = classes
    .slice(0, DIRECT_END)
    .concat(classes.slice(TAGS_START, TAGS_START + TAGS_LENGTH))
    .map((breakClass) => (breakClass === BreakClass.LV ? BreakClass.LVT : breakClass));
  const source = runsModule("BREAK_CLASSES", stored, origin);
  return new Map([["src/text/unicode/generated/break-classes.ts", source]]);
}

/** Checks what the segmenter takes for granted, and so does not store. */
function checkShortcuts(classes: BreakClass[]): void {
  classes.forEach((breakClass, codePoint) => {
    const isStored =
      codePoint < DIRECT_END || (codePoint >= TAGS_START && codePoint < TAGS_START + TAGS_LENGTH);
    const isOpenSyllable = isSyllable(codePoint) && finalIndex(codePoint) === 0;
    if (!isStored && breakClass !== BreakClass.Other) {
      throw new Error(`${hex(codePoint)} has a class, but lies outside the table`);
    }
    if (isOpenSyllable !== (breakClass === BreakClass.LV)) {
      throw new Error(`${hex(codePoint)}: LV does not follow from Hangul arithmetic`);
    }
  });
}

function hex(codePoint: number): string {
  return `U+${codePoint.toString(16).toUpperCase()}`;
}
