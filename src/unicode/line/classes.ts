/** Line_Break as rule LB1 of UAX #14 resolves it, refined where a rule asks about more. */
export const enum LineClass {
  AL,
  /** A letter of Thai, Lao, Khmer or Burmese, which is `AL` unless a dictionary says more. */
  SA,
  /** U+25CC, an `AL` that can stand in for a Brahmic consonant. */
  DottedCircle,
  /** An `AL` that is reserved for emoji. One that is `ID` behaves exactly as `EB` does. */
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
  /** Also `NL`, and the start and the end of the text, which every rule treats alike. */
  BK,
  CR,
  LF,
}
