import { reasonOf } from "../../../base/error.js";
import { type TextLike, toText } from "../../../base/text.js";
import type { Catalog } from "../catalog.js";
import { decodePo } from "./charset.js";
import { type PoEntry, poError, readEntries } from "./entries.js";
import { pluralFormsOf } from "./plural-forms.js";

/** How a catalog holds a plural. A form that is not translated is empty. */
export interface PluralEntry {
  msgid_plural: string;
  msgstr: string[];
}

/**
 * Reads a PO file, from its text or its bytes, into a catalog that is plain JSON. A key is the
 * `msgid`. Fuzzy and obsolete entries are untranslated.
 *
 * @example
 * new FileLoader("locales", { parsers: { po: parsePo } });
 */
export const parsePo: {
  /** Throws an error that names the line, if the file is malformed. */
  (content: TextLike | Uint8Array): Record<string, unknown>;
  /** Makes a loader pass the bytes, as a PO file names its own charset. */
  readonly readsBytes: true;
} = /* @__PURE__ */ Object.assign(
  (content: TextLike | Uint8Array) => {
    const text = ArrayBuffer.isView(content) ? decodePo(content) : toText(content, "a PO file");
    return catalogOf(readEntries(text), text);
  },
  { readsBytes: true } as const,
);

/** As in gettext's compiled files, a key is the context, this character, and the id. */
const AFTER_CONTEXT = "\u0004";

export function keyOf(id: string, context: string | undefined): string {
  return context === undefined ? id : context + AFTER_CONTEXT + id;
}

export function splitKey(key: string): [id: string, context?: string] {
  const end = key.indexOf(AFTER_CONTEXT);
  return end < 0 ? [key] : [key.slice(end + 1), key.slice(0, end)];
}

/** The empty key holds the header, of which only `Plural-Forms` is kept. */
export function catalogOf(entries: PoEntry[], text: string): Catalog {
  const header = entries.find(({ id, context }) => keyOf(id, context) === "");
  const fields = {
    "Plural-Forms": /^Plural-Forms:(.*)/im.exec(header?.translations[0] ?? "")?.[1].trim() ?? "",
  };
  const hasTranslatedPlural = entries.some(
    ({ plural, translations }) => plural !== undefined && translations.some(Boolean),
  );
  try {
    // The rule is checked only if it is needed: a template (.pot) has `plural=EXPRESSION`.
    if (hasTranslatedPlural) pluralFormsOf(fields);
  } catch (error) {
    const start = header?.offset ?? 0;
    throw poError(reasonOf(error), text, Math.max(text.indexOf("Plural-Forms", start), start));
  }
  return Object.fromEntries<unknown>([
    ...entries.map((entry) => [keyOf(entry.id, entry.context), valueOf(entry)] as const),
    ["", fields],
  ]);
}

function valueOf({ plural, translations, isFuzzy }: PoEntry): PluralEntry | string | null {
  if (plural !== undefined) return { msgid_plural: plural, msgstr: isFuzzy ? [] : translations };
  return isFuzzy ? null : translations[0];
}
