import type { LocaleTag } from "../../locale/tag.js";
import type { Formats } from "../formats/named-formats.js";
import type { Message } from "../tree/tree.js";

/** One of the built-in syntaxes, as the option `syntax` takes it. */
export interface Syntax {
  /** Its name, as the command line spells it. */
  readonly name: string;
}

/** What a catalog needs to know of a syntax. */
export interface SyntaxRules extends Syntax {
  parse(source: string, formats: Formats | undefined): Message;
  /** Finds a key's message, where the values `count` and `context` choose among several. */
  select?(catalog: CatalogView, key: string, values: object): string | undefined;
  /** A better message than the key itself, for a key that no catalog translates. */
  untranslated?(catalog: CatalogView, key: string, values: object): string | undefined;
}

export interface CatalogView {
  tag: LocaleTag;
  /** The message of a key, if it is translated. */
  find(key: string): string | undefined;
  /** What a key holds, in whatever shape. */
  entry(key: string): unknown;
}
