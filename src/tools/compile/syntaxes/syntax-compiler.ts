// What the compiler needs to know about each syntax, beyond the message tree: how a call finds an
// entry, and how to fill in a text that is in no catalog. index.ts has a `SyntaxCompiler` for each
// syntax.
import type { CatalogView, FoundMessage } from "../../../messages/syntaxes/syntax.js";
import type { Project } from "../../project/project.js";
import type { ModuleScope } from "../module-scope.js";

/** A key and some values, for which `select` finds a message. */
export type SampleCall = [key: string, values: Record<string, unknown>];

/** The members of an object literal, as names and code. */
export type Members = [name: string, code: string][];

/** The part of a catalog that goes into one module. */
export interface ShippedCatalog {
  /** `undefined` for keys that are their own source text. */
  view: CatalogView | undefined;
  /** The messages by the key of their entry. An entry with forms may have several. */
  entries: Map<string, FoundMessage[]>;
  /**
   * An entry as written in its file. For a source text, the entry in the catalog that has its
   * notes.
   */
  entryOf(key: string): unknown;
  codeOf(message: FoundMessage, indent: string): string;
}

/** One syntax's part of the compiler. */
export interface SyntaxCompiler {
  /** Captures the placeholders that are filled in a text that is in no catalog. */
  simplePlaceholder: RegExp;
  /** Matches a text that is in no catalog and needs the parser. */
  otherMarks: RegExp;
  /**
   * Code for the value of the simple placeholder `written`, and for the text to show if the value
   * is missing.
   */
  simpleValue(scope: ModuleScope): [value: string, placeholder: string];
  /** Set if no selection asks for a plural category. */
  hasOwnPlurals?: true;
  /**
   * Sample calls that cover every way to reach an entry. The default is one call with the entry's
   * key.
   */
  callsFor?(entryKey: string, project: Project): SampleCall[];
  /** The key of the entry that a call asks for, if the call's values affect that key. */
  entryKeyOf?(key: string, values: object): string;
  /** The spelling under which the runtime looks a key up. */
  respell?(key: string): string;
  /** A catalog's keys, if they differ from the usual dotted keys. */
  keysOf?(view: CatalogView): string[];
  /**
   * Removes the entries that are not plain messages from `shipped`, and returns the catalog members
   * that hold them.
   */
  catalogMembers?(shipped: ShippedCatalog, scope: ModuleScope, project: Project): Members;
  /**
   * Extra members of the compiled project. `namespaces` names the constant for its namespaces, if
   * it has any.
   */
  projectMembers?(scope: ModuleScope, project: Project, namespaces: string | undefined): Members;
}

/** Counts of every plural category, in any language and under any real `Plural-Forms`. */
export const SAMPLE_COUNTS = [
  ...Array(121).keys(),
  200,
  300,
  800,
  1000,
  1e6,
  0.1,
  0.5,
  1.1,
  1.5,
  10.5,
];

export function bracedValue(scope: ModuleScope): [string, string] {
  return [scope.call("lookUp", "values", "written.slice(1, -1)"), "written"];
}
