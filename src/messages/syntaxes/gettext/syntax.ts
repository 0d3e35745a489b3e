import { isRecord } from "../../../base/arguments.js";
import {
  type CatalogView,
  type FoundMessage,
  messageAt,
  type Syntax,
  type SyntaxRules,
} from "../syntax.js";
import {
  type Format,
  type Message,
  type Part,
  textPart,
  type Value,
  valuePart,
} from "../../tree/tree.js";
import { lookUp, stringOf, toQuantity } from "../../tree/values.js";
import { keyOf, type PluralEntry } from "../../catalog/po/catalog.js";
import { pluralFormsOf } from "../../catalog/po/plural-forms.js";

/**
 * gettext's PO files. The value `count` chooses a form by the file's `Plural-Forms`, and `context`
 * is a `msgctxt`.
 *
 * @example
 * t("%d day", { count: 3 }); // "3 дня"
 */
export const gettext: Syntax = {
  name: "gettext",
  parse,
  select,
  untranslated,
} satisfies SyntaxRules as Syntax;

// The parts of `%1$-8.2lf`. Unlike in C a space is no flag, so that "100% sure" is text.
const ARGUMENT = /(?:(?<position>[1-9]\d*)\$|\((?<name>\w+)\))?/.source;
const LAYOUT = /(?<width>-?\d{1,2})?(?:\.(?<decimals>1?\d))?/.source;
const CONVERSION = /(?:ll?|z)?(?<conversion>[sdiuf])/.source;
const TOKEN = /* @__PURE__ */ new RegExp(
  `%%|\\{(?<braced>[^{}]*)\\}|%${ARGUMENT}${LAYOUT}${CONVERSION}`,
  "g",
);

function parse(source: string): Message {
  const parts: Part[] = [];
  let offset = 0;
  let nextPosition = 0;
  for (const { 0: token, index: start, groups = {} } of source.matchAll(TOKEN)) {
    if (start > offset) parts.push(textPart(source.slice(offset, start), offset, start));
    offset = start + token.length;
    const { braced, name, position } = groups as Partial<Record<string, string>>;
    if (token === "%%") {
      parts.push(textPart("%", start, offset));
    } else if (braced !== undefined) {
      parts.push(valuePart(braced, start));
    } else {
      const key = name ?? String(position ? Number(position) - 1 : nextPosition++);
      parts.push({ ...conversionPart(key, start, groups), placeholder: token });
    }
  }
  if (offset < source.length) parts.push(textPart(source.slice(offset), offset, source.length));
  return parts;
}

function conversionPart(
  name: string,
  start: number,
  groups: Partial<Record<string, string>>,
): Value {
  const { conversion, width, decimals } = groups;
  const isWhole = conversion !== "s" && conversion !== "f";
  const format = width || decimals || conversion === "f" ? layoutFormat(groups) : undefined;
  return {
    ...valuePart(name, start, conversion === "s" ? "any" : "number", format),
    read(values) {
      // The usual plural has the count as its only argument.
      const value = lookUp(values, name) ?? (name === "0" ? lookUp(values, "count") : undefined);
      return isWhole && typeof value === "number" ? Math.trunc(value) : value;
    },
  };
}

/** Widths and decimals as `printf` has them, such as `%02d` and `%.1f`. */
function layoutFormat({
  conversion,
  width = "",
  decimals,
}: Partial<Record<string, string>>): Format {
  const size = Math.abs(Number(width));
  return {
    write(value, _context, name) {
      let text = stringOf(value, name);
      if (conversion === "f") text = Number(toQuantity(value, name)).toFixed(Number(decimals ?? 6));
      else if (conversion === "s" && decimals) text = [...text].slice(0, Number(decimals)).join("");
      if (width[0] === "-") return text.padEnd(size);
      if (width[0] !== "0" || conversion === "s") return text.padStart(size);
      // Zeros go after the sign.
      return text.replace(
        /^(-?)(.*)/,
        (_, sign: string, digits: string) => sign + digits.padStart(size - sign.length, "0"),
      );
    },
  };
}

function select(catalog: CatalogView, id: string, values: object): FoundMessage | undefined {
  const key = keyInContext(id, values);
  const entry = catalog.entry(key);
  if (!isPlural(entry)) return messageAt(catalog, key);
  // With no form translated it may be a template (.pot), whose Plural-Forms cannot be read.
  if (!entry.msgstr.some(Boolean)) return undefined;
  const count = lookUp(values, "count");
  const form =
    count === undefined ? 0 : pluralFormsOf(catalog.entry("")).formOf(magnitudeOf(count));
  const text = entry.msgstr[form];
  return text ? { key, text } : undefined;
}

/** As `ngettext` does, it falls back on the source's two forms. */
function untranslated(catalog: CatalogView, id: string, values: object): FoundMessage | undefined {
  const key = keyInContext(id, values);
  const entry = catalog.entry(key);
  return isPlural(entry) && magnitudeOf(lookUp(values, "count") ?? 1) !== 1
    ? { key, text: entry.msgid_plural }
    : undefined;
}

function keyInContext(id: string, values: object): string {
  const context = lookUp(values, "context");
  return keyOf(id, context === undefined ? context : stringOf(context, "context"));
}

function magnitudeOf(count: unknown): number {
  return Math.abs(Number(toQuantity(count, "count")));
}

function isPlural(entry: unknown): entry is PluralEntry {
  return isRecord(entry) && Array.isArray(entry.msgstr);
}
