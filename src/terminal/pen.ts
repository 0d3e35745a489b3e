import type { Escape, EscapeReader } from "./escapes.js";
import { Style } from "./style.js";

/** Goes forward through what a reader has read, copying parts and keeping track of the style. */
export class Pen {
  readonly style = new Style();
  readonly #source: string;
  readonly #escapes: Escape[];
  #passed = 0;
  /** The length of the escapes that were passed: how far the source is ahead of the visible text. */
  #lead = 0;

  constructor({ source, escapes }: EscapeReader) {
    this.#source = source;
    this.#escapes = escapes;
  }

  /** The visible text between two offsets, with the escapes that stand before any of it. */
  copy(start: number, end: number): string {
    let result = this.escapesBefore(start);
    let from = start + this.#lead;
    while (this.#hasEscapeBefore(end)) {
      const { offset, length, sequence } = this.#pass();
      if (sequence) this.style.apply(sequence);
      else {
        result += this.#source.slice(from, offset + this.#lead - length);
        from = offset + this.#lead;
      }
    }
    return result + this.#source.slice(from, end + this.#lead);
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

  /** Takes on the style of the character at an offset, and gives its escapes that are no style. */
  skipTo(start: number): string {
    let others = "";
    while (this.#hasEscapeBefore(start + 1)) {
      const { offset, sequence } = this.#pass();
      if (!this.style.apply(sequence) && offset === start) others += sequence;
    }
    return others;
  }

  #hasEscapeBefore(offset: number): boolean {
    return this.#passed < this.#escapes.length && this.#escapes[this.#passed].offset < offset;
  }

  #pass(): Escape {
    const escape = this.#escapes[this.#passed++];
    this.#lead += escape.length;
    return escape;
  }
}
