// `word/` finds the word boundaries of UAX #29. It tests one offset at a time, from the characters
// around it, so a cut never has to read the whole text.

import { BreakClass } from "../grapheme/rules.js";

/** Word_Break, with the values merged that the rules treat alike. */
export const enum WordClass {
  Other,
  Letter,
  HebrewLetter,
  Numeric,
  Katakana,
  /** ExtendNumLet: the underscore, and the narrow no-break space. */
  Connector,
  MidLetter,
  MidNumber,
  MidEither,
  SingleQuote,
  DoubleQuote,
  Space,
  RegionalIndicator,
  /** CR, LF and Newline. */
  LineEnd,
  /** Extend, Format and ZWJ, which belong to what they follow (WB4). */
  Attached,
}

const THAI_AM = 0xe33;
const LAO_AM = 0xeb3;

/** Whether the grapheme table already tells that a code point is `Attached`. The word table omits those. */
export function isMark(codePoint: number, breakClass: BreakClass): boolean {
  return breakClass >= BreakClass.SpacingMark && codePoint !== THAI_AM && codePoint !== LAO_AM;
}
