import { codePointStart } from "../unicode/code-points.js";
import { isWordBoundary } from "../unicode/word/rules.js";
import { wordSegmenter } from "../unicode/word-segmenter.js";
import { matcher } from "../unicode/matcher.js";

/** How far around a cut the word segmenter reads. Its time is quadratic in the length of its input. */
export const WORD_WINDOW = 200;

/** The scripts that put no spaces between words: Thai, Lao, Burmese, Khmer, the Tai scripts and CJK. */
const UNSPACED =
  "[\\u0e00-\\u0eff\\u1000-\\u109f\\u1780-\\u17ff\\u1950-\\u1aaf\\u2e80-\\u9fff" +
  "\\uf900-\\ufaff\\uff66-\\uff9f\\u{20000}-\\u{3ffff}]";

const FIRST_UNSPACED = 0xe00;

const touchesUnspaced = matcher(`(?<=${UNSPACED})`, UNSPACED);

function needsSegmenter(text: string, offset: number): boolean {
  const isHigh =
    text.charCodeAt(offset - 1) >= FIRST_UNSPACED || text.charCodeAt(offset) >= FIRST_UNSPACED;
  return isHigh && touchesUnspaced(text, offset);
}

/** The first word boundary from `offset` on, going in `direction`. */
export function wordEdge(
  text: string,
  offset: number,
  direction: 1 | -1,
  language?: string,
): number {
  let edge = offset;
  while (!isWordBoundary(text, edge)) edge += direction;
  // The segmenter takes microseconds, many times as long as all the rest of a cut.
  if (!needsSegmenter(text, offset)) return edge;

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
