/* eslint-disable no-control-regex -- escape sequences are made of controls */
import type { MarkupReader } from "../truncate/markup.js";

// The grammar of ECMA-48, in its 7-bit and 8-bit forms: how each kind begins, and how it ends.
const KINDS = [
  [/(?:\x1b\[|\x9b)[ -?]*/, /[@-~]/], // a control sequence
  [/(?:\x1b\]|\x9d)[^\x07\x18\x1a\x1b\x80-\x9f]*/, /\x07|\x1b\\|\x9c/], // a system command
  [/(?:\x1b[PX^_]|[\x90\x98\x9e\x9f])[^\x18\x1a\x1b\x80-\x9f]*/, /\x1b\\|\x9c/], // another string
  [/\x1b(?![[\]PX^_])[ -/]*/, /[0-~]/],
  [/[\x0e\x0f]/, /(?:)/], // a shift to another character set
];

const FINISHED = new RegExp(
  KINDS.map(([body, end]) => `${body.source}(?:${end.source})`).join("|"),
  "y",
);
/** Like a terminal, we show nothing of a sequence that has no end. */
const UNFINISHED = new RegExp(KINDS.map(([body]) => body.source).join("|"), "y");
const INTRODUCER = /[\x0e\x0f\x1b\x90\x98\x9b\x9d-\x9f]/g;
const INTRODUCER_OR_SOFT_HYPHEN = new RegExp(`${INTRODUCER.source}|\xad`, "g");

const ESC = 0x1b;
const LEFT_BRACKET = 0x5b;
const ZERO = 0x30;
const SEMICOLON = 0x3b;
const SMALL_M = 0x6d;

/** A part of the source that is not in the visible text. */
export interface Escape {
  /** The offset in the visible text that it stands before. */
  offset: number;
  /** Its length in the source. */
  length: number;
  /**
   * The text to write in its place. It is empty for a soft hyphen, and for an unfinished sequence,
   * which would swallow the text after it.
   */
  sequence: string;
}

/** The end of the escape sequence at an offset. If there is no sequence, the offset itself. */
export function endOfEscape(source: string, start: number): number {
  return endOfFinished(source, start) || endOfMatch(UNFINISHED, source, start) || start;
}

export function withoutEscapes(source: string): string {
  let text = "";
  for (let offset = 0; offset < source.length;) {
    const start = nextMatch(INTRODUCER, source, offset);
    text += source.slice(offset, start);
    offset = start < source.length ? endOfEscape(source, start) : start;
  }
  return text;
}

/** Separates a source into its visible text and its escape sequences. */
export class EscapeReader implements MarkupReader {
  readonly source: string;
  readonly escapes: Escape[] = [];
  text = "";
  readonly #softHyphens: number[] | undefined;
  #offset = 0;

  /** If `softHyphens` is given, soft hyphens are removed too, and their offsets are added to it. */
  constructor(source: string, softHyphens?: number[]) {
    this.source = source;
    this.#softHyphens = softHyphens;
  }

  read(length: number): string {
    const { source } = this;
    const pattern = this.#softHyphens ? INTRODUCER_OR_SOFT_HYPHEN : INTRODUCER;
    while (this.#offset < source.length && this.text.length < length) {
      const start = nextMatch(pattern, source, this.#offset);
      this.text += source.slice(this.#offset, start);
      this.#offset = start < source.length ? this.#readEscape(start) : start;
    }
    return this.text;
  }

  #readEscape(start: number): number {
    const { source } = this;
    const offset = this.text.length;
    let end = endOfFinished(source, start);
    const sequence = end ? source.slice(start, end) : "";
    end ||= endOfMatch(UNFINISHED, source, start);
    if (!end) {
      // Every introducer begins a sequence, so this is a soft hyphen.
      this.#softHyphens?.push(offset);
      end = start + 1;
    }
    this.escapes.push({ offset, length: end - start, sequence });
    return end;
  }
}

/** The end of the finished sequence at an offset, or 0 if there is none. */
function endOfFinished(source: string, start: number): number {
  // Most sequences are short styles like `ESC[1;31m`, which a loop reads faster than a pattern.
  if (source.charCodeAt(start) === ESC && source.charCodeAt(start + 1) === LEFT_BRACKET) {
    for (let offset = start + 2; offset < source.length; offset++) {
      const unit = source.charCodeAt(offset);
      if (unit === SMALL_M) return offset + 1;
      if (unit < ZERO || unit > SEMICOLON) break;
    }
  }
  return endOfMatch(FINISHED, source, start);
}

/** The offset of the next character that a pattern matches, or the end of the source. */
function nextMatch(pattern: RegExp, source: string, from: number): number {
  const end = endOfMatch(pattern, source, from);
  return end ? end - 1 : source.length;
}

/** The end of a pattern's match, or 0 if there is none. */
function endOfMatch(pattern: RegExp, source: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(source) ? pattern.lastIndex : 0;
}
