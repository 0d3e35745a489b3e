import type { BreakClass } from "../../src/text/unicode/grapheme/rules.js";
import { isMark, WordClass } from "../../src/text/unicode/word/classes.js";
import { type Files, runsModule } from "./output.js";
import type { Ucd } from "./ucd.js";

const CLASSES: Partial<Record<string, WordClass>> = {
  Other: WordClass.Other,
  ALetter: WordClass.Letter,
  Hebrew_Letter: WordClass.HebrewLetter,
  Numeric: WordClass.Numeric,
  Katakana: WordClass.Katakana,
  ExtendNumLet: WordClass.Connector,
  MidLetter: WordClass.MidLetter,
  MidNum: WordClass.MidNumber,
  MidNumLet: WordClass.MidEither,
  Single_Quote: WordClass.SingleQuote,
  Double_Quote: WordClass.DoubleQuote,
  WSegSpace: WordClass.Space,
  Regional_Indicator: WordClass.RegionalIndicator,
  CR: WordClass.LineEnd,
  LF: WordClass.LineEnd,
  Newline: WordClass.LineEnd,
  Extend: WordClass.Attached,
  Format: WordClass.Attached,
  ZWJ: WordClass.Attached,
};

/** The class of every code point. */
export function readWordClasses(ucd: Ucd): WordClass[] {
  return ucd
    .property("auxiliary/WordBreakProperty.txt", ([value]) => value)
    .map((value = "Other") => {
      const wordClass = CLASSES[value];
      if (wordClass === undefined) throw new Error(`no class for Word_Break=${value}`);
      return wordClass;
    });
}

export function wordClassFiles(ucd: Ucd, breakClasses: BreakClass[], origin: string): Files {
  const stored = readWordClasses(ucd);
  stored.forEach((wordClass, codePoint) => {
    if (!isMark(codePoint, breakClasses[codePoint])) return;
    if (wordClass !== WordClass.Attached) {
      throw new Error(`U+${codePoint.toString(16)} extends a grapheme, but not a word`);
    }
    // A mark is never looked up, so it prolongs the run before it.
    stored[codePoint] = stored[codePoint - 1];
  });
  const source = runsModule("WORD_CLASSES", stored, origin);
  return new Map([["src/text/unicode/generated/word-classes.ts", source]]);
}
