import type { Catalog } from "../../messages/catalog/catalog.js";
import type { PluralForms } from "../../messages/catalog/po/plural-forms.js";
import type { Position } from "../../loading/position.js";

/** A key's text, or the forms of its plural. A text that is not translated is empty. */
export type WrittenMessage = string | MessageForm[];

export interface MessageForm {
  /** As the file has it: in i18next's syntax, with its suffix. */
  key: string;
  /** A plural class, or the index of a PO file's form. It is empty for a message that has one form. */
  label: string;
  text: string;
}

/** What the checker knows of a file, whatever its format. */
export interface CatalogContent {
  text: string;
  /** As `createI18n` gets it from a loader. */
  catalog: Catalog;
  entries: Map<string, WrittenMessage>;
  /** Each key that is written again, where it is. */
  duplicates: (Position & { key: string })[];
  /** Where an offset in a form's text is. For a form that the file lacks, the start of the file. */
  locate(form: Omit<MessageForm, "text">, offset?: number): Position;
  /** Only a PO file has these: the source text of each entry, and the rule for its plurals. */
  originals?: Map<string, WrittenMessage>;
  pluralForms?: PluralForms;
  /** What is wrong with the file as a whole, though its messages can be read. */
  fault?: Position & { message: string };
}

export function formsOf(key: string, entry: WrittenMessage): MessageForm[] {
  return typeof entry === "string" ? [{ key, label: "", text: entry }] : entry;
}

export function isWritten(entry: WrittenMessage | undefined): entry is WrittenMessage {
  return typeof entry === "string" ? entry !== "" : Boolean(entry?.some(({ text }) => text));
}
