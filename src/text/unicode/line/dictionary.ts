import { wordSegmenter } from "../word-segmenter.js";

/** The segmenter copies its whole input for each word, so it is given a piece at a time. */
const PIECE_LENGTH = 512;
/** Words at the edge of its input may be wrong, so a piece is extended by this much on each side. */
const MARGIN = 64;

/** The words that the host's dictionaries find in a text. Without `Intl.Segmenter` there are none. */
export class Dictionary {
  readonly #text: string;
  readonly #segmenter: Intl.Segmenter | undefined;
  /** The index of the piece that `#segments` covers. */
  #piece = -1;
  #segments: Intl.Segments | undefined;
  /** The offsets of the last word that was found. */
  #wordStart = 0;
  #wordEnd = 0;

  constructor(text: string, language: string | undefined) {
    this.#text = text;
    this.#segmenter = wordSegmenter(language);
  }

  beginsWord(offset: number): boolean {
    const piece = Math.floor(offset / PIECE_LENGTH);
    const from = Math.max(piece * PIECE_LENGTH - MARGIN, 0);
    if (piece !== this.#piece) {
      const to = (piece + 1) * PIECE_LENGTH + MARGIN;
      this.#segments = this.#segmenter?.segment(this.#text.slice(from, to));
      this.#piece = piece;
      this.#wordEnd = 0;
    }
    if (offset < this.#wordStart || offset >= this.#wordEnd) {
      const word = this.#segments?.containing(offset - from);
      if (!word) return false;
      this.#wordStart = from + word.index;
      this.#wordEnd = this.#wordStart + word.segment.length;
    }
    return offset === this.#wordStart;
  }
}
