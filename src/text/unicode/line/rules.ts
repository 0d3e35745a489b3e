import { LineClass as C } from "./classes.js";

/**
 * The text around a possible break. A `place` is the position of a character with its marks. -1 is
 * left of the break and of any spaces there, and -2 is before that. 0 is right of the break, and 1
 * is after that.
 */
export interface LineContext {
  classAt(place: number): C;
  isEastAsian(place: number): boolean;
  /** Whether `NU (SY | IS)*` ends at a place. */
  endsNumber(place: number): boolean;
  /** Whether the right character is the second half of a flag. */
  completesFlag(): boolean;
  /** Whether, by the dictionary, a word begins at the right character. */
  beginsWord(): boolean;
}

const LETTERS = [C.AL, C.SA, C.DottedCircle, C.FutureEmoji, C.HL];
const IDEOGRAPHS = [C.ID, C.EB, C.EM];
const HANGUL = [C.JL, C.JV, C.JT, C.H2, C.H3];
const AKSARAS = [C.AK, C.DottedCircle, C.AS];
const QUOTES = [C.QU, C.InitialQuote, C.FinalQuote];
const HYPHENS = [C.HY, C.HH];
const AFFIXES = [C.PR, C.PO];
const CLOSERS = [C.CL, C.CP];
const GAPS = [C.BK, C.CR, C.LF, C.SP, C.ZW, C.GL];

/**
 * Rules LB11 to LB31 of UAX #14. With `spaced`, spaces lie between the two characters, and the
 * break in question is after them.
 */
export function allowsBreak(left: C, spaced: boolean, right: C, context: LineContext): boolean {
  if (right === C.WJ) return false; // LB11
  if (!spaced && (left === C.WJ || left === C.GL)) return false; // LB11, LB12
  if (!spaced && right === C.GL && !HYPHENS.includes(left)) return false; // LB12a
  if (CLOSERS.includes(right) || right === C.EX || right === C.SY) return false; // LB13
  if (left === C.OP) return false; // LB14
  if (left === C.InitialQuote && opensQuotation(context.classAt(-2))) return false; // LB15a
  if (right === C.FinalQuote && closesQuotation(context.classAt(1))) return false; // LB15b
  if (right === C.IS) return spaced && context.classAt(1) === C.NU; // LB15c, LB15d
  if (CLOSERS.includes(left) && right === C.NS) return false; // LB16
  if (left === C.B2 && right === C.B2) return false; // LB17
  if (spaced) return true; // LB18
  if (joinsQuote(left, right, context)) return false;
  if (left === C.CB || right === C.CB) return true; // LB20
  if (left === C.SA && right === C.SA) return context.beginsWord(); // LB1
  return ![joinsHyphen, joinsNumber, joinsHangul, joinsAksara, joinsWord, joinsEmoji].some(
    (joins) => joins(left, right, context),
  );
}

function opensQuotation(before: C): boolean {
  return [...GAPS, ...QUOTES, C.OP].includes(before);
}

function closesQuotation(after: C): boolean {
  return [...GAPS, ...QUOTES, ...CLOSERS, C.WJ, C.EX, C.IS, C.SY].includes(after);
}

/** LB19, LB19a: only amid East Asian text does a mark's shape tell which side it belongs to. */
function joinsQuote(left: C, right: C, context: LineContext): boolean {
  const isAmidEastAsian = (place: number): boolean =>
    context.isEastAsian(place - 1) && context.isEastAsian(place + 1);
  if (QUOTES.includes(right) && !(right === C.InitialQuote && isAmidEastAsian(0))) return true;
  return QUOTES.includes(left) && !(left === C.FinalQuote && isAmidEastAsian(-1));
}

function joinsHyphen(left: C, right: C, context: LineContext): boolean {
  if (left === C.BB || [...HYPHENS, C.BA, C.NS, C.IN].includes(right)) return true; // LB21, LB22
  if (!HYPHENS.includes(left)) return left === C.SY && right === C.HL; // LB21b
  const before = context.classAt(-2);
  if (before === C.HL) return right !== C.HL; // LB21a
  return (GAPS.includes(before) || before === C.CB) && LETTERS.includes(right); // LB20a
}

function joinsNumber(left: C, right: C, context: LineContext): boolean {
  if (LETTERS.includes(left)) return right === C.NU || AFFIXES.includes(right); // LB23, LB24
  if (LETTERS.includes(right)) return left === C.NU || AFFIXES.includes(left); // LB23, LB24
  if (IDEOGRAPHS.includes(left)) return right === C.PO; // LB23a
  if (IDEOGRAPHS.includes(right)) return left === C.PR; // LB23a
  // The rest is LB25.
  if (AFFIXES.includes(right)) return context.endsNumber(CLOSERS.includes(left) ? -2 : -1);
  if (right === C.NU) {
    return [...AFFIXES, C.NU, C.HY, C.IS].includes(left) || context.endsNumber(-1);
  }
  if (right !== C.OP || !AFFIXES.includes(left)) return false;
  return context.classAt(context.classAt(1) === C.IS ? 2 : 1) === C.NU;
}

/** LB26, LB27 */
function joinsHangul(left: C, right: C): boolean {
  if (!HANGUL.includes(right)) return HANGUL.includes(left) && right === C.PO;
  if (left === C.JL) return right !== C.JT;
  if (left === C.JV || left === C.H2) return right === C.JV || right === C.JT;
  if (left === C.JT || left === C.H3) return right === C.JT;
  return left === C.PR;
}

/** LB28a */
function joinsAksara(left: C, right: C, context: LineContext): boolean {
  if (left === C.AP) return AKSARAS.includes(right);
  if (left === C.VI) {
    return (right === C.AK || right === C.DottedCircle) && AKSARAS.includes(context.classAt(-2));
  }
  if (!AKSARAS.includes(left)) return false;
  if (AKSARAS.includes(right)) return context.classAt(1) === C.VF;
  return right === C.VF || right === C.VI;
}

function joinsWord(left: C, right: C, context: LineContext): boolean {
  const isAlphanumeric = (side: C): boolean => side === C.NU || LETTERS.includes(side);
  if (right === C.OP) return isAlphanumeric(left) && !context.isEastAsian(0); // LB30
  if (left === C.CP) return isAlphanumeric(right) && !context.isEastAsian(-1); // LB30
  return LETTERS.includes(right) && (left === C.IS || LETTERS.includes(left)); // LB28, LB29
}

function joinsEmoji(left: C, right: C, context: LineContext): boolean {
  if (left === C.RI && right === C.RI) return context.completesFlag(); // LB30a
  return right === C.EM && (left === C.EB || left === C.FutureEmoji); // LB30b
}
