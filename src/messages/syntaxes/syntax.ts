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

/** `Notes` is a message's metadata that affects parsing, such as a PO entry's flags. */
export interface SyntaxRules<Notes = unknown> extends Syntax {
  parse(source: string, formats: Formats | undefined, notes?: Notes): Message;
  /**
   * The separator after a namespace in a key. The default is a colon. With `false`, keys cannot
   * name a namespace.
   */
  readonly namespaceSeparator?: string | false;
  /**
   * This syntax with an application's `syntaxOptions` applied. It throws on an unknown or invalid
   * option.
   */
  withOptions?(options: Readonly<Record<string, unknown>>): SyntaxRules<Notes>;
  /** The notes on a catalog's entry. `sources` are the source locale's catalogs of the same namespace. */
  notesOf?(catalog: CatalogView, key: string, sources: readonly CatalogView[]): Notes | undefined;
  /**
   * Finds a key's message, if the values affect the choice. Only `count` and `context` may affect
   * it.
   */
  select?(catalog: CatalogView, key: string, values: object): FoundMessage | undefined;
  /**
   * Finds a key's message, if a key has several spellings. Unlike `select`, its result is cached
   * for the key.
   */
  resolveKey?(catalog: CatalogView, key: string): FoundMessage | undefined;
  /** A better message than the key itself, for a key that no catalog translates. */
  untranslated?(catalog: CatalogView, key: string, values: object): FoundMessage | undefined;
  /**
   * For a syntax that takes options among a call's values: returns the call with those options
   * applied.
   */
  readOptions?(call: Call, setting: CallSetting): Call;
  /** A fault in a catalog as a whole that does not stop it from being used. */
  faultOf?(catalog: CatalogView): IStringError | undefined;
}

/**
 * A call of `t`, normalized from any of its overloads. `defaultText` is for a key that no catalog
 * has.
 */
export type Call = [
  key: string,
  values: Record<string, unknown>,
  defaultText?: string,
  /** The key without the namespace that a scope gave it. */
  unscopedKey?: string,
];

/** What a syntax needs to read the options among a call's values. */
export interface CallSetting {
  /** Prefixes a key with a namespace. If there is no such namespace, the key is unchanged. */
  inNamespace(name: string, key: string): string;
  /** A number's plural category in the source locale. */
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
  /** A key's raw entry, whatever its shape. */
  entry(key: string): unknown;
  /** The catalog's own keys, without those of groups inside it. */
  keys(): string[];
}

/** The message of exactly this key. */
export function messageAt(catalog: CatalogView, key: string): FoundMessage | undefined {
  const text = catalog.find(key);
  return text === undefined ? undefined : { key, text };
}
