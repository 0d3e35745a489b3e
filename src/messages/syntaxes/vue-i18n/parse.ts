import { made } from "../../tree/recipe.js";
import {
  type Case,
  type Message,
  type Part,
  type Reference,
  type Selection,
  textPart,
  type Value,
  valuePart,
} from "../../tree/tree.js";
import { vueCount } from "./count.js";
import { vueLink } from "./link.js";
import { BUILT_IN_MODIFIERS, unknownModifier, vueModifier } from "./modifier.js";
import { vuePluralChoice } from "./plural.js";
import { Scanner, vueSyntaxError } from "./scanner.js";
import { vueValue } from "./value.js";

type Form = Omit<Case, "key">;

const MODIFIER = /[A-Za-z_][\w$]*/y;

/**
 * The counts that the default rule uses each form for, by number of forms. More than three forms
 * need a custom rule.
 */
const CASE_KEYS: Partial<Record<number, string[]>> = { 2: ["1", "other"], 3: ["0", "1", "other"] };

/** `modifiers` lists the names of the application's custom modifiers. */
export function parseVueMessage(source: string, modifiers: readonly string[]): Message {
  const scanner = new Scanner(source);
  const forms = [readForm(scanner, modifiers)];
  while (scanner.skip("|")) {
    scanner.skipSpaces();
    forms.push(readForm(scanner, modifiers));
  }
  return forms.length > 1 ? [pluralOf(forms)] : forms[0].content;
}

function readForm(scanner: Scanner, modifiers: readonly string[]): Form {
  const start = scanner.offset;
  const content: Part[] = [];
  for (;;) {
    const text = scanner.text();
    if (text.text) content.push(text);
    if (scanner.next === "{") content.push(readPlaceholder(scanner));
    else if (scanner.next === "@") content.push(readLink(scanner, modifiers));
    else if (scanner.next === "}") throw vueSyntaxError('unmatched "}"', scanner.offset);
    else return { start, content };
  }
}

function readPlaceholder(scanner: Scanner): Part {
  const start = scanner.offset++;
  const inside = scanner.placeholder();
  if ("literal" in inside) return textPart(inside.literal, start, scanner.offset, true);
  return { ...valuePart(inside.name, start), placeholder: "", read: readerOf(inside.name) };
}

function readerOf(name: string): NonNullable<Value["read"]> {
  return made(name === "count" || name === "n" ? vueCount : vueValue, name);
}

/** `@:key`, `@:{'key'}` or `@:{name}`, with an optional `.modifier` before the colon. */
function readLink(scanner: Scanner, modifiers: readonly string[]): Reference {
  const start = scanner.offset++;
  const modifier = scanner.skip(".") ? scanner.take(MODIFIER) : "";
  if (modifier === undefined || !scanner.skip(":")) {
    throw vueSyntaxError(`"@" must begin a link such as @:key, or be written {'@'}`, start);
  }
  if (modifier && !modifiers.includes(modifier) && !Object.hasOwn(BUILT_IN_MODIFIERS, modifier)) {
    const error = unknownModifier(modifier);
    throw vueSyntaxError(error.message, start, error);
  }
  const target = scanner.skip("{") ? scanner.placeholder() : { literal: scanner.linkKey() };
  const key = "literal" in target ? target.literal : readerOf(target.name);
  return {
    kind: "reference",
    start,
    key: typeof key === "string" ? key : undefined,
    follow: modifier
      ? made(vueLink, key, start, made(vueModifier, modifier))
      : made(vueLink, key, start),
  };
}

function pluralOf(forms: Form[]): Selection {
  const empty = forms.find(({ content }) => !content.length);
  if (empty) {
    throw vueSyntaxError("a plural form is empty; write {''} if that is intended", empty.start);
  }
  const keys = CASE_KEYS[forms.length];
  return {
    kind: "selection",
    start: 0,
    name: "count",
    type: "choice",
    offset: 0,
    cases: forms.map((form, index) => ({ ...form, key: keys?.[index] ?? `[${index}]` })),
    choose: made(vuePluralChoice, forms.length),
  };
}
