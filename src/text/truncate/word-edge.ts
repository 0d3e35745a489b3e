import { codePointStart } from "../unicode/code-points.js";
import { wordSegmenter } from "../unicode/word-segmenter.js";
import { matcher } from "../unicode/matcher.js";

/** How far around a cut the word segmenter reads. Its time is quadratic in what it is given. */
export const WORD_WINDOW = 200;

/** The scripts that put no spaces between words: Thai, Lao, Burmese, Khmer, the Tai scripts and CJK. */
const UNSPACED =
  "[\\u0e00-\\u0eff\\u1000-\\u109f\\u1780-\\u17ff\\u1950-\\u1aaf\\u2e80-\\u9fff" +
  "\\uf900-\\ufaff\\uff66-\\uff9f\\u{20000}-\\u{3ffff}]";
const WORD_PART = `(?!${UNSPACED})[\\p{L}\\p{Nd}\\p{Nl}\\p{Pc}]`;
/** Marks and format characters belong to what they follow (WB4). */
const ATTACHED = "(?!\\u200b)[\\p{M}\\p{Cf}]";
const IN_WORD = "[.:'‘’·\\u05f4]";
const IN_NUMBER = "[.,;'‘’\\u066c]";

/** The rules of UAX #29 that keep a word or a number whole, in a script that has spaces. */
const isInsideWord = matcher(
  `(?<=${WORD_PART}(?:${ATTACHED}){0,9})(?:${WORD_PART}|${ATTACHED})`, // WB5, WB8 to WB10, WB13a
  `(?<=[\\p{L}\\p{M}])${IN_WORD}\\p{L}`, // WB6
  `(?<=[\\p{L}\\p{M}]${IN_WORD})\\p{L}`, // WB7
  `(?<=\\p{Nd}${IN_NUMBER})\\p{Nd}`, // WB11
  `(?<=\\p{Nd})${IN_NUMBER}\\p{Nd}`, // WB12
);

const needsSegmenter = matcher(`(?<=${UNSPACED})`, UNSPACED);

/** The first word boundary from `offset` on, going in `direction`. */
export function wordEdge(
  text: string,
  offset: number,
  direction: 1 | -1,
  language?: string,
): number {
  let edge = offset;
  while (isInsideWord(text, edge)) edge += direction;
  // The segmenter takes microseconds, many times as long as all the rest of a cut.
  if (!needsSegmenter(text, edge)) return edge;

  const from = codePointStart(text, Math.max(offset - WORD_WINDOW, 0));
  const word = wordSegmenter(language)
    ?.segment(text.slice(from, offset + WORD_WINDOW))
    .containing(offset - from);
  if (!word) return edge;
  if (from + word.index === offset) return offset;
  const found = from + word.index + (direction > 0 ? word.segment.length : 0);
  // An edge at the rim of the window is no boundary: the word may go on.
  return Math.abs(found - offset) < WORD_WINDOW - 1 ? found : edge;
}
