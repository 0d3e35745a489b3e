// What `createI18n` and the tools need to know of a syntax. Each folder here has one parser, which
// gives the tree of tree/tree.ts, and exports one object of this shape.
import type { IStringError } from "../../base/error.js";
import type { LocaleTag } from "../../locale/tag.js";
import type { Formats } from "../formats/named-formats.js";
import type { FormatContext, Message } from "../tree/tree.js";

/** A built-in message syntax, as a value for the option `syntax`. */
export interface Syntax {
  /** Its name, as the command line spells it. */
  readonly name: string;
}

/** `Notes` is what a catalog says of a message apart from its text, such as a PO entry's flags. */
export interface SyntaxRules<Notes = unknown> extends Syntax {
  parse(source: string, formats: Formats | undefined, notes?: Notes): Message;
  /** What follows a namespace in a key. The default is a colon, and `false` is nothing. */
  readonly namespaceSeparator?: string | false;
  /** The same syntax under an application's `syntaxOptions`. It throws if they are not its own. */
  withOptions?(options: Readonly<Record<string, unknown>>): SyntaxRules<Notes>;
  /** The notes on a catalog's entry. `sources` are the source locale's catalogs of the same namespace. */
  notesOf?(catalog: CatalogView, key: string, sources: readonly CatalogView[]): Notes | undefined;
  /** Finds a key's message, where that takes more than the key. Only `count` and `context` may matter. */
  select?(catalog: CatalogView, key: string, values: object): FoundMessage | undefined;
  /** Finds a key's message, where a key has several spellings. Unlike `select`, it is asked once for a key. */
  resolveKey?(catalog: CatalogView, key: string): FoundMessage | undefined;
  /** A better message than the key itself, for a key that no catalog translates. */
  untranslated?(catalog: CatalogView, key: string, values: object): FoundMessage | undefined;
  /** For a syntax whose engine takes options among a call's values: the call that they amount to. */
  readOptions?(call: Call, setting: CallSetting): Call;
  /** What is wrong with a catalog as a whole, though it can be used. */
  faultOf?(catalog: CatalogView): IStringError | undefined;
}

/** A call of `t`, whatever shape it was made in. `defaultText` is for a key that no catalog has. */
export type Call = [
  key: string,
  values: Record<string, unknown>,
  defaultText?: string,
  /** The key without the namespace that a scope gave it. */
  unscopedKey?: string,
];

/** What a syntax needs to read the options among a call's values. */
export interface CallSetting {
  /** A key in a namespace, or as it is if there is no such namespace. */
  inNamespace(name: string, key: string): string;
  /** By the source locale's rules. */
  categoryOf: FormatContext["categoryOf"];
}

export interface FoundMessage {
  /** The entry that holds it, such as `files_one` for the key `files`. */
  key: string;
  text: string;
}

export interface CatalogView {
  tag: LocaleTag;
  /** The message of a key, if it is translated. */
  find(key: string): string | undefined;
  /** What a key holds, in whatever shape. */
  entry(key: string): unknown;
  /** The catalog's own keys, without those of groups inside it. */
  keys(): string[];
}

/** The message of exactly this key. */
export function messageAt(catalog: CatalogView, key: string): FoundMessage | undefined {
  const text = catalog.find(key);
  return text === undefined ? undefined : { key, text };
}
