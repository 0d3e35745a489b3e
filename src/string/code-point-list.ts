// `string/` holds the three classes: `IString`, its subclass `GlyphString`, and that one's subclass
// `NormString`. They are thin: most methods call a plain function from another folder. An instance
// is a real `String` object (see string-base.ts) that also carries a locale.

import { codePointAt, countCodePoints, unitLength } from "../text/unicode/code-points.js";

/**
 * A text's code points by index. The text is read once, and only up to the highest index requested.
 * So a loop in any order takes linear time, and the first code point of a long text is cheap.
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

  /** The code point at an index, or -1 if the index is out of range. */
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
