import { type IStringError, reasonOf, show, syntaxError } from "../../../base/error.js";
import { DEEPEST_NESTING } from "../../../base/limits.js";
import { CATEGORIES } from "../../../locale/plural/category.js";
import { made } from "../../tree/recipe.js";
import {
  type Case,
  type Message,
  type Part,
  type Selection,
  type Text,
  textPart,
  type Value,
  valuePart,
} from "../../tree/tree.js";
import { EXACT_CASES, flutterPluralChoice, flutterSelectChoice } from "./choices.js";
import { namedDateFormat } from "./date/styles.js";

const TEXT = /[^{}]+/y;
const UNQUOTED_TEXT = /[^{}']+/y;
const QUOTATION = /'[^']*'/y;
const SPACE = /\s+/y;
/** Between braces, a token is a number, a word or one other character. */
const TOKEN = /\d+|[\w|]+|[^]/uy;

const NAME = /^[A-Za-z_]\w*$/;
const SELECT_KEY = /^(?!(?:plural|select|date|time)$)[\w|]+$/;

/** Parses a message by itself. Its plain placeholders have no type or format yet. */
export function parseFlutter(source: string, useEscaping: boolean): Message {
  return new Parser(source, useEscaping).parse();
}

export function flutterError(reason: string, offset: number, cause?: unknown): IStringError {
  return syntaxError("Flutter message", reason, offset, cause);
}

class Parser {
  readonly #source: string;
  readonly #useEscaping: boolean;
  #offset = 0;
  #tokenStart = 0;

  constructor(source: string, useEscaping: boolean) {
    this.#source = source;
    this.#useEscaping = useEscaping;
  }

  parse(): Message {
    const message = this.#message(0);
    if (this.#offset < this.#source.length) throw flutterError('unmatched "}"', this.#offset);
    return message;
  }

  /** Reads up to a closing brace or the end. */
  #message(depth: number): Message {
    if (depth > DEEPEST_NESTING) {
      throw flutterError(`it is nested over ${DEEPEST_NESTING} deep`, this.#offset);
    }
    const parts: Part[] = [];
    for (;;) {
      const next = this.#source.at(this.#offset);
      if (next === undefined || next === "}") return parts;
      parts.push(next === "{" ? this.#expression(depth) : this.#text());
    }
  }

  #text(): Text {
    const start = this.#offset;
    const plain = this.#match(this.#useEscaping ? UNQUOTED_TEXT : TEXT);
    if (plain) return textPart(plain, start, this.#offset);
    const quotation = this.#match(QUOTATION);
    if (!quotation) {
      throw flutterError("a quotation is not closed; write '' for an apostrophe", start);
    }
    // 'it''s' is read as two quotations, of which the second keeps its opening mark.
    const keepsMark = quotation === "''" || this.#source[start - 1] === "'";
    return textPart(quotation.slice(keepsMark ? 0 : 1, -1), start, this.#offset, true);
  }

  #expression(depth: number): Part {
    const start = this.#offset++;
    const name = this.#token();
    if (!NAME.test(name)) throw this.#unexpected("a placeholder's name", name);
    if (this.#expect("}", ",") === "}") return valuePart(name, start);
    const type = this.#expect("plural", "select", "date", "time");
    this.#expect(",");
    return type === "plural" || type === "select"
      ? this.#selection(name, start, type === "plural", depth)
      : this.#date(name, start);
  }

  #date(name: string, start: number): Value {
    this.#expect(":");
    this.#expect(":");
    const skeleton = this.#token();
    let value: Value;
    try {
      value = valuePart(name, start, "date", namedDateFormat(skeleton));
    } catch (cause) {
      throw flutterError(reasonOf(cause), this.#tokenStart, cause);
    }
    this.#expect("}");
    return value;
  }

  #selection(name: string, start: number, isPlural: boolean, depth: number): Selection {
    const cases: Case[] = [];
    for (let token = this.#token(); token !== "}"; token = this.#token()) {
      const caseStart = this.#tokenStart;
      const key = isPlural ? this.#pluralKey(token) : this.#selectKey(token);
      this.#expect("{");
      cases.push({ start: caseStart, key, content: this.#message(depth + 1) });
      this.#expect("}");
    }
    const keys = cases.map(({ key }) => key);
    if (!keys.includes("other")) throw flutterError(`{${name}} has no "other" case`, start);
    const choose = made(isPlural ? flutterPluralChoice : flutterSelectChoice, name, keys);
    const type = isPlural ? "cardinal" : "select";
    return { kind: "selection", start, name, type, offset: 0, cases, choose };
  }

  /** `=1` is only another spelling of `one`. */
  #pluralKey(token: string): string {
    if (token === "=") return EXACT_CASES[Number(this.#expect("0", "1", "2"))];
    if (CATEGORIES.some((category) => category === token)) return token;
    throw this.#unexpected('a plural category, =0, =1, =2 or "}"', token);
  }

  #selectKey(token: string): string {
    if (SELECT_KEY.test(token)) return token;
    throw this.#unexpected('"}" or a case that is not named plural, select, date or time', token);
  }

  #expect(...allowed: string[]): string {
    const token = this.#token();
    if (allowed.includes(token)) return token;
    throw this.#unexpected(allowed.map(show).join(" or "), token);
  }

  #unexpected(expected: string, token: string): IStringError {
    const found = token ? show(token) : "the end";
    return flutterError(`expected ${expected}, but found ${found}`, this.#tokenStart);
  }

  /** The next token, which is empty at the end. */
  #token(): string {
    this.#match(SPACE);
    this.#tokenStart = this.#offset;
    return this.#match(TOKEN);
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#offset;
    const text = pattern.exec(this.#source)?.[0] ?? "";
    this.#offset += text.length;
    return text;
  }
}
