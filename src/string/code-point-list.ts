import { codePointAt, countCodePoints, unitLength } from "../text/unicode/code-points.js";

/**
 * A text's code points by index. It reads the text once, and only as far as it is asked to, so a
 * loop in any order is linear, and the first code point of a long text costs nothing.
 */
export class CodePointList {
  readonly #text: string;
  readonly #read: number[] = [];
  /** Where the unread text begins. */
  #offset = 0;
  #length = -1;

  constructor(text: string) {
    this.#text = text;
  }

  get length(): number {
    if (this.#length < 0) this.#length = countCodePoints(this.#text, 0, this.#text.length);
    return this.#length;
  }

  /** It is -1 out of range. */
  at(index: number): number {
    const read = this.#read;
    while (index >= read.length) {
      if (this.#offset === this.#text.length) return -1;
      const codePoint = codePointAt(this.#text, this.#offset);
      read.push(codePoint);
      this.#offset += unitLength(codePoint);
    }
    return index < 0 ? -1 : read[index];
  }
}
