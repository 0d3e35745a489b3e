import type { Escape, EscapeReader } from "./escapes.js";
import { Style } from "./style.js";

/**
 * Moves forward through the text of an `EscapeReader`, copying parts and tracking the style. All
 * offsets are in the visible text, and each call continues where the last one stopped.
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

  /** The visible text between two offsets, with all remaining escapes that come before `end`. */
  copy(start: number, end: number): string {
    let result = this.escapesBefore(start);
    let from = start + this.#sourceShift;
    while (this.#hasEscapeBefore(end)) {
      const { offset, length, sequence } = this.#pass();
      if (sequence) this.style.apply(sequence);
      else {
        // An unfinished sequence or a soft hyphen is left out of the copy.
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
   * Moves to an offset, and takes on the style of the character there. Returns the escapes directly
   * before that character that do more than set a style, because they must stay with it.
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
