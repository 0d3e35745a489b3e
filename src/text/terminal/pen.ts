import type { Escape, EscapeReader } from "./escapes.js";
import { Style } from "./style.js";

/**
 * Goes forward through what a reader has read, copying parts and keeping track of the style. All
 * offsets are in the visible text, and each call goes on from where the last one stopped.
 */
export class Pen {
  readonly style = new Style();
  readonly #source: string;
  readonly #escapes: Escape[];
  /** How many of the escapes were passed. */
  #passed = 0;
  /** The length of the escapes that were passed: how far the source is ahead of the visible text. */
  #sourceShift = 0;

  constructor({ source, escapes }: EscapeReader) {
    this.#source = source;
    this.#escapes = escapes;
  }

  /** The visible text between two offsets, with the escapes that stand before any of it. */
  copy(start: number, end: number): string {
    let result = this.escapesBefore(start);
    let from = start + this.#sourceShift;
    while (this.#hasEscapeBefore(end)) {
      const { offset, length, sequence } = this.#pass();
      if (sequence) this.style.apply(sequence);
      else {
        // The copy leaves this one out.
        result += this.#source.slice(from, offset + this.#sourceShift - length);
        from = offset + this.#sourceShift;
      }
    }
    return result + this.#source.slice(from, end + this.#sourceShift);
  }

  /** The escapes that stand before an offset, without the text among them. */
  escapesBefore(offset: number): string {
    let result = "";
    while (this.#hasEscapeBefore(offset)) {
      const { sequence } = this.#pass();
      this.style.apply(sequence);
      result += sequence;
    }
    return result;
  }

  /**
   * Takes on the style of the character at an offset. Gives the escapes directly before it that do
   * something other than set a style, since they stay with that character.
   */
  skipTo(start: number): string {
    let otherEscapes = "";
    while (this.#hasEscapeBefore(start + 1)) {
      const { offset, sequence } = this.#pass();
      if (!this.style.apply(sequence) && offset === start) otherEscapes += sequence;
    }
    return otherEscapes;
  }

  #hasEscapeBefore(offset: number): boolean {
    return this.#passed < this.#escapes.length && this.#escapes[this.#passed].offset < offset;
  }

  #pass(): Escape {
    const escape = this.#escapes[this.#passed++];
    this.#sourceShift += escape.length;
    return escape;
  }
}
