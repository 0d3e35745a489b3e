import { BoundedCache } from "../../base/bounded-cache.js";
import { detached } from "../../base/detached.js";
import { type FoundMessage, messageAt, type SyntaxRules } from "../syntaxes/syntax.js";
import { lookUp } from "../tree/values.js";
import type { LoadedCatalog } from "./catalog-store.js";
import type { LoadedLocale, Setup } from "./setup.js";
import { type Namespaces, separatorOf, splitKey } from "../translator/split-key.js";

/** Where a key is looked for. */
export interface KeyScope {
  /** The key without its namespace. */
  bareKey: string;
  /** That namespace's catalogs, from specific to general. */
  catalogs: LoadedCatalog[];
}

/** Finds the text of a key's message in a locale's catalogs. */
export class MessageFinder {
  readonly #syntax: SyntaxRules;
  readonly #namespaces: Namespaces;
  readonly #loaded: LoadedLocale;
  readonly #scopes = new BoundedCache<KeyScope>();

  constructor({ syntax, names }: Setup, loaded: LoadedLocale) {
    this.#syntax = syntax;
    this.#namespaces = {
      names,
      defaultName: loaded.names[0],
      separator: separatorOf(syntax.namespaceSeparator),
    };
    this.#loaded = loaded;
  }

  scopeOf(key: string): KeyScope {
    const known = this.#scopes.get(key);
    if (known) return known;
    const [name, bareKey] = splitKey(key, this.#namespaces, (...reading) =>
      this.#hasIn(this.#scopeIn(...reading)),
    );
    return this.#scopes.set(key, this.#scopeIn(name, detached(bareKey)));
  }

  #scopeIn(name: string, bareKey: string): KeyScope {
    return { bareKey, catalogs: this.#loaded.chain.flatMap((byName) => byName.get(name) ?? []) };
  }

  find(catalog: LoadedCatalog, bareKey: string, values: object): FoundMessage | undefined {
    const { resolveKey = messageAt, select = resolveKey } = this.#syntax;
    return select(catalog, bareKey, values);
  }

  has(key: string): boolean {
    return this.#hasIn(this.scopeOf(key));
  }

  #hasIn({ bareKey, catalogs }: KeyScope): boolean {
    // A plural may have only suffixed keys, so a count is tried too.
    return catalogs.some((catalog) =>
      [{}, { count: 2 }].some((values) => this.find(catalog, bareKey, values)),
    );
  }

  /**
   * The source text of an untranslated key, such as its `msgid_plural`, and the catalog that
   * supplied it.
   */
  untranslated(
    { catalogs, bareKey }: KeyScope,
    values: object,
  ): [FoundMessage, LoadedCatalog | undefined] {
    for (const catalog of catalogs) {
      const found = this.#syntax.untranslated?.(catalog, bareKey, values);
      if (found) return [found, catalog];
    }
    return [{ key: bareKey, text: bareKey }, undefined];
  }

  /**
   * Whether the values select among a key's messages, so that the key alone does not determine the
   * message.
   */
  isChosenBy(values: object): boolean {
    if (!this.#syntax.select) return false;
    return lookUp(values, "count") !== undefined || lookUp(values, "context") !== undefined;
  }
}
