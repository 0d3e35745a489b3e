// `bundle/` is ilib's `ResBundle`. When a bundle is created, it loads the catalogs of its locale,
// that locale's parents and the source locale. Each catalog is a layer, and a lookup goes through
// the layers from specific to general.

import { BoundedCache } from "../../base/bounded-cache.js";
import { detached } from "../../base/detached.js";
import { toText } from "../../base/text.js";
import type { Locale } from "../../locale/locale.js";
import { toTag } from "../../locale/tag.js";
import { Prepared } from "../../string/prepared.js";
import type { BundleLayers } from "./load-bundle.js";
import { type Catalog, findMessage } from "../../messages/catalog/catalog.js";
import { escapeMessage, type EscapeMode, keyOfSource } from "./escape.js";
import type { Layer } from "./catalog-files.js";
import { isTranslated } from "./levels.js";
import { mergeCatalogs } from "./merge.js";
import { alphabetOf } from "./pseudo-alphabets.js";
import { pseudoLocalize, type ResourceType } from "./pseudo.js";

/** A bundle's options, checked and with their defaults. */
export interface BundleSettings {
  locale: Locale;
  sourceLocale: Locale;
  type: ResourceType;
  missing: "source" | "pseudo" | "empty";
  lengthen: boolean;
  keepEmpty: boolean;
}

interface Found {
  message: string;
  /** If false, the message is in the source language, whose plural rules apply. */
  isTranslated: boolean;
}

/** Finds a bundle's messages in its loaded catalogs, by key or else by source text. */
export class BundleMessages {
  readonly #settings: BundleSettings;
  readonly #layers: BundleLayers;
  readonly #isPseudo: boolean;
  readonly #bySource = new BoundedCache<Prepared>();
  readonly #byKey = new BoundedCache<Prepared>();
  #alphabet: string | undefined;

  constructor(settings: BundleSettings, layers: BundleLayers) {
    this.#settings = settings;
    this.#layers = layers;
    this.#isPseudo = settings.locale.isPseudo();
  }

  /** Escaped messages are not cached. */
  get(source: string | undefined, key?: string, escapeMode?: EscapeMode): Prepared | undefined {
    const known = key ? this.#byKey.get(key) : this.#bySource.get(source ?? "");
    return known && !escapeMode ? known : this.#prepare(source, key, escapeMode);
  }

  has(source: string | undefined, key: string | undefined): boolean {
    return this.#find(this.#localeLayers, source, key) !== undefined;
  }

  merged(): Catalog {
    const catalogs = this.#localeLayers.map(({ catalog }) => catalog);
    return mergeCatalogs(catalogs, this.#settings.keepEmpty);
  }

  /** A pseudo-locale has every message of the source locale. */
  get #localeLayers(): Layer[] {
    const { own, source } = this.#layers;
    return this.#isPseudo ? [...own, ...source] : own;
  }

  #prepare(
    source: string | undefined,
    key?: string,
    escapeMode?: EscapeMode,
  ): Prepared | undefined {
    const found = this.#translate(source, key);
    if (!found) return undefined;
    const { locale, sourceLocale, type } = this.#settings;
    const prepared = new Prepared(
      escapeMessage(found.isTranslated ? found.message : detached(found.message), escapeMode, type),
      toTag(locale),
      found.isTranslated ? undefined : toTag(sourceLocale),
    );
    if (escapeMode) return prepared;
    if (!key) return this.#bySource.set(source ?? "", prepared);
    // An untranslated key's message depends on the source text that comes with it.
    return found.isTranslated ? this.#byKey.set(toText(key), prepared) : prepared;
  }

  #translate(source: string | undefined, key: string | undefined): Found | undefined {
    if (!source && !key) return { message: "", isTranslated: true };
    const found = this.#find(this.#layers.own, source, key);
    if (found) return found;
    const message = this.#untranslated(source, key);
    return message === undefined ? undefined : { message, isTranslated: false };
  }

  /** The text of an untranslated message, as the option `missing` chooses it. */
  #untranslated(source: string | undefined, key: string | undefined): string | undefined {
    const missing = this.#isPseudo ? "pseudo" : this.#settings.missing;
    if (missing === "empty") return "";
    const original = this.#find(this.#layers.source, source, key)?.message ?? source;
    return missing === "pseudo" ? this.#disguise(original || (key as string)) : original;
  }

  #find(layers: Layer[], source: string | undefined, key: string | undefined): Found | undefined {
    const keys = this.#keysToTry(source, key);
    for (const { level, catalog } of layers) {
      for (const candidate of keys) {
        const message = findMessage(catalog, candidate, this.#settings.keepEmpty);
        if (message !== undefined) return { message, isTranslated: isTranslated(level) };
      }
    }
    return undefined;
  }

  #keysToTry(source: string | undefined, key: string | undefined): string[] {
    if (key) return [toText(key, "key")];
    return source ? [keyOfSource(source, this.#settings.type), source] : [];
  }

  #disguise(message: string): string {
    const { locale, type, lengthen } = this.#settings;
    this.#alphabet ??= alphabetOf(locale);
    return pseudoLocalize(message, { alphabet: this.#alphabet, type, lengthen });
  }
}
