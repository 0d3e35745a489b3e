import { localeOfText, type TextLike, toText } from "../../base/text.js";
import { BreakFinder } from "../unicode/line/break-finder.js";
import { toLanguage } from "../unicode/word-segmenter.js";

/**
 * The UTF-16 offsets at which UAX #14 lets a line end, the end of the text included. In Thai, Lao,
 * Khmer and Burmese they are the word boundaries of `Intl.Segmenter`, if the host has it.
 *
 * @param text - An `IString` also supplies the language for those word boundaries.
 * @throws `INVALID_ARGUMENT` if `text` is not a string.
 * @category Cutting and wrapping
 * @example
 * lineBreaks("a well-known fact"); // [2, 7, 13, 17]
 */
export function lineBreaks(text: TextLike): number[] {
  const source = toText(text);
  const offsets = new BreakFinder(source, toLanguage(localeOfText(text))).findAll();
  if (source) offsets.push(source.length);
  return offsets;
}
