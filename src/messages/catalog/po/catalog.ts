// Reads gettext's PO files. charset.ts decodes the bytes, fields.ts reads the keywords and strings,
// entries.ts groups them into entries, and this file makes a catalog of those. The plural-* files
// read and evaluate the `Plural-Forms` header.
import { type TextLike, toText } from "../../../base/text.js";
import type { Catalog } from "../catalog.js";
import { decodePo } from "./charset.js";
import { type PoEntry, readEntries } from "./entries.js";
import { FORMAT_FLAGS, formatFlagsAmong } from "./format-flags.js";
import { keyOf } from "./keys.js";

/** How a catalog holds a plural. A form that is not translated is empty. */
export interface PluralEntry {
  msgid_plural: string;
  msgstr: string[];
}

/**
 * Parses a PO file into a catalog that is plain JSON, keyed by `msgid`. Fuzzy and obsolete entries
 * count as untranslated.
 *
 * @example
 * new FileLoader("locales", { parsers: { po: parsePo } });
 */
export const parsePo: {
  /**
   * Parses one file. A syntax error has the `line` and `column` of the fault.
   *
   * @param content - The file's text, or its bytes, which are decoded by the charset in its header.
   * @throws `INVALID_DATA` if the file is empty or malformed.
   * @throws `INVALID_ENCODING` if the bytes cannot be decoded.
   * @throws `INVALID_ARGUMENT` if `content` is neither text nor bytes.
   */
  (content: TextLike | Uint8Array): Record<string, unknown>;
  /** Makes a loader pass the bytes, as a PO file names its own charset. */
  readonly readsBytes: true;
} = /* @__PURE__ */ Object.assign(
  (content: TextLike | Uint8Array) => {
    const text = ArrayBuffer.isView(content) ? decodePo(content) : toText(content, "a PO file");
    return catalogOf(readEntries(text));
  },
  { readsBytes: true } as const,
);

/** The empty key holds `Plural-Forms`, and the format flags of the entries that have some. */
export function catalogOf(entries: PoEntry[]): Catalog {
  const messages: [string, unknown][] = [];
  const flagsByKey = new Map<string, string[]>();
  for (const entry of entries) {
    const key = keyOf(entry.id, entry.context);
    const flags = entry.flags.length && key ? formatFlagsAmong(entry.flags) : [];
    messages.push([key, valueOf(entry)]);
    if (flags.length) flagsByKey.set(key, flags);
    else flagsByKey.delete(key);
  }
  const header: Catalog = { "Plural-Forms": pluralFormsIn(headerAmong(entries)) };
  if (flagsByKey.size) header[FORMAT_FLAGS] = Object.fromEntries(flagsByKey);
  return Object.fromEntries([...messages, ["", header]]);
}

export function headerAmong(entries: PoEntry[]): PoEntry | undefined {
  return entries.find(({ id, context }) => keyOf(id, context) === "");
}

/**
 * gettext finds `nplurals=` and `plural=` anywhere in the header, so a lost or extra `\n` does no
 * harm.
 */
export function pluralFormsIn(header: PoEntry | undefined): string {
  const text = header?.translations[0] ?? "";
  const field = /^Plural-Forms:(.*)/im.exec(text)?.[1].trim() ?? "";
  const halves = [/nplurals=[^;\n]*/, /plural=[^;\n]*/].map((half) => half.exec(text)?.[0]);
  const isWhole = /nplurals\s*=/.test(field) && /plural\s*=/.test(field);
  return !isWhole && halves.every(Boolean) ? `${halves.join("; ")};` : field;
}

function valueOf({ plural, translations, isFuzzy }: PoEntry): PluralEntry | string | null {
  if (plural !== undefined) return { msgid_plural: plural, msgstr: isFuzzy ? [] : translations };
  return isFuzzy ? null : translations[0];
}
