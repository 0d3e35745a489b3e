import { invalidArgument } from "../../../base/error.js";
import { type TextLike, toText } from "../../../base/text.js";
import {
  beginsPlain,
  countBetween,
  nextBoundary,
  skipGraphemes,
  skipPlain,
  splitAtBoundaries,
} from "./boundaries.js";

/**
 * Counts the characters that a reader sees: the extended grapheme clusters of UAX #29.
 *
 * @param text - A lone surrogate is allowed, and counts as a character.
 * @throws `INVALID_ARGUMENT` if `text` is not a string.
 * @category Graphemes
 * @example
 * countGraphemes("🇰🇷 नमस्ते"); // 5
 */
export function countGraphemes(text: TextLike): number {
  const source = toText(text);
  const plain = beginsPlain(source) ? skipPlain(source, 0) : 0;
  if (plain === source.length) return plain;
  const whole = Math.max(plain - 1, 0);
  return whole + countBetween(source, whole, source.length);
}

/**
 * Splits text into graphemes. Joining them gives the text back.
 *
 * @param text - It is not normalized. The empty string gives an empty array.
 * @throws `INVALID_ARGUMENT` if `text` is not a string.
 * @category Graphemes
 * @example
 * splitGraphemes("नमस्ते"); // ["न", "म", "स्ते"]
 */
export function splitGraphemes(text: TextLike): string[] {
  const source = toText(text);
  // The host's `split("")` is fast for Latin-1, whose characters it has cached, and slow otherwise.
  return /[\r\u0100-\uffff]/.test(source) ? splitAtBoundaries(source) : source.split("");
}

/**
 * Iterates over the graphemes of a text.
 *
 * @param text - It is read lazily, so stopping early is cheap even if the text is long.
 * @throws `INVALID_ARGUMENT` if `text` is not a string.
 * @category Graphemes
 */
export function graphemes(text: TextLike): IterableIterator<string> {
  return iterate(toText(text));
}

function* iterate(text: string): IterableIterator<string> {
  for (let start = 0; start < text.length;) {
    const end = nextBoundary(text, start);
    yield text.slice(start, end);
    start = end;
  }
}

/**
 * Like `String.prototype.slice`, with indexes that count graphemes.
 *
 * @param text - It is not normalized.
 * @param start - The first grapheme to keep. A negative index counts from the end. The default is
 *   0.
 * @param end - The first grapheme to leave out. A negative index counts from the end. The default
 *   is the end of the text.
 * @throws `INVALID_ARGUMENT` if `text` is not a string, or an index is not a number.
 * @category Graphemes
 * @example
 * sliceGraphemes("a🇰🇷🇯🇵b", 1, -1); // "🇰🇷🇯🇵"
 */
export function sliceGraphemes(text: TextLike, start = 0, end = Infinity): string {
  const source = toText(text);
  const first = toIndex("start", start, source);
  const from = skipGraphemes(source, 0, first);
  if (end === Infinity) return source.slice(from);
  return source.slice(from, skipGraphemes(source, from, toIndex("end", end, source) - first));
}

/** Checks an index, and rounds it as the native methods do. */
export function toWholeIndex(name: string, index: unknown): number {
  if (typeof index !== "number") throw invalidArgument(name, "a number", index);
  return Math.trunc(index) || 0;
}

function toIndex(name: string, index: unknown, text: string): number {
  const whole = toWholeIndex(name, index);
  return whole < 0 ? Math.max(countGraphemes(text) + whole, 0) : whole;
}
