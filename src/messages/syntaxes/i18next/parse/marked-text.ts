import { DEEPEST_NESTING } from "../../../../base/limits.js";
import type { Formats } from "../../../formats/named-formats.js";
import { made } from "../../../tree/recipe.js";
import {
  type Fill,
  i18nextArray,
  i18nextCount,
  i18nextObject,
  i18nextSlot,
  i18nextString,
  type Template,
} from "../run/templates.js";
import { type Placeholder, placeholderPart } from "./placeholder.js";
import { placeholdersIn } from "./spans.js";

/** `{{0}}` stands for the first placeholder, and `{{=0}}` for one that had no quotes in JSON. */
const MARK = /\{\{=?(\d+)\}\}/g;
const UNQUOTED_MARK = /^\{\{=(\d+)\}\}$/;
const STRING_OR_MARK = /"[^"\\]*(?:\\.[^"\\]*)*"?|\{\{(\d+)\}\}/g;

/**
 * Each piece of a template is an argument of its factory, and engines limit the number of
 * arguments.
 */
const MOST_PIECES = 1000;

/**
 * The text inside `$t(…)`, with each placeholder replaced by a numbered mark, which hides the
 * placeholder's commas and quotes.
 */
export class MarkedText {
  readonly text: string;
  readonly #placeholders: Placeholder[] = [];

  /** `start` is the offset of the reference. */
  constructor(inside: string, start: number, formats: Formats | undefined) {
    let text = "";
    let offset = 0;
    for (const [from, to] of placeholdersIn(inside)) {
      text += `${inside.slice(offset, from)}{{${this.#placeholders.length}}}`;
      this.#placeholders.push(placeholderPart(inside.slice(from, to), start, formats));
      offset = to;
    }
    this.text = text + inside.slice(offset);
  }

  /** A piece of the text as it was written. */
  unmarked(piece: string): string {
    return piece.replace(MARK, (_, index: string) => this.#placeholder(index).placeholder);
  }

  /** Single quotes count as JSON's double quotes, if the text has no double quotes. */
  parseJson(piece: string): Record<string, unknown> {
    const quoted = piece.includes('"') ? piece : piece.replaceAll("'", '"');
    const json = quoted.replace(STRING_OR_MARK, (token, index?: string) =>
      index ? `"{{=${index}}}"` : token,
    );
    return JSON.parse(json) as Record<string, unknown>;
  }

  /**
   * Makes a template from a piece of the text, or from its parsed JSON. A value without
   * placeholders is returned unchanged.
   */
  templateOf(json: unknown, depth = 0, isCount = false): Template {
    if (typeof json === "string") return this.#stringTemplate(json, isCount);
    if (typeof json !== "object" || !json) return json as Template;
    const members = this.membersOf(json, depth);
    if (!members.some((member) => typeof member === "function")) return json;
    return Array.isArray(json)
      ? made(i18nextArray, ...members)
      : made(i18nextObject, Object.keys(json), ...members);
  }

  /** A template for each member of an object or an array. */
  membersOf(json: object, depth = 0): Template[] {
    if (depth > DEEPEST_NESTING) throw new Error(`it is nested over ${DEEPEST_NESTING} deep`);
    return few(
      Object.entries(json).map(([name, member]) => {
        if (name.includes("{{")) throw new Error("a variable name cannot contain a placeholder");
        return this.templateOf(member, depth + 1, depth === 0 && name === "count");
      }),
    );
  }

  #stringTemplate(text: string, isCount: boolean): Template {
    const unquoted = UNQUOTED_MARK.exec(text);
    if (unquoted) {
      const part = this.#placeholder(unquoted[1]);
      return isCount ? made(i18nextCount, part.name, part.placeholder, slotOf(part)) : slotOf(part);
    }
    // Texts and the marks' numbers alternate.
    const pieces = text
      .split(MARK)
      .map((piece, index) => (index % 2 ? slotOf(this.#placeholder(piece)) : piece));
    return pieces.length === 1 ? text : made(i18nextString, ...few(pieces.filter(Boolean)));
  }

  #placeholder(index: string): Placeholder {
    const placeholder = this.#placeholders.at(Number(index));
    if (!placeholder) throw new Error("a placeholder cannot be written with escapes");
    return placeholder;
  }
}

function slotOf({ name, placeholder, read, format }: Placeholder): Fill {
  return format
    ? made(i18nextSlot, name, placeholder, read, format)
    : made(i18nextSlot, name, placeholder, read);
}

function few(pieces: Template[]): Template[] {
  if (pieces.length > MOST_PIECES) throw new Error(`a value has over ${MOST_PIECES} pieces`);
  return pieces;
}
