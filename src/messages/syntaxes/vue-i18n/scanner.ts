import { type IStringError, show, syntaxError } from "../../../base/error.js";
import { type Text, textPart } from "../../tree/tree.js";

/** What stands between braces: a value's name or position, or a literal's text. */
export type Placeholder = { name: string } | { literal: string };

const MARK_OR_ESCAPE = /[{}@|]|\\[{}@|\\]/g;
const TEXT_ESCAPE = /\\([{}@|\\])/g;
const LINE_END = /\r\n|[\u2028\u2029]/g;

const NAME = /[A-Za-z_][\w$-]*/y;
const POSITION = /-?\d+/y;
const LITERAL_RUN = /[^'\\\n\u2028\u2029]+/y;
const LITERAL_ESCAPE = /\\(?:['\\]|u[\da-fA-F]{4}|U(?:0[\da-fA-F]|10)[\da-fA-F]{4})/y;
const LINK_KEY = /[^{@|() ]+/y;

/** Reads the tokens of a message from left to right. */
export class Scanner {
  offset = 0;
  readonly #source: string;

  constructor(source: string) {
    this.#source = source;
  }

  get next(): string | undefined {
    return this.#source[this.offset];
  }

  /** Consumes a character, if it comes next. */
  skip(character: string): boolean {
    const isNext = this.next === character;
    if (isNext) this.offset++;
    return isNext;
  }

  skipSpaces(): void {
    while (this.#isSpace(this.offset)) this.offset++;
  }

  /** Consumes and returns what a sticky pattern matches here. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const token = pattern.exec(this.#source)?.[0];
    this.offset += token?.length ?? 0;
    return token;
  }

  /**
   * The text, possibly empty, up to the next special character. Spaces before a `|` are dropped.
   */
  text(): Text {
    const start = this.offset;
    MARK_OR_ESCAPE.lastIndex = start;
    let mark = MARK_OR_ESCAPE.exec(this.#source);
    while (mark?.[0].startsWith("\\")) mark = MARK_OR_ESCAPE.exec(this.#source);
    this.offset = mark?.index ?? this.#source.length;

    let end = this.offset;
    if (this.next === "|") while (end > start && this.#isSpace(end - 1)) end--;
    const text = this.#source.slice(start, end).replace(TEXT_ESCAPE, "$1");
    return textPart(text.replace(LINE_END, "\n"), start, end);
  }

  /** Reads on from an opening brace, to the end of the closing one. */
  placeholder(): Placeholder {
    this.skipSpaces();
    const placeholder = this.skip("'") ? { literal: this.#literal() } : { name: this.#name() };
    this.skipSpaces();
    if (!this.skip("}")) throw this.expected('"}"');
    return placeholder;
  }

  /** A key that is written without braces. Punctuation and line ends do not end it. */
  linkKey(): string {
    const mayBegin = !this.#isSpace(this.offset) && this.next !== "." && this.next !== ":";
    const key = mayBegin ? this.take(LINK_KEY) : undefined;
    if (key === undefined) throw this.expected("a key, as in @:key or @:{'key'}");
    return key.replace(LINE_END, "\n");
  }

  expected(wanted: string): IStringError {
    const [found] = this.#source.slice(this.offset, this.offset + 2);
    return vueSyntaxError(
      `expected ${wanted}, not ${found ? show(found) : "the end"}`,
      this.offset,
    );
  }

  #name(): string {
    const position = this.take(POSITION);
    const name = position ? String(Number(position)) : this.take(NAME);
    if (name === undefined) throw this.expected("a name, a position or a quoted text");
    return name;
  }

  #literal(): string {
    let text = "";
    while (!this.skip("'")) {
      const token = this.take(LITERAL_RUN) ?? this.take(LITERAL_ESCAPE);
      if (token === undefined) throw this.expected("a closing quote or a valid escape");
      text += token[0] === "\\" ? characterOf(token) : token;
    }
    return text;
  }

  /** A space or a line end. A tab or a lone carriage return is text. */
  #isSpace(offset: number): boolean {
    const character = this.#source[offset];
    if (character === "\r") return this.#source[offset + 1] === "\n";
    return character !== undefined && " \n\u2028\u2029".includes(character);
  }
}

export function vueSyntaxError(reason: string, offset: number, cause?: unknown): IStringError {
  return syntaxError("vue-i18n message", reason, offset, cause);
}

/** An escaped surrogate is replaced, even one of a pair. */
function characterOf(escape: string): string {
  if (escape.length === 2) return escape[1];
  const codePoint = parseInt(escape.slice(2), 16);
  return codePoint >= 0xd800 && codePoint <= 0xdfff ? "\ufffd" : String.fromCodePoint(codePoint);
}
