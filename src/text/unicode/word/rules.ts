import { codePointAt, codePointStart, unitLength } from "../code-points.js";
import { BreakClass } from "../grapheme/rules.js";
import { breakClassOf } from "../grapheme/tables.js";
import { WordClass as C } from "./classes.js";
import { wordClassOf } from "./tables.js";

/** Whether an offset is a word boundary of UAX #29. It reads only the characters around the offset. */
export function isWordBoundary(text: string, offset: number): boolean {
  if (offset <= 0 || offset >= text.length) return true; // WB1, WB2
  if (codePointStart(text, offset) < offset) return false;
  const last = classAt(text, codePointStart(text, offset - 1));
  const right = classAt(text, offset);
  if (isAlphanumeric(last) && isAlphanumeric(right)) return false; // WB5, WB8 to WB10
  if (last === C.LineEnd || right === C.LineEnd) return !text.startsWith("\r\n", offset - 1); // WB3 to WB3b
  if (last === C.Space && right === C.Space) return false; // WB3d
  if (right === C.Attached) return false; // WB4
  if (last === C.Attached && continuesEmoji(text, offset)) return false; // WB3c
  return !joins(text, startBefore(text, offset), offset);
}

/** Whether a letter or a digit is at an offset. */
export function isInWord(text: string, offset: number): boolean {
  return isAlphanumeric(classAt(text, codePointStart(text, offset)));
}

/** The rules after WB4, for two neighbouring characters, each with what is attached to it. */
function joins(text: string, leftStart: number, rightStart: number): boolean {
  const left = classAt(text, leftStart);
  const right = classAt(text, rightStart);
  if (isWordPart(left) && isWordPart(right)) {
    // WB5, WB8 to WB10, WB13 to WB13b
    const isMixed = (left === C.Katakana) !== (right === C.Katakana);
    return !isMixed || left === C.Connector || right === C.Connector;
  }
  if (left === C.HebrewLetter && right === C.SingleQuote) return true; // WB7a
  if (isMiddle(right)) return bridges(left, right, classAt(text, endAfter(text, rightStart)));
  if (isMiddle(left)) return bridges(classAt(text, startBefore(text, leftStart)), left, right);
  return right === C.RegionalIndicator && beginsFlag(text, leftStart); // WB15, WB16
}

/** Whether punctuation is inside a word or a number, as in `can't` and `1,250`. */
function bridges(before: C, middle: C, after: C): boolean {
  if (middle === C.DoubleQuote) return before === C.HebrewLetter && after === before; // WB7b, WB7c
  if (isLetter(before)) return isLetter(after) && middle !== C.MidNumber; // WB6, WB7
  return before === C.Numeric && after === before && middle !== C.MidLetter; // WB11, WB12
}

function continuesEmoji(text: string, offset: number): boolean {
  return (
    text[offset - 1] === "\u200d" &&
    breakClassOf(codePointAt(text, offset)) === BreakClass.Pictographic
  );
}

/** Whether an odd number of regional indicators ends with the character at an offset. */
function beginsFlag(text: string, offset: number): boolean {
  let isOdd = false;
  for (let at = offset; classAt(text, at) === C.RegionalIndicator; at = startBefore(text, at)) {
    isOdd = !isOdd;
  }
  return isOdd;
}

function isLetter(wordClass: C): boolean {
  return wordClass === C.Letter || wordClass === C.HebrewLetter;
}

function isAlphanumeric(wordClass: C): boolean {
  return wordClass >= C.Letter && wordClass <= C.Numeric;
}

function isWordPart(wordClass: C): boolean {
  return wordClass >= C.Letter && wordClass <= C.Connector;
}

function isMiddle(wordClass: C): boolean {
  return wordClass >= C.MidLetter && wordClass <= C.DoubleQuote;
}

/** Where the character before an offset starts. */
function startBefore(text: string, offset: number): number {
  let start = offset;
  do start = codePointStart(text, start - 1);
  while (classAt(text, start) === C.Attached);
  return start;
}

/** Where the character at an offset ends. */
function endAfter(text: string, offset: number): number {
  let end = offset;
  do end += unitLength(codePointAt(text, end));
  while (classAt(text, end) === C.Attached);
  return end;
}

function classAt(text: string, offset: number): C {
  return offset < 0 || offset >= text.length ? C.Other : wordClassOf(codePointAt(text, offset));
}
