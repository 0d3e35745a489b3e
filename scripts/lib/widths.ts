import { BreakClass } from "../../src/text/unicode/grapheme/rules.js";
import { AS_USUAL, usualWidth } from "../../src/text/unicode/usual-width.js";
import { type Files, runsModule } from "./output.js";
import type { Ucd } from "./ucd.js";

const INVISIBLE_CATEGORIES = ["Mn", "Me", "Cc", "Cf", "Zl", "Zp"];

export function widthFiles(ucd: Ucd, classes: BreakClass[], origin: string): Files {
  const widths = readWidths(ucd, classes);
  const isUsual = (codePoint: number): boolean =>
    widths[codePoint] === usualWidth(classes[codePoint]);

  // Where a code point could join either kind of run, it joins the one that goes on for longer.
  const stored: number[] = [];
  while (stored.length < widths.length) {
    const start = stored.length;
    let usualEnd = start;
    let sameEnd = start;
    while (usualEnd < widths.length && isUsual(usualEnd)) usualEnd++;
    while (widths[sameEnd] === widths[start]) sameEnd++;
    stored.length = Math.max(usualEnd, sameEnd);
    stored.fill(usualEnd >= sameEnd ? AS_USUAL : widths[start], start);
  }
  const source = runsModule("WIDTH_EXCEPTIONS", stored, origin);
  return new Map([["src/text/unicode/generated/widths.ts", source]]);
}

function readWidths(ucd: Ucd, classes: BreakClass[]): number[] {
  const categories = ucd.property("UnicodeData.txt", ([, category]) => category);
  const eastAsian = ucd.property("EastAsianWidth.txt", ([value]) => value);
  const jamo = ucd.property("HangulSyllableType.txt", ([value]) => value);
  const ignorable = ucd.flag("DerivedCoreProperties.txt", "Default_Ignorable_Code_Point");
  return categories.map((category = "Cn", codePoint) => {
    // A medial or final is drawn inside its initial's two cells, even when that is the filler.
    if (jamo[codePoint] === "L") return 2;
    if (jamo[codePoint] === "V" || jamo[codePoint] === "T") return 0;
    // The Arabic number signs are format characters, but they are drawn.
    if (classes[codePoint] === BreakClass.Prepend && category === "Cf") return 1;
    if (ignorable[codePoint] || INVISIBLE_CATEGORIES.includes(category)) return 0;
    return eastAsian[codePoint] === "W" || eastAsian[codePoint] === "F" ? 2 : 1;
  });
}
