import type { CatalogView, FoundMessage } from "../../../messages/syntaxes/syntax.js";
import type { Project } from "../../project/project.js";
import type { ModuleScope } from "../module-scope.js";

/** A key and some values, for which `select` finds a message. */
export type SampleCall = [key: string, values: Record<string, unknown>];

/** The members of an object literal, as names and code. */
export type Members = [name: string, code: string][];

/** The part of a catalog that goes into one module. */
export interface ShippedCatalog {
  /** None for keys that are their own source text. */
  view: CatalogView | undefined;
  /** The messages by the key of their entry. An entry with forms may have several. */
  entries: Map<string, FoundMessage[]>;
  /** An entry as its file has it. For a source text, that of the catalog with notes on it. */
  entryOf(key: string): unknown;
  codeOf(message: FoundMessage, indent: string): string;
}

/** What the compiler needs to know of a syntax, apart from its trees. */
export interface SyntaxCompiler {
  /** Captures the placeholders that are filled in a text that is in no catalog. */
  simplePlaceholder: RegExp;
  /** Matches such a text if it needs the parser. */
  otherMarks: RegExp;
  /** Code for the value of the simple placeholder `written`, and for what stands in if there is none. */
  simpleValue(scope: ModuleScope): [value: string, placeholder: string];
  /** Set if no selection asks for a plural category. */
  hasOwnPlurals?: true;
  /** Calls that reach an entry in each way that it can be reached. By default, its key does. */
  callsFor?(entryKey: string, project: Project): SampleCall[];
  /** The key of the entry that a call asks for, if the values are part of it. */
  entryKeyOf?(key: string, values: object): string;
  /** The spelling under which the runtime looks a key up. */
  respell?(key: string): string;
  /** A catalog's keys, if they are not its dotted ones. */
  keysOf?(view: CatalogView): string[];
  /** Takes out the entries that are not plain messages, and gives the catalog's members for them. */
  catalogMembers?(shipped: ShippedCatalog, scope: ModuleScope, project: Project): Members;
  /** `namespaces` is the name of that constant, if the project has one. */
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
