import { oneOf, toOptions } from "../base/arguments.js";
import type { LocaleLike } from "../base/language-tag.js";
import type { LoaderLike } from "../base/loader-contract.js";
import { type TextLike, toText } from "../base/text.js";
import {
  all,
  andThen,
  deliver,
  type LoadOptions,
  type MaybePromise,
  promised,
} from "../loading/delivery.js";
import { mergeData } from "../loading/merge.js";
import { checkRelativePath } from "../loading/paths.js";
import { loadPluralOverrides } from "../loading/plural-data.js";
import { Locale } from "../locale/locale.js";
import { IString } from "../string/istring.js";
import { type Catalog, findMessage } from "./catalog.js";
import { escapeMessage, type EscapeMode, keyOfSource } from "./escape.js";
import { type CatalogSource, DEFAULT_NAME, type Layer, loadLayers } from "./layers.js";
import { isTranslated } from "./levels.js";
import { locateBundle } from "./location.js";
import { alphabetOf } from "./pseudo-alphabets.js";
import { pseudoLocalize, type ResourceType } from "./pseudo.js";

/** Options of {@link ResBundle}. It loads synchronously unless `sync` is false. */
export interface ResBundleOptions extends LoadOptions<ResBundle> {
  /** The locale to translate to. The default is the default locale. */
  locale?: LocaleLike;
  /** The language that the application is written in. The default is `en-US`. */
  sourceLocale?: LocaleLike;
  /** The name of the files, without `.json`. The default is `"strings"`. */
  name?: string;
  /** A directory inside the loader's root. With no loader, a directory or a URL to read from. */
  basePath?: string;
  /** Serves this bundle in place of the default loader. */
  loader?: LoaderLike;
  /** What the messages are written in. The default is `"text"`. */
  type?: ResourceType;
  /** What an untranslated message becomes. The default is `"source"`. */
  missing?: "source" | "pseudo" | "empty";
  /** Whether pseudo-localized messages are made longer, as translations tend to be. */
  lengthen?: boolean;
}

interface Found {
  message: string;
  isTranslated: boolean;
}

const TYPES: readonly ResourceType[] = ["text", "html", "xml", "raw", "c", "ruby", "template"];

/**
 * The translations of one locale.
 *
 * @example
 * const bundle = await ResBundle.create({ locale: "de-CH", basePath: "locales" });
 * bundle.getString("Hello, {name}").format({ name: "Ada" });
 */
export class ResBundle {
  readonly #locale: Locale;
  readonly #sourceLocale: Locale;
  readonly #name: string;
  readonly #type: ResourceType;
  readonly #missing: NonNullable<ResBundleOptions["missing"]>;
  readonly #lengthen: boolean;
  readonly #isPseudo: boolean;
  #alphabet: string | undefined;
  /** From specific to general. */
  #layers: Layer[] = [];
  #sourceLayers: Layer[] = [];

  /** Loads the catalogs. Until an asynchronous load is done, no message is translated. */
  constructor(options?: ResBundleOptions) {
    const given = toOptions(options);
    this.#locale = new Locale(given.locale);
    this.#sourceLocale = new Locale(given.sourceLocale ?? "en-US");
    this.#name = checkRelativePath(given.name ?? DEFAULT_NAME);
    this.#type = oneOf("type", given.type, TYPES);
    this.#missing = oneOf("missing", given.missing, ["source", "pseudo", "empty"]);
    this.#lengthen = Boolean(given.lengthen);
    this.#isPseudo = this.#locale.isPseudo();
    const { sync, loadParams } = given;
    const source = { ...locateBundle(given), name: this.#name, sync: sync !== false, loadParams };
    void deliver(() => this.#load(source), given);
  }

  /** Makes a bundle once its catalogs are loaded, with any kind of loader. */
  static create(options?: Omit<ResBundleOptions, "sync">): Promise<ResBundle> {
    return promised(options, (loading) => new this(loading));
  }

  #load(source: CatalogSource): MaybePromise<this> {
    const locales = [this.#isPseudo ? this.#sourceLocale : this.#locale, this.#sourceLocale];
    // A synchronous bundle with its own loader does not insist that the default one is synchronous.
    const request = { sync: source.sync ? undefined : false, loadParams: source.loadParams };
    const loadLocale = (locale: Locale): MaybePromise<Layer[]> =>
      andThen(loadLayers(source, locale), (layers) =>
        andThen(loadPluralOverrides(locale, request), () => layers),
      );
    return andThen(all(locales.map(loadLocale)), (chains) => {
      [this.#layers, this.#sourceLayers] = chains.map((chain) => chain.reverse());
      return this;
    });
  }

  /**
   * The translation of a message, in the bundle's locale. It is found by `key`, or else by `source`
   * with its white space collapsed.
   */
  getString<Source extends string>(
    source: Source,
    key?: string,
    escapeMode?: EscapeMode,
  ): IString<Source>;
  /** The same, for a source that is an `IString`. */
  getString(source: TextLike, key?: string, escapeMode?: EscapeMode): IString;
  /** The translation of each of several source texts. */
  getString(sources: readonly string[], key?: string, escapeMode?: EscapeMode): IString[];
  /** Without a source text there is nothing to fall back on, so an unknown key gives `undefined`. */
  getString(source?: TextLike, key?: string, escapeMode?: EscapeMode): IString | undefined;
  getString(
    source?: TextLike | readonly string[],
    key?: string,
    escapeMode?: EscapeMode,
  ): IString | IString[] | undefined {
    if (Array.isArray(source))
      return source.map((text: string) => this.getString(text, key, escapeMode));
    const found = this.#translate(source == null ? undefined : toText(source, "source"), key);
    if (!found) return undefined;
    return new IString(escapeMessage(found.message, escapeMode, this.#type), {
      locale: this.#locale,
      pluralLocale: found.isTranslated ? undefined : this.#sourceLocale,
    });
  }

  /** {@link getString} as a native string, which has no locale. */
  getStringJS(source: TextLike, key?: string, escapeMode?: EscapeMode): string;
  /** The translation of each of several source texts, as native strings. */
  getStringJS(sources: readonly string[], key?: string, escapeMode?: EscapeMode): string[];
  /** Without a source text, an unknown key gives `undefined`. */
  getStringJS(source?: TextLike, key?: string, escapeMode?: EscapeMode): string | undefined;
  getStringJS(
    source?: TextLike | readonly string[],
    key?: string,
    escapeMode?: EscapeMode,
  ): string | string[] | undefined {
    if (source === undefined && key === undefined) return undefined;
    const found = this.getString(source as TextLike, key, escapeMode) as
      IString | IString[] | undefined;
    return Array.isArray(found) ? found.map(String) : found?.toString();
  }

  /** Whether the locale's catalogs have a message, as {@link getString} would look for it. */
  containsKey(source?: TextLike, key?: string): boolean {
    return (
      this.#find(this.#layers, source == null ? undefined : toText(source, "source"), key) !==
      undefined
    );
  }

  /** A copy of the locale's catalogs, merged. */
  getResObj(): Record<string, unknown> {
    return this.#layers.reduceRight<Catalog>(
      (merged, { catalog }) => mergeData(merged, catalog, true),
      {},
    );
  }

  /** The locale that the bundle translates to. */
  getLocale(): Locale {
    return this.#locale;
  }

  /** The name of the bundle's files. */
  getName(): string {
    return this.#name;
  }

  /** What the bundle's messages are written in. */
  getType(): ResourceType {
    return this.#type;
  }

  #translate(source: string | undefined, key: string | undefined): Found | undefined {
    if (!source && !key) return { message: "", isTranslated: true };
    const found = this.#isPseudo ? undefined : this.#find(this.#layers, source, key);
    if (found) return found;

    const missing = this.#isPseudo ? "pseudo" : this.#missing;
    const original =
      missing === "empty" ? "" : (this.#find(this.#sourceLayers, source, key)?.message ?? source);
    const message = missing === "pseudo" ? this.#disguise(original || (key as string)) : original;
    return message === undefined ? undefined : { message, isTranslated: false };
  }

  #find(layers: Layer[], source: string | undefined, key: string | undefined): Found | undefined {
    const keys = key
      ? [toText(key, "key")]
      : source
        ? [keyOfSource(source, this.#type), source]
        : [];
    for (const { level, catalog } of layers) {
      for (const candidate of keys) {
        const message = findMessage(catalog, candidate);
        if (message !== undefined) return { message, isTranslated: isTranslated(level) };
      }
    }
    return undefined;
  }

  #disguise(message: string): string {
    this.#alphabet ??= alphabetOf(this.#locale);
    return pseudoLocalize(message, {
      alphabet: this.#alphabet,
      type: this.#type,
      lengthen: this.#lengthen,
    });
  }
}
