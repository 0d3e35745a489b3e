import { catalogOf } from "../../messages/catalog/po/catalog.js";
import { decodePo } from "../../messages/catalog/po/charset.js";
import { type PoEntry, readEntries } from "../../messages/catalog/po/entries.js";
import { keyOf } from "../../messages/catalog/po/keys.js";
import { pluralFormsFaultIn } from "../../messages/catalog/po/plural-forms-fault.js";
import { pluralFormsOf } from "../../messages/catalog/po/plural-forms.js";
import { positionsIn } from "../../loading/position.js";
import { type CatalogContent, type WrittenMessage, isWritten } from "./content.js";

export function readPoCatalog(bytes: Uint8Array): CatalogContent {
  const text = decodePo(bytes);
  const written = readEntries(text);
  const fault = pluralFormsFaultIn(written, text);
  const catalog = catalogOf(written);
  const header = catalog[""];
  const position = positionsIn(text);

  const byKey = new Map<string, PoEntry>();
  const duplicates: CatalogContent["duplicates"] = [];
  for (const entry of written) {
    const key = keyOf(entry.id, entry.context);
    if (byKey.has(key)) duplicates.push({ key, ...position(entry.offset) });
    if (key) byKey.set(key, entry);
  }
  const collect = (
    valueOf: (key: string, entry: PoEntry) => WrittenMessage,
  ): Map<string, WrittenMessage> =>
    new Map(Array.from(byKey, ([key, entry]) => [key, valueOf(key, entry)]));
  const entries = collect(translationOf);
  const hasPlurals = [...entries.values()].some(
    (entry) => typeof entry !== "string" && isWritten(entry),
  );
  return {
    text,
    catalog,
    entries,
    duplicates,
    originals: collect(originalOf),
    pluralForms: hasPlurals && !fault ? pluralFormsOf(header) : undefined,
    fault: fault && { line: fault.line ?? 1, column: fault.column ?? 1, message: fault.message },
    locate({ key, label }) {
      const entry = byKey.get(key);
      // A source form is labelled with its plural category, and a translated form with its index.
      const isTranslation = /^\d*$/.test(label);
      const offset = isTranslation ? entry?.translationOffsets[Number(label)] : entry?.offset;
      return position(offset ?? 0);
    },
  };
}

function translationOf(key: string, { plural, translations, isFuzzy }: PoEntry): WrittenMessage {
  if (isFuzzy) return "";
  if (plural === undefined) return translations[0];
  return translations.map((text, index) => ({ key, label: String(index), text }));
}

function originalOf(key: string, { id, plural }: PoEntry): WrittenMessage {
  if (plural === undefined) return id;
  return [
    { key, label: "one", text: id },
    { key, label: "other", text: plural },
  ];
}
