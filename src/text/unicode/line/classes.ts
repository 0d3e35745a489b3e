/**
 * The Line_Break classes of UAX #14 as its rule LB1 resolves them, under their abbreviations there.
 * A class is split where a rule needs another property too. The order matters: `BreakFinder` tests
 * for the groups that are marked below with `<` and `>`.
 */
export const enum LineClass {
  AL,
  /** A letter of Thai, Lao, Khmer or Burmese, which is `AL` unless a dictionary says more. */
  SA,
  /** U+25CC, an `AL` that can stand in for a Brahmic consonant. */
  DottedCircle,
  /** An unassigned `AL` that is reserved for emoji (LB30b). Such an `ID` is stored as `EB`. */
  FutureEmoji,
  HL,
  NU,
  ID,
  EB,
  EM,
  H2,
  H3,
  JL,
  JV,
  JT,
  // Up to here they are letters and digits, which `keep-all` holds together.
  AK,
  AP,
  AS,
  VF,
  VI,
  RI,
  OP,
  CL,
  CP,
  QU,
  /** A `QU` of the category Pi. */
  InitialQuote,
  /** A `QU` of the category Pf. */
  FinalQuote,
  EX,
  IS,
  SY,
  NS,
  IN,
  PR,
  PO,
  BA,
  HY,
  HH,
  BB,
  B2,
  CB,
  GL,
  WJ,
  CM,
  ZWJ,
  // No mark attaches to the classes from here on (LB9).
  SP,
  ZW,
  // The classes from here on end a line (LB4, LB5).
  /** Also `NL`, and the start and the end of the text, which every rule treats alike. */
  BK,
  CR,
  LF,
}
