import { codePointStart } from "../unicode/code-points.js";
import { boundaryAtOrAfter, boundaryAtOrBefore } from "../unicode/grapheme/boundaries.js";

/** How far around a cut the word segmenter reads. Its time is quadratic in what it is given. */
const WINDOW = 200;

/** A letter of a script that puts spaces between words: not Thai, Lao, Burmese, Khmer or CJK. */
const SPACED_LETTER =
  "^(?![\\u0e00-\\u0eff\\u1000-\\u109f\\u1780-\\u17ff\\u2e80-\\u9fff])[\\p{L}\\p{M}\\p{N}'’_]";

/** Spaces and punctuation alone are no word. */
const HAS_WORD = /[^\s\p{P}]/u;

/** Built on first use: as a literal, its large classes would slow down every import. */
let spacedLetter: RegExp | undefined;
let segmenter: Intl.Segmenter | undefined;
let segmenterLanguage: string | undefined;

/** Moves a head's end back to the end of a word, unless that leaves no word. */
export function endAtWord(text: string, end: number, language?: string): number {
  const head = text.slice(0, wordEdge(text, end, -1, language)).trimEnd();
  return HAS_WORD.test(head) ? boundaryAtOrBefore(text, head.length) : end;
}

/** Moves a tail's start forward to the start of a word, unless that leaves no word. */
export function startAtWord(text: string, start: number, language?: string): number {
  const tail = text.slice(wordEdge(text, start, 1, language)).trimStart();
  return HAS_WORD.test(tail) ? boundaryAtOrAfter(text, text.length - tail.length) : start;
}

/** The first word boundary from `offset` on, going in `direction`. */
function wordEdge(text: string, offset: number, direction: 1 | -1, language?: string): number {
  if (globalThis.Intl?.Segmenter) {
    if (!segmenter || language !== segmenterLanguage) {
      segmenter = new Intl.Segmenter(language, { granularity: "word" });
      segmenterLanguage = language;
    }
    const from = codePointStart(text, Math.max(offset - WINDOW, 0));
    const word = segmenter.segment(text.slice(from, offset + WINDOW)).containing(offset - from);
    if (!word || from + word.index === offset) return offset;
    const edge = from + word.index + (direction > 0 ? word.segment.length : 0);
    // An edge at the rim of the window is no boundary: the word may go on.
    if (Math.abs(edge - offset) < WINDOW - 1) return edge;
  }
  while (isSpacedLetter(text, offset - 1) && isSpacedLetter(text, offset)) offset += direction;
  return offset;
}

function isSpacedLetter(text: string, offset: number): boolean {
  const start = codePointStart(text, offset);
  spacedLetter ??= new RegExp(SPACED_LETTER, "u");
  return start >= 0 && spacedLetter.test(text.slice(start, start + 2));
}
