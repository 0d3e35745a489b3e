/* eslint-disable no-control-regex -- escape sequences are made of controls */
import type { MarkupReader } from "../truncate/markup.js";

// The grammar of ECMA-48, in its 7-bit and 8-bit forms: how each kind begins, and how it ends.
const KINDS = [
  [/(?:\x1b\[|\x9b)[ -?]*/, /[@-~]/], // a control sequence
  [/(?:\x1b\]|\x9d)[^\x07\x18\x1a\x1b\x80-\x9f]*/, /\x07|\x1b\\|\x9c/], // a system command
  [/(?:\x1b[PX^_]|[\x90\x98\x9e\x9f])[^\x18\x1a\x1b\x80-\x9f]*/, /\x1b\\|\x9c/], // another string
  [/\x1b(?![[\]PX^_])[ -/]*/, /[0-~]/],
];

const FINISHED = new RegExp(
  KINDS.map(([body, end]) => `${body.source}(?:${end.source})`).join("|"),
  "y",
);
/** Like a terminal, we show nothing of a sequence that has no end. */
const UNFINISHED = new RegExp(KINDS.map(([body]) => body.source).join("|"), "y");
const INTRODUCER = /[\x1b\x90\x98\x9b\x9d-\x9f]/g;

/** An escape sequence, and the offset in the visible text that it stands before. */
export interface Escape {
  offset: number;
  sequence: string;
}

/** The end of the escape sequence at an offset, which is that offset if there is none. */
export function endOfEscape(source: string, start: number): number {
  return endOfMatch(FINISHED, source, start) || endOfMatch(UNFINISHED, source, start) || start;
}

export function withoutEscapes(source: string): string {
  let text = "";
  for (let offset = 0; offset < source.length;) {
    const start = nextEscape(source, offset);
    text += source.slice(offset, start);
    offset = start < source.length ? endOfEscape(source, start) : start;
  }
  return text;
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
      const start = nextEscape(source, this.#offset);
      this.text += source.slice(this.#offset, start);
      const end = endOfMatch(FINISHED, source, start);
      if (end) this.escapes.push({ offset: this.text.length, sequence: source.slice(start, end) });
      this.#offset = end || endOfEscape(source, start);
    }
    return this.text;
  }
}

function nextEscape(source: string, from: number): number {
  return (endOfMatch(INTRODUCER, source, from) || source.length + 1) - 1;
}

/** It is 0 if there is no match. */
function endOfMatch(pattern: RegExp, source: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(source) ? pattern.lastIndex : 0;
}
