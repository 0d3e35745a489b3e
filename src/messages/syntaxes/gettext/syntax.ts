// gettext's syntax. The file's `Plural-Forms` chooses among an entry's forms, and the entry's format
// flags choose the grammar of its placeholders: printf's, Python's braces, or a common part of both.
import { isRecord } from "../../../base/arguments.js";
import { IStringError } from "../../../base/error.js";
import { entryOf } from "../../catalog/catalog.js";
import type { PluralEntry } from "../../catalog/po/catalog.js";
import { FORMAT_FLAGS } from "../../catalog/po/format-flags.js";
import { pluralFormsOf } from "../../catalog/po/plural-forms.js";
import { lookUp } from "../../tree/values.js";
import {
  type CatalogView,
  type FoundMessage,
  messageAt,
  type Syntax,
  type SyntaxRules,
} from "../syntax.js";
import { keyInContext, magnitudeOf } from "./call.js";
import { parseGettext } from "./parse.js";

/**
 * gettext's PO files. The value `count` chooses a form by the file's `Plural-Forms`, and `context`
 * is a `msgctxt`. An entry's flags, such as `c-format`, decide what a placeholder is.
 *
 * @example
 * t("%d day", { count: 3 }); // "3 дня"
 */
export const gettext: Syntax = {
  name: "gettext",
  parse: (source, _formats, flags) => parseGettext(source, flags),
  notesOf: flagsOf,
  select,
  untranslated,
  faultOf,
} satisfies SyntaxRules<readonly string[]> as Syntax;

function flagsOf(catalog: CatalogView, key: string): readonly string[] | undefined {
  const header = catalog.entry("");
  const byKey = isRecord(header) ? header[FORMAT_FLAGS] : undefined;
  const flags = isRecord(byKey) ? entryOf(byKey, key) : undefined;
  return Array.isArray(flags) ? (flags as string[]) : undefined;
}

function select(catalog: CatalogView, id: string, values: object): FoundMessage | undefined {
  const key = keyInContext(id, values);
  const entry = catalog.entry(key);
  if (!isPlural(entry)) return messageAt(catalog, key);
  const count = lookUp(values, "count");
  if (!isTranslatedPlural(entry)) return undefined;
  const { formOf, fault } = pluralFormsOf(catalog.entry(""));
  const form = count === undefined ? 0 : formOf(magnitudeOf(count));
  // The fallback rule has two forms, and the language may have only one.
  const text = entry.msgstr[fault && form >= entry.msgstr.length ? 0 : form];
  return text ? { key, text } : undefined;
}

/**
 * Like `ngettext`, falls back on `msgid` or `msgid_plural`. Both are parsed with their entry's
 * flags.
 */
function untranslated(catalog: CatalogView, id: string, values: object): FoundMessage | undefined {
  const key = keyInContext(id, values);
  const entry = catalog.entry(key);
  if (isPlural(entry) && magnitudeOf(lookUp(values, "count") ?? 1) !== 1) {
    return { key, text: entry.msgid_plural };
  }
  return flagsOf(catalog, key) && { key, text: id };
}

/** The rule matters only if it is needed: a template (.pot) has `plural=EXPRESSION`. */
function faultOf(catalog: CatalogView): IStringError | undefined {
  const { fault } = pluralFormsOf(catalog.entry(""));
  return fault && catalog.keys().some((key) => isTranslatedPlural(catalog.entry(key)))
    ? new IStringError("INVALID_DATA", fault)
    : undefined;
}

export function isPlural(entry: unknown): entry is PluralEntry {
  return isRecord(entry) && Array.isArray(entry.msgstr);
}

function isTranslatedPlural(entry: unknown): boolean {
  return isPlural(entry) && entry.msgstr.some(Boolean);
}
