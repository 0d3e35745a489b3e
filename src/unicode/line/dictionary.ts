import { wordSegmenter } from "../word-segmenter.js";

/** The segmenter copies its whole input for each word, so it is given a piece at a time. */
const PIECE_LENGTH = 512;
/** The words at the rim of a piece may be wrong, so it sees this much more on each side. */
const MARGIN = 64;

/** The words that the host's dictionaries find in a text. Without `Intl.Segmenter` there are none. */
export class Dictionary {
  readonly #text: string;
  readonly #segmenter: Intl.Segmenter | undefined;
  #piece = -1;
  #segments: Intl.Segments | undefined;
  /** The last word that was found. */
  #start = 0;
  #end = 0;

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
      this.#end = 0;
    }
    if (offset < this.#start || offset >= this.#end) {
      const word = this.#segments?.containing(offset - from);
      if (!word) return false;
      this.#start = from + word.index;
      this.#end = this.#start + word.segment.length;
    }
    return offset === this.#start;
  }
}
