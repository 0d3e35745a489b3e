import type { Catalog } from "../../messages/catalog/catalog.js";
import type { PluralForms } from "../../messages/catalog/po/plural-forms.js";
import type { Position } from "../../loading/position.js";

/** A key's text, or the forms of its plural. A text that is not translated is empty. */
export type WrittenMessage = string | MessageForm[];

export interface MessageForm {
  /** The key as written in the file. In i18next's syntax it includes the plural suffix. */
  key: string;
  /**
   * A plural category, or the index of a PO file's form. It is empty for a message with one form.
   */
  label: string;
  text: string;
}

/** What the checker knows of a file, whatever its format. */
export interface CatalogContent {
  text: string;
  /** As `createI18n` gets it from a loader. */
  catalog: Catalog;
  entries: Map<string, WrittenMessage>;
  /** Each repeated key, with its position. */
  duplicates: (Position & { key: string })[];
  /**
   * The file position of an offset in a form's text, or the start of the file if the form is
   * absent.
   */
  locate(form: Omit<MessageForm, "text">, offset?: number): Position;
  /** Only a PO file has these: the source text of each entry, and the rule for its plurals. */
  originals?: Map<string, WrittenMessage>;
  pluralForms?: PluralForms;
  /** A fault in the file as a whole that does not stop its messages from being read. */
  fault?: Position & { message: string };
}

export function formsOf(key: string, entry: WrittenMessage): MessageForm[] {
  return typeof entry === "string" ? [{ key, label: "", text: entry }] : entry;
}

export function isWritten(entry: WrittenMessage | undefined): entry is WrittenMessage {
  return typeof entry === "string" ? entry !== "" : Boolean(entry?.some(({ text }) => text));
}
