import { type IStringError, reasonOf, show, syntaxError } from "../../../base/error.js";
import { lazyPattern } from "../../../base/lazy-pattern.js";
import { DEEPEST_NESTING } from "../../../base/limits.js";
import { CATEGORIES, type PluralCategory } from "../../../locale/plural/category.js";
import type { Case, Format, Message, Part, Selection, Value } from "../../tree/tree.js";
import { textPart, valuePart } from "../../tree/tree.js";
import { made } from "../../tree/recipe.js";
import { isDecimal } from "../../tree/values.js";
import { countFormat } from "./number/count-format.js";
import { selectionPart } from "./selection.js";

export type ArgumentType = "number" | "date" | "time";

/** Makes the format of `{name, type, style}`, or throws an error that says why there is none. */
export type StyleReader = (type: ArgumentType, style: string) => Format | undefined;

type SelectionType = Exclude<Selection["type"], "choice">;

/** The plural whose case is being read: `#` stands for its number. */
interface Plural {
  name: string;
  offset: number;
}

// As in ICU's MessagePattern, white space and names go by Unicode's pattern properties.
const PATTERN_SPACE = "\\t-\\r \\x85\\u200e\\u200f\\u2028\\u2029";
const SPACE = /* @__PURE__ */ new RegExp(`[${PATTERN_SPACE}]*`, "y");
/** Editors leave no-break spaces between cases. No key begins with one, so they are skipped too. */
const SPACE_BETWEEN_CASES = /* @__PURE__ */ new RegExp(`[\\s${PATTERN_SPACE}]*`, "y");
const namePattern = /* @__PURE__ */ lazyPattern(`[^\\p{Pat_Syn}${PATTERN_SPACE}]*`, "uy");
const NUMBER = /[\d.+-]*/y;
const TEXT = /[^{}#']*/y;
const STYLE_TEXT = /[^{}']*/y;

const SELECTION_TYPES = new Map<string, SelectionType>([
  ["select", "select"],
  ["plural", "cardinal"],
  ["selectordinal", "ordinal"],
]);

/** Parses ICU MessageFormat, in one pass. */
export function parseIcu(source: string, readStyle: StyleReader): Message {
  // Most messages are only text.
  if (source && !/[{']/.test(source)) return [textPart(source, 0, source.length)];
  return new IcuParser(source, readStyle).message(0);
}

class IcuParser {
  readonly #source: string;
  readonly #readStyle: StyleReader;
  #at = 0;

  constructor(source: string, readStyle: StyleReader) {
    this.#source = source;
    this.#readStyle = readStyle;
  }

  /** Reads to the end of the source or, inside a case, to its closing brace. */
  message(depth: number, plural?: Plural): Message {
    const parts: Part[] = [];
    while (this.#at < this.#source.length) {
      const character = this.#source[this.#at];
      if (character === "}" && depth > 0) break;
      if (character === "{") parts.push(this.#argument(depth));
      else if (character === "#" && plural) parts.push(this.#count(plural));
      else if (this.#isAtQuotation(plural)) parts.push(this.#quotation());
      else parts.push(this.#text(depth, plural));
    }
    return parts;
  }

  /** A single apostrophe quotes only where it comes just before what would be syntax. */
  #isAtQuotation(plural: Plural | undefined): boolean {
    if (this.#source[this.#at] !== "'") return false;
    const next = this.#source[this.#at + 1];
    return next === "{" || next === "}" || (next === "#" && plural !== undefined);
  }

  #text(depth: number, plural: Plural | undefined): Part {
    const start = this.#at;
    let text = this.#take(TEXT);
    while (this.#at < this.#source.length) {
      const character = this.#source[this.#at];
      const isSyntax =
        character === "{" || (character === "}" && depth > 0) || (character === "#" && plural);
      if (isSyntax || this.#isAtQuotation(plural)) break;
      // Two apostrophes stand for one.
      if (!this.#skip("''")) this.#at++;
      text += character + this.#take(TEXT);
    }
    return textPart(text, start, this.#at);
  }

  /** It ends at the next single apostrophe, or else with the source. */
  #quotation(): Part {
    const start = this.#at++;
    let text = this.#takeThrough("'");
    while (this.#skip("'")) text += `'${this.#takeThrough("'")}`;
    return textPart(text, start, this.#at, true);
  }

  #count({ name, offset }: Plural): Value {
    return valuePart(name, this.#at++, "count", made(countFormat, offset));
  }

  #argument(depth: number): Part {
    const start = this.#at++;
    const name = this.#word();
    if (!name) throw this.#error('"{" has no argument name', start);
    if (this.#skip("}")) return valuePart(name, start);
    this.#expect(",", '"," or "}"');

    const written = this.#word();
    const type = written.toLowerCase();
    const selectionType = SELECTION_TYPES.get(type);
    if (selectionType) return this.#selection(name, selectionType, start, depth + 1);
    if (type !== "number" && type !== "date" && type !== "time") {
      throw this.#error(`the argument type ${show(written)} is not supported`, start);
    }

    const style = this.#skip(",") ? this.#style() : "";
    this.#expect("}");
    try {
      const format = this.#readStyle(type, style);
      return valuePart(name, start, type === "number" ? type : "date", format);
    } catch (error) {
      const reason = `unsupported ${type} style ${show(style)} (${reasonOf(error)})`;
      throw this.#error(reason, start, error);
    }
  }

  /** A style keeps its quotations, which may hide braces. */
  #style(): string {
    const start = this.#at;
    this.#take(STYLE_TEXT);
    while (this.#skip("'")) {
      this.#takeThrough("'");
      this.#take(STYLE_TEXT);
    }
    return this.#source.slice(start, this.#at).trim();
  }

  #selection(name: string, type: SelectionType, start: number, depth: number): Selection {
    if (depth > DEEPEST_NESTING) {
      throw this.#error(`it is nested over ${DEEPEST_NESTING} deep`, start);
    }
    this.#expect(",");
    const plural = type === "select" ? undefined : { name, offset: this.#offset() };
    const cases: Case[] = [];
    this.#take(SPACE_BETWEEN_CASES);
    while (!this.#skip("}")) cases.push(this.#case(depth, plural));
    if (!cases.some(({ key }) => key === "other")) {
      throw this.#error(`{${name}} has no "other" case`, start);
    }
    return selectionPart(name, type, start, plural?.offset ?? 0, cases);
  }

  #offset(): number {
    this.#take(SPACE_BETWEEN_CASES);
    if (!this.#skip("offset")) return 0;
    this.#take(SPACE);
    this.#expect(":");
    this.#take(SPACE);
    return Number(this.#number());
  }

  #case(depth: number, plural: Plural | undefined): Case {
    const start = this.#at;
    const isExact = plural && this.#skip("=");
    const key = isExact ? `=${this.#number()}` : this.#word();
    if (!key) throw this.#unexpected('a case or "}"');
    if (plural && !isExact && !CATEGORIES.includes(key as PluralCategory)) {
      throw this.#error(`${show(key)} is not a plural category`, start);
    }
    this.#take(SPACE);
    this.#expect("{");
    const content = this.message(depth, plural);
    this.#expect("}");
    this.#take(SPACE_BETWEEN_CASES);
    return { start, key, content };
  }

  #number(): string {
    const start = this.#at;
    const digits = this.#take(NUMBER);
    if (!isDecimal(digits)) throw this.#error("expected a number", start);
    return digits;
  }

  /** A name, without the space around it. It is empty if there is none. */
  #word(): string {
    this.#take(SPACE);
    const word = this.#take(namePattern());
    this.#take(SPACE);
    return word;
  }

  /** Reads what a sticky pattern matches here, which may be nothing. */
  #take(pattern: RegExp): string {
    const start = this.#at;
    pattern.lastIndex = start;
    pattern.test(this.#source);
    this.#at = pattern.lastIndex;
    return this.#source.slice(start, this.#at);
  }

  /** Reads up to a character, and skips it. If there is none, it reads the rest. */
  #takeThrough(character: string): string {
    const found = this.#source.indexOf(character, this.#at);
    const text = this.#source.slice(this.#at, found < 0 ? undefined : found);
    this.#at = found < 0 ? this.#source.length : found + 1;
    return text;
  }

  #skip(text: string): boolean {
    const isNext = this.#source.startsWith(text, this.#at);
    if (isNext) this.#at += text.length;
    return isNext;
  }

  #expect(character: string, expected?: string): void {
    if (!this.#skip(character)) throw this.#unexpected(expected ?? show(character));
  }

  #unexpected(expected: string): IStringError {
    const found = this.#at < this.#source.length ? show(this.#source[this.#at]) : "the end";
    return this.#error(`expected ${expected}, found ${found}`, this.#at);
  }

  #error(reason: string, offset: number, cause?: unknown): IStringError {
    return syntaxError("ICU message", reason, offset, cause);
  }
}
