import { oneOf, toOptions } from "../../base/arguments.js";
import type { LocaleLike } from "../../base/locale-like.js";
import type { LoaderLike } from "../../base/loader-contract.js";
import { isText, type TextLike, toText } from "../../base/text.js";
import { deliver, type LoadOptions, promised } from "../../loading/delivery.js";
import { pinParams } from "../../loading/load-params.js";
import { checkRelativePath } from "../../loading/paths.js";
import type { Task } from "../../loading/task.js";
import { Locale } from "../../locale/locale.js";
import { IString, type IStringOptions } from "../../string/istring.js";
import { loadBundle } from "./load-bundle.js";
import { BundleMessages, type BundleSettings } from "./bundle-messages.js";
import type { EscapeMode } from "./escape.js";
import type { CatalogSource } from "./catalog-files.js";
import { DEFAULT_NAME } from "./file-paths.js";
import { locateBundle } from "./choose-loader.js";
import type { ResourceType } from "./pseudo.js";

/**
 * Options of {@link ResBundle}. It loads synchronously unless `sync` is false.
 *
 * @category Messages
 */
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
  /** The format of the messages. The default is `"text"`. */
  type?: ResourceType;
  /** What an untranslated message becomes. The default is `"source"`. */
  missing?: "source" | "pseudo" | "empty";
  /** Whether pseudo-localized messages are made longer, as translations tend to be. */
  lengthen?: boolean;
  /** Whether an empty translation is shown. By default it counts as untranslated. */
  keepEmpty?: boolean;
}

const TYPES: readonly ResourceType[] = [
  "text",
  "html",
  "xml",
  "raw",
  "c",
  "ruby",
  "template",
  "js",
];

/**
 * The translations of one locale.
 *
 * @category Messages
 * @example
 * const bundle = await ResBundle.create({ locale: "de-CH", basePath: "locales" });
 * bundle.getString("Hello, {name}").format({ name: "Ada" });
 */
export class ResBundle {
  readonly #name: string;
  readonly #settings: BundleSettings;
  #messages: BundleMessages;

  /**
   * Loads the catalogs. Until an asynchronous load is done, no message is translated.
   *
   * @param options - The locale, where the catalogs are, and how to load them.
   * @throws `INVALID_ARGUMENT` for an invalid option. `INVALID_LOCALE` for a malformed locale.
   *   `LOAD_FAILED`, `INVALID_DATA`, `INVALID_ENCODING` or `SYNC_UNSUPPORTED` if loading fails and
   *   there is no `onError`.
   */
  constructor(options?: ResBundleOptions) {
    const given = toOptions(options);
    const locale = new Locale(given.locale);
    const sourceLocale = new Locale(given.sourceLocale ?? "en-US");
    this.#name = checkRelativePath(given.name ?? DEFAULT_NAME);
    this.#settings = {
      locale,
      sourceLocale,
      type: oneOf("type", given.type, TYPES),
      missing: oneOf("missing", given.missing, ["source", "pseudo", "empty"]),
      lengthen: Boolean(given.lengthen),
      keepEmpty: Boolean(given.keepEmpty),
    };
    this.#messages = new BundleMessages(this.#settings, { own: [], source: [] });
    const source = {
      ...locateBundle(given),
      name: this.#name,
      params: pinParams(given.loadParams),
    };
    void deliver(this.#load(source), given);
  }

  /**
   * Creates a bundle after loading its catalogs. It works with any loader, synchronous or not.
   *
   * @param options - As for the constructor, without `sync`.
   * @throws The promise rejects with the constructor's errors, even if `onError` is given.
   */
  static create(options?: Omit<ResBundleOptions, "sync">): Promise<ResBundle> {
    return promised(options, (loading) => new this(loading));
  }

  *#load(source: CatalogSource): Task<this> {
    const { locale, sourceLocale } = this.#settings;
    const layers = yield* loadBundle(source, locale, sourceLocale);
    this.#messages = new BundleMessages(this.#settings, layers);
    return this;
  }

  /**
   * The translation of a message, in the bundle's locale.
   *
   * @param source - The source text. Without `key`, it is also the key, with its white space
   *   collapsed. The option `missing` decides what is returned if there is no translation.
   * @param key - The message's key in the catalog.
   * @param escapeMode - How to escape the result. By default it is not escaped.
   * @throws `INVALID_ARGUMENT` if `source` or `key` is not a string, or the mode is unknown.
   */
  getString<Source extends string>(
    source: Source,
    key?: string,
    escapeMode?: EscapeMode,
  ): IString<Source>;
  /**
   * The translation of a message whose source text is an `IString`.
   *
   * @param source - Without `key`, its text is also the key.
   * @param key - The message's key in the catalog.
   * @param escapeMode - How to escape the result. By default it is not escaped.
   */
  getString(source: TextLike, key?: string, escapeMode?: EscapeMode): IString;
  /**
   * The translation of each of several source texts.
   *
   * @param sources - Each is its own key.
   * @param key - Leave it out: a key would be used for every item.
   * @param escapeMode - How to escape each result. By default they are not escaped.
   */
  getString(sources: readonly string[], key?: string, escapeMode?: EscapeMode): IString[];
  /**
   * Translates the strings of an array.
   *
   * @param sources - Items that are not strings are returned unchanged.
   * @param key - Leave it out: a key would be used for every item.
   * @param escapeMode - How to escape each result. By default they are not escaped.
   */
  getString<Item>(
    sources: readonly Item[],
    key?: string,
    escapeMode?: EscapeMode,
  ): (IString | Exclude<Item, TextLike>)[];
  /**
   * The translation of a message whose source text may be missing.
   *
   * @param source - Without it there is no fallback, so an unknown key gives `undefined`.
   * @param key - The message's key in the catalog.
   * @param escapeMode - How to escape the result. By default it is not escaped.
   */
  getString(source?: TextLike, key?: string, escapeMode?: EscapeMode): IString | undefined;
  getString(
    source?: TextLike | readonly unknown[],
    key?: string,
    escapeMode?: EscapeMode,
  ): IString | unknown[] | undefined {
    if (Array.isArray(source)) {
      return source.map((item: unknown) =>
        isText(item) ? this.getString(item, key, escapeMode) : item,
      );
    }
    const text = source == null ? undefined : toText(source, "source");
    const prepared = this.#messages.get(text, key, escapeMode);
    return prepared && new IString(prepared.message, prepared as IStringOptions);
  }

  /**
   * Like {@link getString}, but returns a native string, which has no locale.
   *
   * @param source - The source text. Without `key`, it is also the key.
   * @param key - The message's key in the catalog.
   * @param escapeMode - How to escape the result. By default it is not escaped.
   * @throws `INVALID_ARGUMENT` if `source` or `key` is not a string, or the mode is unknown.
   */
  getStringJS(source: TextLike, key?: string, escapeMode?: EscapeMode): string;
  /**
   * The translation of each of several source texts, as native strings.
   *
   * @param sources - Each is its own key.
   * @param key - Leave it out: a key would be used for every item.
   * @param escapeMode - How to escape each result. By default they are not escaped.
   */
  getStringJS(sources: readonly string[], key?: string, escapeMode?: EscapeMode): string[];
  /**
   * Translates the strings of an array.
   *
   * @param sources - Items that are not strings are returned unchanged.
   * @param key - Leave it out: a key would be used for every item.
   * @param escapeMode - How to escape each result. By default they are not escaped.
   */
  getStringJS<Item>(
    sources: readonly Item[],
    key?: string,
    escapeMode?: EscapeMode,
  ): (string | Exclude<Item, TextLike>)[];
  /**
   * The translation of a message whose source text may be missing.
   *
   * @param source - Without it there is no fallback, so an unknown key gives `undefined`.
   * @param key - The message's key in the catalog.
   * @param escapeMode - How to escape the result. By default it is not escaped.
   */
  getStringJS(source?: TextLike, key?: string, escapeMode?: EscapeMode): string | undefined;
  getStringJS(
    source?: TextLike | readonly unknown[],
    key?: string,
    escapeMode?: EscapeMode,
  ): string | unknown[] | undefined {
    if (source === undefined && key === undefined) return undefined;
    const found = this.getString(source as TextLike, key, escapeMode) as
      IString | unknown[] | undefined;
    return Array.isArray(found)
      ? found.map((item) => (isText(item) ? item.toString() : item))
      : found?.toString();
  }

  /**
   * Whether the locale's catalogs have a message. It is looked up as in {@link getString}.
   *
   * @param source - The source text, which is the key if `key` is left out.
   * @param key - The message's key in the catalog.
   * @throws `INVALID_ARGUMENT` if `source` or `key` is not a string.
   */
  containsKey(source?: TextLike, key?: string): boolean {
    const text = source == null ? undefined : toText(source, "source");
    return this.#messages.has(text, key);
  }

  /** A copy of the locale's catalogs, merged. */
  getResObj(): Record<string, unknown> {
    return this.#messages.merged();
  }

  /** The locale that the bundle translates to. */
  getLocale(): Locale {
    return this.#settings.locale;
  }

  /** The name of the bundle's files. */
  getName(): string {
    return this.#name;
  }

  /** The format of the bundle's messages: the option `type`. */
  getType(): ResourceType {
    return this.#settings.type;
  }
}
