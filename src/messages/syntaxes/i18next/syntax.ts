import { reasonOf, show, syntaxError } from "../../../base/error.js";
import { isText } from "../../../base/text.js";
import { isNewCategory } from "../../../locale/plural/new-categories.js";
import { classify } from "../../../locale/plural/plural-category.js";
import type { Formats } from "../../formats/named-formats.js";
import {
  type CatalogView,
  type FoundMessage,
  messageAt,
  type Syntax,
  type SyntaxRules,
} from "../syntax.js";
import { type Message, type Part, textPart, type Value, valuePart } from "../../tree/tree.js";
import { isNumeric, lookUp } from "../../tree/values.js";
import { formattedValue } from "./formats.js";
import { endOfReference, referencePart } from "./references.js";
import { valueAt } from "./value-at.js";

/**
 * i18next's JSON, version 4. The values `count`, `ordinal` and `context` choose a key's suffixes.
 *
 * @example
 * t("files", { count: 3 }); // from "files_other": "{{count}} files"
 */
export const i18next: Syntax = { name: "i18next", parse, select } satisfies SyntaxRules as Syntax;

const OPENING = /\{\{|\$t\(/g;

function parse(source: string, formats: Formats | undefined): Message {
  const parts: Part[] = [];
  let offset = 0;
  // Openings that found no closing mark. Searching again for each would take quadratic time.
  const unclosed = new Set<string>();
  for (const { 0: opening, index: start } of source.matchAll(OPENING)) {
    if (start < offset || unclosed.has(opening)) continue;
    const isValue = opening === "{{";
    // A placeholder has at least one character.
    const closing = isValue
      ? source.indexOf("}}", start + opening.length + 1)
      : endOfReference(source, start);
    if (closing < 0) {
      unclosed.add(opening);
      continue;
    }
    if (start > offset) parts.push(textPart(source.slice(offset, start), offset, start));
    const inside = source.slice(start + opening.length, closing);
    offset = closing + (isValue ? "}}" : ")").length;
    try {
      parts.push(isValue ? placeholderPart(inside, start, formats) : referencePart(inside, start));
    } catch (error) {
      const reason = `cannot read ${show(source.slice(start, offset))} (${reasonOf(error)})`;
      throw syntaxError("i18next message", reason, start, error);
    }
  }
  if (offset < source.length) parts.push(textPart(source.slice(offset), offset, source.length));
  return parts;
}

/** `{{- x}}` is the same as `{{x}}`, as nothing is escaped. */
function placeholderPart(inside: string, start: number, formats: Formats | undefined): Value {
  const [written, ...styles] = inside.replace(/^-/, "").split(",");
  const name = written.trim();
  const part = valuePart(name, start);
  part.placeholder = `{{${inside}}}`;
  part.read = (values) => valueAt(values, name);
  return styles.length ? formattedValue(part, styles.join(","), formats) : part;
}

/** Tries the suffixes in i18next's order: a context outranks a plural. */
function select(catalog: CatalogView, key: string, values: object): FoundMessage | undefined {
  const context = lookUp(values, "context");
  const hasContext = (isText(context) && context.toString() !== "") || isNumeric(context);
  const suffixes = [...pluralSuffixes(catalog, values), ""];
  for (const stem of hasContext ? [`${key}_${context.toString()}`, key] : [key]) {
    for (const suffix of suffixes) {
      const message = messageAt(catalog, stem + suffix);
      if (message) return message;
    }
  }
  return undefined;
}

function pluralSuffixes({ tag }: CatalogView, values: object): string[] {
  const count = lookUp(values, "count");
  if (!isNumeric(count)) return [];
  const type = lookUp(values, "ordinal") ? "ordinal" : "cardinal";
  const category = classify(count, tag, type);
  const suffixes = isNewCategory(category, tag, type)
    ? [`_${category}`, "_other"]
    : [`_${category}`];
  if (type === "ordinal") return [...suffixes.map((suffix) => `_ordinal${suffix}`), ...suffixes];
  return Number(count) === 0 ? ["_zero", ...suffixes] : suffixes;
}
