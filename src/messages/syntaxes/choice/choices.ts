import { type IStringError, reasonOf, show, syntaxError } from "../../../base/error.js";
import { parseSelector, type Selector, SelectorKind } from "./selector.js";
import { parseTemplate } from "./template.js";
import type { Message } from "../../tree/tree.js";

/** What decides whether a choice applies. */
export interface ChoiceTest {
  /** Where the choice begins in its string. */
  offset: number;
  /**
   * The unsplit selector. A single string value is matched against this, so its commas are literal.
   */
  selector: Selector;
  /** The selector split at its commas. */
  positions: Selector[];
  isDefault: boolean;
}

export interface Choice extends ChoiceTest {
  template: Message;
}

/** A choice as it is written, escapes included. */
export interface RawChoice {
  offset: number;
  selector: string;
  text: string;
}

export function choiceSyntaxError(reason: string, offset: number): IStringError {
  return syntaxError("choice format pattern", reason, offset);
}

export function splitChoices(source: string): RawChoice[] {
  const choices: RawChoice[] = [];
  for (let offset = 0, end; source && offset <= source.length; offset = end + 1) {
    end = findUnescaped(source, "|", offset);
    const choice = source.slice(offset, end);
    const hash = findUnescaped(choice, "#", 0);
    if (hash === choice.length) {
      throw choiceSyntaxError(`no "#" in the choice ${show(choice)}`, offset);
    }
    choices.push({ offset, selector: choice.slice(0, hash), text: choice.slice(hash + 1) });
  }
  return choices;
}

export function parseChoices(source: string): Choice[] {
  return splitChoices(source).map(({ offset, selector, text }) => ({
    ...parseTest(selector, offset),
    template: parseTemplate(text, offset + selector.length + "#".length, unescape),
  }));
}

export function parseTest(written: string, offset: number): ChoiceTest {
  const parts = splitPositions(unescape(written));
  try {
    const selector = parseSelector(parts.join(","));
    const positions = parts.length > 1 ? parts.map(parseSelector) : [selector];
    const isDefault = positions.every(({ kind }) => kind === SelectorKind.Any);
    return { offset, selector, positions, isDefault };
  } catch (error) {
    throw choiceSyntaxError(`bad selector ${show(written)} (${reasonOf(error)})`, offset);
  }
}

function findUnescaped(text: string, character: string, from: number): number {
  let index = text.indexOf(character, from);
  while (index > 0 && text[index - 1] === "\\") index = text.indexOf(character, index + 1);
  return index < 0 ? text.length : index;
}

function unescape(text: string): string {
  return text.replace(/\\([|#])/g, "$1");
}

/** Splits at commas, other than those that belong to a regular expression, as in `\d{1,2}`. */
function splitPositions(selector: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let index = 0, depth = 0, inClass = false; index < selector.length; index++) {
    const character = selector[index];
    if (character === "\\") index++;
    else if (inClass || character === "[") inClass = character !== "]";
    else if ("({".includes(character)) depth++;
    else if (")}".includes(character)) depth--;
    else if (character === "," && depth <= 0) {
      parts.push(selector.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, selector.slice(start)];
}
