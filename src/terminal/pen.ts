import { type Escape, EscapeReader } from "./escapes.js";
import { Style } from "./style.js";

/** Goes forward through a text and its escapes, copying parts and keeping track of the style. */
export class Pen {
  readonly style = new Style();
  readonly #text: string;
  readonly #escapes: Escape[];
  #next = 0;

  constructor(text: string, escapes: Escape[]) {
    this.#text = text;
    this.#escapes = escapes;
  }

  /** The text between two offsets, with the escapes that stand before any of it. */
  copy(start: number, end: number): string {
    let result = "";
    let copied = start;
    while (this.#escapes[this.#next]?.offset < end) {
      const { offset, sequence } = this.#escapes[this.#next++];
      this.style.apply(sequence);
      result += this.#text.slice(copied, offset) + sequence;
      copied = Math.max(copied, offset);
    }
    return result + this.#text.slice(copied, end);
  }

  /** The escapes that stand before an offset, without the text among them. */
  escapesBefore(offset: number): string {
    return this.copy(offset, offset);
  }

  /** Takes on the style of the character at an offset, and gives its escapes that are no style. */
  skipTo(start: number): string {
    let others = "";
    while (this.#escapes[this.#next]?.offset <= start) {
      const { offset, sequence } = this.#escapes[this.#next++];
      if (!this.style.apply(sequence) && offset === start) others += sequence;
    }
    return others;
  }
}

/** Follows the escapes in a source, starting from a style, and gives that style. */
export function styleAfter(source: string, style = new Style()): Style {
  const reader = new EscapeReader(source);
  reader.read(Infinity);
  for (const { sequence } of reader.escapes) style.apply(sequence);
  return style;
}
