// The shapes of the compiler's output. Applications commit that output, so these shapes and the
// exports of index.ts may gain members, but must never lose or change one.
import type { Call } from "../syntaxes/syntax.js";
import type { FormatContext } from "../tree/tree.js";

/** Writes a value into a message. `placeholder` stands in for a value that is not given. */
export type Show = (value: unknown, placeholder?: string) => string;

export interface MessageFunction {
  (values: Record<string, unknown>, show: Show, context: FormatContext): string;
  /** Set on the stub for a message that did not parse. The stub only throws. */
  isMalformed?: boolean;
}

export type CompiledMessage = string | MessageFunction;

/** What a page needs of one catalog. */
export interface CompiledCatalog {
  /** The file that it was compiled from. Keys that are their own source text have none. */
  path?: string;
  /**
   * Whether it belongs to the locale or a parent locale, and is not the source locale's fallback.
   */
  isOwn?: boolean;
  /** An object without a prototype. */
  messages: Partial<Record<string, CompiledMessage>>;
}

/** A module of the output: one locale and namespace. */
export interface CompiledModule {
  name?: string;
  direction?: "ltr" | "rtl";
  /** From specific to general. */
  catalogs: CompiledCatalog[];
}

export type CatalogImport = () => Promise<{ default: CompiledModule }>;

/**
 * The locales that match a set of requested tags, best first. A tag is in the set if its language,
 * its script and the rest of it (its ending) are each listed. In an ending, `*` is any region.
 */
export type Route = [languages: string[], scripts: string[], endings: string[], locales: string[]];

export interface CompiledProject {
  /** The locale that serves when no other does. */
  fallback: string;
  /** By locale, a module for each namespace. */
  locales: Record<string, CatalogImport[]>;
  routes: Route[];
  /** Formats a text that is in no catalog. */
  literal(text: string): CompiledMessage;
  namespaces?: CompiledNamespaces;
  /**
   * Finds a message, in a syntax where the key alone is not enough. Without `values`, it returns
   * any of the key's messages.
   */
  find?(
    catalog: CompiledCatalog,
    key: string,
    values?: Record<string, unknown>,
  ): CompiledMessage | undefined;
  /** With `find`: whether the key alone determines the message, given a call's second argument. */
  isByKey?(params: unknown): boolean;
  /** For a syntax that has options among a call's values. */
  readOptions?(call: Call): Call;
}

/** Only a project with namespaces has this. */
export interface CompiledNamespaces {
  /** Picks the modules of the namespaces that a call of `load` asks for. */
  choose(imports: CatalogImport[], options: object | undefined): CatalogImport[];
  /** The catalogs that a key is looked for in, and the key without its namespace. */
  scopeOf(
    key: string,
    modules: CompiledModule[],
    has: (catalogs: CompiledCatalog[], key: string) => boolean,
  ): [catalogs: CompiledCatalog[], bareKey: string];
  inScope(scope: string, key: string): string;
  inNamespace(name: string, key: string): string;
}
