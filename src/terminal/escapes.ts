/* eslint-disable no-control-regex -- escape sequences are made of controls */
import type { MarkupReader } from "../truncate/markup.js";

// The grammar of ECMA-48, in its 7-bit and 8-bit forms. Each kind captures its last part, which is
// missing if the sequence is unfinished. Like a terminal, we show nothing of such a sequence.
const CONTROL_SEQUENCE = /(?:\x1b\[|\x9b)[ -?]*([@-~])?/;
const SYSTEM_COMMAND = /(?:\x1b\]|\x9d)[^\x07\x18\x1a\x1b\x80-\x9f]*(\x07|\x1b\\|\x9c)?/;
const CONTROL_STRING = /(?:\x1b[PX^_]|[\x90\x98\x9e\x9f])[^\x18\x1a\x1b\x80-\x9f]*(\x1b\\|\x9c)?/;
const SHORT_ESCAPE = /\x1b[ -/]*([0-~])?/;

const ESCAPE = new RegExp(
  [CONTROL_SEQUENCE, SYSTEM_COMMAND, CONTROL_STRING, SHORT_ESCAPE]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

/** An escape sequence, and the offset in the visible text that it stands before. */
export interface Escape {
  offset: number;
  sequence: string;
}

export function withoutEscapes(source: string): string {
  return source.replace(ESCAPE, "");
}

/** Parts a source into its visible text and its escape sequences. */
export class EscapeReader implements MarkupReader {
  text = "";
  /** Unfinished ones are left out: they would swallow whatever a cut put after them. */
  readonly escapes: Escape[] = [];
  readonly #source: string;
  #offset = 0;

  constructor(source: string) {
    this.#source = source;
  }

  read(length: number): string {
    const source = this.#source;
    while (this.#offset < source.length && this.text.length < length) {
      ESCAPE.lastIndex = this.#offset;
      const match = ESCAPE.exec(source);
      this.text += source.slice(this.#offset, match?.index);
      this.#offset = match ? ESCAPE.lastIndex : source.length;
      if (match && (match[1] ?? match[2] ?? match[3] ?? match[4])) {
        this.escapes.push({ offset: this.text.length, sequence: match[0] });
      }
    }
    return this.text;
  }
}
