import { wordSegmenter } from "../word-segmenter.js";

/** The segmenter copies its whole input for each word, so it is given a piece at a time. */
const PIECE_LENGTH = 400;
/** The words at the end of a piece may be wrong, and are read again with the next. */
const OVERLAP = 60;

/** Marks the offsets at which the host's dictionary begins a word, in a run that has no spaces. */
export function markWords(
  text: string,
  start: number,
  end: number,
  language: string | undefined,
  marks: Uint8Array,
): void {
  const segmenter = wordSegmenter(language);
  for (let from = start; segmenter && from < end;) {
    const to = Math.min(from + PIECE_LENGTH, end);
    const trusted = to === end ? end : to - OVERLAP;
    let lastWord = from;
    for (const { index } of segmenter.segment(text.slice(from, to))) {
      if (from + index > trusted) break;
      if (index === 0) continue;
      lastWord = from + index;
      marks[lastWord] = 1;
    }
    from = to < end && lastWord > from ? lastWord : trusted;
  }
}
