import { poError, type PoField, readFields } from "./fields.js";

/** An entry of a PO file. Obsolete ones (`#~`) are skipped as comments. */
export interface PoEntry {
  context?: string;
  id: string;
  plural?: string;
  /** One translation, or one for each form of a plural. */
  translations: string[];
  /** The flags in the entry's `#,` comments, such as `fuzzy` and `c-format`. */
  flags: string[];
  isFuzzy: boolean;
  /** Where its `msgid` is, and each `msgstr`. */
  offset: number;
  translationOffsets: number[];
}

export function readEntries(text: string): PoEntry[] {
  // An empty file is a failed export: even a catalog with no messages has its header.
  if (!text.trim()) throw poError("the file is empty", text, 0);
  const fields = readFields(text);
  const entries: PoEntry[] = [];
  let at = 0;
  const take = (keyword: string): PoField | undefined =>
    fields[at]?.keyword === keyword ? fields[at++] : undefined;
  const demand = (keyword: string): PoField => {
    const field = take(keyword);
    if (field) return field;
    const { keyword: found = "the end", offset = text.length } = fields.at(at) ?? {};
    throw poError(`expected ${keyword}, found ${found}`, text, offset);
  };

  while (at < fields.length) {
    // As for `msgfmt -o`, the entries of all domains make one catalog.
    if (take("domain")) continue;
    const context = take("msgctxt");
    const id = demand("msgid");
    const plural = take("msgid_plural");
    const forms = [demand(plural ? "msgstr[0]" : "msgstr")];
    while (plural && fields[at]?.keyword.startsWith("msgstr")) {
      forms.push(demand(`msgstr[${forms.length}]`));
    }
    const { flags } = context ?? id;
    entries.push({
      context: context?.text,
      id: id.text,
      plural: plural?.text,
      translations: forms.map((form) => form.text),
      flags,
      isFuzzy: flags.includes("fuzzy"),
      offset: id.offset,
      translationOffsets: forms.map((form) => form.offset),
    });
  }
  return entries;
}
