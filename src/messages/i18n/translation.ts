import { IStringError } from "../../base/error.js";
import { beginResult } from "../render/references.js";
import { renderRich } from "../render/render-rich.js";
import { render } from "../render/render.js";
import type { Call } from "../syntaxes/syntax.js";
import { richFormOf } from "../tree/tags.js";
import type { LoadedCatalog } from "./catalog-store.js";
import { MessageCache, type ReadyMessage } from "./message-cache.js";
import { type KeyScope, MessageFinder } from "./message-finder.js";
import type { Reports } from "../translator/reports.js";
import type { LoadedLocale, Setup } from "./setup.js";

/** A string, or an array of rich parts. */
type Formatted = string | unknown[];

/** The state of a call while it searches the fallback chain. */
interface Search extends KeyScope {
  key: string;
  values: object;
  defaultText: string | undefined;
  isRich: boolean;
  /** Whether the call comes from a reference in another message, and not from the application. */
  isReferred: boolean;
  /**
   * Whether the next message found may be cached for the key, because it does not depend on the
   * values.
   */
  mayKeep: boolean;
  /** The first catalog that had a message, even a broken one. */
  foundIn: LoadedCatalog | undefined;
}

/**
 * Formats a key with the first fallback that works: each catalog's message, then the key as a
 * message, then the key as plain text.
 */
export class Translation {
  readonly finder: MessageFinder;
  readonly cache: MessageCache;
  readonly #reports: Reports;
  readonly #loaded: LoadedLocale;

  constructor(setup: Setup, loaded: LoadedLocale) {
    this.finder = new MessageFinder(setup, loaded);
    this.cache = new MessageCache(setup, loaded.tag.spec, (key, values, isRich) =>
      [this.#search([key, values as Call[1]], isRich, true)].flat(),
    );
    this.#reports = setup.reports;
    this.#loaded = loaded;
  }

  format(call: Call, isRich: boolean): Formatted {
    const [key, values, defaultText] = call;
    const known = this.finder.isChosenBy(values) ? undefined : this.cache.get(key, defaultText);
    if (typeof known === "string") return isRich ? [known].filter(Boolean) : known;
    return known ? this.#formatKnown(known, call, isRich) : this.#search(call, isRich, false);
  }

  #formatKnown(known: ReadyMessage, call: Call, isRich: boolean): Formatted {
    try {
      beginResult();
      return formatReady(known, call[1], isRich);
    } catch (error) {
      if (!(error instanceof IStringError)) throw error;
      // The full search will hit the error again, report it, and try the next catalog.
      return this.#search(call, isRich, false);
    }
  }

  #search([key, values, defaultText]: Call, isRich: boolean, isReferred: boolean): Formatted {
    const { bareKey, catalogs } = this.finder.scopeOf(key);
    const mayKeep = !this.finder.isChosenBy(values);
    const search: Search = {
      key,
      values,
      defaultText,
      isRich,
      isReferred,
      bareKey,
      catalogs,
      mayKeep,
      foundIn: undefined,
    };

    let result: Formatted | undefined;
    for (const catalog of catalogs) result ??= this.#attempt(search, catalog);
    if (this.#isMissing(search)) this.#reports.missing({ key, locale: this.#loaded.tag.spec });
    // A referenced key may contain a value, and values are never parsed.
    if (!isReferred) result ??= this.#attempt(search, undefined);
    const text = defaultText ?? bareKey;
    return result ?? (isRich ? [text].filter(Boolean) : text);
  }

  /** Formats a catalog's message, or with no catalog the key's own text. A failure is reported. */
  #attempt(search: Search, catalog: LoadedCatalog | undefined): Formatted | undefined {
    const { key, values } = search;
    let ready: ReadyMessage | undefined;
    try {
      ready = catalog ? this.#translationIn(catalog, search) : this.#literalOf(search);
      if (!ready) return undefined;
      if (search.mayKeep && catalog) this.cache.keep(key, ready);
      else if (search.mayKeep) this.cache.keepLiteral(key, search.defaultText, ready);
      beginResult();
      return formatReady(ready, values, search.isRich);
    } catch (error) {
      if (!(error instanceof IStringError)) throw error;
      search.foundIn ??= catalog;
      if (ready) {
        // The message parsed, but failed for these values. A referring message then fails too.
        if (search.isReferred) throw error;
        // Other values may work, so the fallback must not be cached in this message's place.
        search.mayKeep = false;
      }
      this.#reports.broken(error, catalog?.path, { key, locale: this.#loaded.tag.spec });
      return undefined;
    }
  }

  #translationIn(catalog: LoadedCatalog, search: Search): ReadyMessage | undefined {
    const found = this.finder.find(catalog, search.bareKey, search.values);
    if (!found) return undefined;
    search.foundIn ??= catalog;
    return this.cache.translation(found, catalog, search.catalogs);
  }

  /** The call's default text, or else the key as its own message. */
  #literalOf(search: Search): ReadyMessage {
    const { bareKey, defaultText, values, catalogs } = search;
    if (defaultText === undefined) {
      return this.cache.literal(...this.finder.untranslated(search, values), catalogs);
    }
    return this.cache.literal({ key: bareKey, text: defaultText }, undefined, catalogs);
  }

  #isMissing({ catalogs, foundIn }: Search): boolean {
    const { ownCount } = this.#loaded;
    return ownCount > 0 && (!foundIn || catalogs.indexOf(foundIn) >= ownCount);
  }
}

function formatReady(
  { message, context }: ReadyMessage,
  values: object,
  isRich: boolean,
): Formatted {
  return isRich
    ? renderRich(richFormOf(message), values, context)
    : render(message, values, context);
}
