import { finalIndex, isSyllable } from "../../src/text/unicode/hangul.js";
import { LineClass } from "../../src/text/unicode/line/classes.js";
import { type Files, runsModule } from "./output.js";
import type { Ucd } from "./ucd.js";

const DOTTED_CIRCLE = 0x25cc;

/** By Line_Break. The first four are resolved by rule LB1 of UAX #14. */
const CLASSES: Partial<Record<string, LineClass>> = {
  AI: LineClass.AL,
  SG: LineClass.AL,
  XX: LineClass.AL,
  CJ: LineClass.NS,
  NL: LineClass.BK,
  AL: LineClass.AL,
  SA: LineClass.SA,
  HL: LineClass.HL,
  NU: LineClass.NU,
  ID: LineClass.ID,
  EB: LineClass.EB,
  EM: LineClass.EM,
  H2: LineClass.H2,
  H3: LineClass.H3,
  JL: LineClass.JL,
  JV: LineClass.JV,
  JT: LineClass.JT,
  AK: LineClass.AK,
  AP: LineClass.AP,
  AS: LineClass.AS,
  VF: LineClass.VF,
  VI: LineClass.VI,
  RI: LineClass.RI,
  OP: LineClass.OP,
  CL: LineClass.CL,
  CP: LineClass.CP,
  QU: LineClass.QU,
  EX: LineClass.EX,
  IS: LineClass.IS,
  SY: LineClass.SY,
  NS: LineClass.NS,
  IN: LineClass.IN,
  PR: LineClass.PR,
  PO: LineClass.PO,
  BA: LineClass.BA,
  HY: LineClass.HY,
  HH: LineClass.HH,
  BB: LineClass.BB,
  B2: LineClass.B2,
  CB: LineClass.CB,
  GL: LineClass.GL,
  WJ: LineClass.WJ,
  CM: LineClass.CM,
  ZWJ: LineClass.ZWJ,
  SP: LineClass.SP,
  ZW: LineClass.ZW,
  BK: LineClass.BK,
  CR: LineClass.CR,
  LF: LineClass.LF,
};

export function lineClassFiles(ucd: Ucd, origin: string): Files {
  const classes = readLineClasses(ucd);
  classes.forEach((lineClass, codePoint) => {
    const isOpenSyllable = isSyllable(codePoint) && finalIndex(codePoint) === 0;
    if (isOpenSyllable !== (lineClass === LineClass.H2)) {
      throw new Error(`U+${codePoint.toString(16)}: H2 does not follow from Hangul arithmetic`);
    }
  });
  const stored = classes.map((lineClass) =>
    lineClass === LineClass.H2 ? LineClass.H3 : lineClass,
  );
  const eastAsian = ucd
    .property("EastAsianWidth.txt", ([value]) => value)
    .map((width = "N", codePoint) =>
      Number(/^[FWH]$/.test(width) && classes[codePoint] !== LineClass.CM),
    );
  return new Map([
    ["src/text/unicode/generated/line-classes.ts", runsModule("LINE_CLASSES", stored, origin)],
    ["src/text/unicode/generated/east-asian.ts", runsModule("EAST_ASIAN", eastAsian, origin)],
  ]);
}

function readLineClasses(ucd: Ucd): LineClass[] {
  const categories = ucd.property("UnicodeData.txt", ([, category]) => category);
  const pictographs = ucd.flag("emoji/emoji-data.txt", "Extended_Pictographic");
  return ucd
    .property("LineBreak.txt", ([value]) => value)
    .map((value = "XX", codePoint) => {
      const category = categories[codePoint];
      if (codePoint === DOTTED_CIRCLE) return LineClass.DottedCircle;
      if (value === "SA" && (category === "Mn" || category === "Mc")) return LineClass.CM;
      if (value === "QU" && category === "Pi") return LineClass.InitialQuote;
      if (value === "QU" && category === "Pf") return LineClass.FinalQuote;
      const isFutureEmoji = pictographs[codePoint] && !category;
      if (isFutureEmoji && value === "ID") return LineClass.EB;
      if (isFutureEmoji && value === "XX") return LineClass.FutureEmoji;
      const lineClass = CLASSES[value];
      if (lineClass !== undefined && !isFutureEmoji) return lineClass;
      throw new Error(`U+${codePoint.toString(16)}: no class for Line_Break=${value}`);
    });
}
