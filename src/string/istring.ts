import { toOptions } from "../base/arguments.js";
import { invalidArgument } from "../base/error.js";
import type { LocaleLike } from "../base/locale-like.js";
import type { LoadParams } from "../base/loader-contract.js";
import {
  isLocalizedText,
  type LocalizedText,
  pluralLocaleOfText,
  type TextLike,
  toText,
} from "../base/text.js";
import { type LoadOptions, promised, withoutResult } from "../loading/delivery.js";
import { deliverPlurals, orPackagedFile, type Overrides } from "../loading/plural-data.js";
import type { Task } from "../loading/task.js";
import type { PluralRuleSet } from "../locale/plural/rule-set.js";
import { environmentLocale, settings, tagOrDefault } from "../locale/settings.js";
import { forIntl, type LocaleTag, toTag } from "../locale/tag.js";
import type { Choice } from "../messages/syntaxes/choice/choices.js";
import {
  choicesOf,
  type FormatChoiceOptions,
  renderChoice,
} from "../messages/syntaxes/choice/format-choice.js";
import {
  type FormatOptions,
  renderTemplate,
  templateOf,
} from "../messages/syntaxes/choice/format.js";
import type { ChoiceValue } from "../messages/syntaxes/choice/select.js";
import type { Hint, MessageParams, TemplateText } from "../messages/syntaxes/choice/params.js";
import type { Message } from "../messages/tree/tree.js";
import { codePointAt, codePoints, isSurrogate, unitLength } from "../text/unicode/code-points.js";
import type { NormalizationForm } from "../text/unicode/normalization/form.js";
import { normalize, type NormalizeOptions } from "../text/unicode/normalization/normalize.js";
import { CodePointList } from "./code-point-list.js";
import { type Cursor, toCursor } from "./cursor.js";
import { NativeString } from "./native-string.js";
import { textToWrap } from "./own-text.js";
import { Prepared } from "./prepared.js";

/**
 * Options of the three classes. A constructor loads plural rules only if `sync` or `onLoad` is
 * given.
 *
 * @category Classes
 */
export interface IStringOptions<Instance = IString> extends LoadOptions<Instance> {
  /**
   * The string's locale. If it is missing, `null` or `""`, a copy of another `IString` keeps that
   * string's locale, and any other text gets the default locale.
   */
  locale?: LocaleLike | null;
  /** The locale whose plural rules apply, if not `locale`. Use it for an untranslated message. */
  pluralLocale?: LocaleLike;
}

/**
 * Receives the content of a locale's `plurals.json`, if it has one.
 *
 * @category Classes
 */
export type PluralsCallback = (rules: PluralRuleSet | undefined) => void;

const NO_OPTIONS: FormatChoiceOptions = {};

/** Loads the application's plural rules, and then returns `result`. */
function* after<Result>(overrides: Overrides, result: Result): Task<Result> {
  yield* overrides;
  return result;
}

/**
 * A string with a locale, which formats messages and stands in for a native string.
 *
 * @category Classes
 * @example
 * ```js
 * const files = new IString("one#{n} файл|few#{n} файла|#{n} файлов", { locale: "ru" });
 * files.formatChoice(3, { n: 3 }); // "3 файла"
 * ```
 */
export class IString<Source extends string = string> extends NativeString {
  /** Exists only for the type checker, which infers parameter names from it. */
  declare readonly "~source"?: Hint<Source>;
  /** Exists only for the type checker: this class, with no literal text. */
  declare readonly "~derived": IString;

  /** A copy of the text, because the JIT compiler does not inline the native `valueOf`. */
  readonly #text: string;
  /** `undefined` means the environment's locale, which is slow to find and often never needed. */
  #tag: LocaleTag | undefined;
  #pluralTag: LocaleTag | undefined;
  #template: Message | undefined;
  #choices: Choice[] | undefined;
  #codePoints: CodePointList | undefined;

  /**
   * Wraps a text.
   *
   * @param text - A string, or an object with its own `toString`. The default is the empty string.
   * @param options - The string's locale, and how to load plural rules for it.
   * @throws `INVALID_ARGUMENT` if `text` is any other value, such as a number or a plain object.
   *   `INVALID_LOCALE` for a malformed locale. `LOAD_FAILED`, `INVALID_DATA`, `INVALID_ENCODING` or
   *   `SYNC_UNSUPPORTED` if loading fails and there is no `onError`.
   * @example
   * ```js
   * const greeting = new IString("Grüß dich", { locale: "de-AT" });
   * `${greeting}!`; // "Grüß dich!"
   * ```
   */
  constructor(text?: Source | TemplateText<Source> | object | null, options?: IStringOptions) {
    const wrapped = typeof text === "string" ? text : textToWrap(text);
    super(wrapped);
    this.#text = wrapped;
    if (options instanceof Prepared) {
      this.#tag = options.tag;
      this.#pluralTag = options.pluralTag;
      this.#template = options.template;
      return;
    }
    const given = toOptions(options);
    this.#tag = settings().locale;
    if (given.locale != null && given.locale !== "") this.#tag = toTag(given.locale);
    else if (typeof text === "object" && isLocalizedText(text)) this.#copyLocales(text);
    if (given.pluralLocale !== undefined) this.#pluralTag = toTag(given.pluralLocale);

    if (given.onLoad || given.sync !== undefined) {
      void deliverPlurals(this.#pluralLocale, given, (overrides) => after(overrides, this));
    }
  }

  /**
   * Creates a string after loading the application's plural rules for its locale, if there are any.
   * It works with any loader, synchronous or not.
   *
   * @param text - As for the constructor.
   * @param options - As for the constructor, without `sync`.
   * @throws The promise rejects with the constructor's errors, even if `onError` is given.
   * @example
   * ```js
   * const days = await IString.create("one#{n} day|#{n} days", { locale: "en" });
   * days.formatChoice(1, { n: 1 }); // "1 day"
   * ```
   */
  static create<Instance extends IString>(
    this: new (text?: TextLike | null, options?: IStringOptions) => Instance,
    text?: TextLike | object | null,
    options?: Omit<IStringOptions<Instance>, "sync">,
  ): Promise<Instance> {
    return promised(options, (loading) => new this(text as TextLike, loading as IStringOptions));
  }

  /**
   * Whether a text's first UTF-16 unit is a surrogate, high or low.
   *
   * @param character - Only its first UTF-16 unit is tested.
   * @throws `INVALID_ARGUMENT` if `character` is not a string.
   * @example
   * ```js
   * IString.isSurrogate("😀"); // true
   * IString.isSurrogate("a"); // false
   * ```
   */
  static isSurrogate(character: TextLike): boolean {
    return isSurrogate(toText(character, "character").charCodeAt(0));
  }

  /**
   * The character that has a code point, as a native string.
   *
   * @param codePoint - An integer from 0 to 0x10FFFF.
   * @throws `INVALID_ARGUMENT` for any other value.
   * @example
   * ```js
   * IString.fromCodePoint(0x1f600); // "😀"
   * ```
   */
  static fromCodePoint(codePoint: number): string {
    if (Number.isInteger(codePoint) && codePoint >= 0 && codePoint <= 0x10ffff) {
      return String.fromCodePoint(codePoint);
    }
    throw invalidArgument("a code point", "an integer from 0 to 0x10FFFF", codePoint);
  }

  /**
   * The code point that begins at an index of a text, or -1 if the index is out of range.
   *
   * @param text - `null` and `undefined` count as the empty string.
   * @param index - In UTF-16 units. The default is 0.
   * @throws `INVALID_ARGUMENT` if `text` is not a string.
   * @example
   * ```js
   * IString.toCodePoint("a😀", 1); // 0x1f600
   * ```
   */
  static toCodePoint(text: TextLike | null | undefined, index = 0): number {
    return toText(text ?? "").codePointAt(index) ?? -1;
  }

  /**
   * Loads a locale's `plurals.json`. If the application's loader has the file, its rules override
   * the built-in rules from then on, for every string and function.
   *
   * @param sync - `true` loads before returning, and `false` returns a promise. If it is left out
   *   and the loader is asynchronous, the call returns a promise if `onLoad` is given, and
   *   otherwise skips that loader.
   * @param locale - The default is the default locale.
   * @param loadParams - Passed to the loader unchanged.
   * @param onLoad - Called with the file's content.
   * @param onError - Called in place of `onLoad` if loading fails.
   * @returns The file's content, or a promise of it.
   * @throws `INVALID_LOCALE` for a malformed locale. `LOAD_FAILED`, `INVALID_DATA`,
   *   `INVALID_ENCODING` or `SYNC_UNSUPPORTED` if loading fails and there is no `onError`.
   * @example
   * ```js
   * Object.keys(IString.loadPlurals(true, "ru")); // ["one", "few", "many"]
   * ```
   */
  static loadPlurals(
    sync?: boolean,
    locale?: LocaleLike,
    loadParams?: LoadParams,
    onLoad?: PluralsCallback,
    onError?: (error: Error) => void,
  ): PluralRuleSet | undefined | Promise<PluralRuleSet | undefined> {
    const tag = tagOrDefault(locale ?? undefined);
    return deliverPlurals(tag, { sync, loadParams, onLoad, onError }, orPackagedFile);
  }

  get #locale(): LocaleTag {
    return this.#tag ?? environmentLocale();
  }

  get #pluralLocale(): LocaleTag {
    return this.#pluralTag ?? this.#locale;
  }

  #copyLocales(from: LocalizedText): void {
    const isOurs = #tag in from;
    this.#tag = isOurs ? from.#tag : toTag(from.getLocale());
    this.#pluralTag = isOurs ? from.#pluralTag : toTag(pluralLocaleOfText(from) as string);
  }

  /** The text, as a native string. */
  override valueOf(): string {
    return this.#text;
  }

  /**
   * The tag of the locale whose plural rules apply. For an untranslated message, that is the source
   * locale.
   *
   * @example
   * ```js
   * new IString("one#file|#files", { locale: "ja", pluralLocale: "en" }).getPluralLocale(); // "en"
   * ```
   */
  getPluralLocale(): string {
    return this.#pluralLocale.spec;
  }

  /**
   * The string's locale tag, in canonical form.
   *
   * @example
   * ```js
   * new IString("Olá", { locale: "pt_br" }).getLocale(); // "pt-BR"
   * ```
   */
  getLocale(): string {
    return this.#locale.spec;
  }

  /**
   * Changes the string's locale at once, and loads the application's plural rules for it.
   *
   * @param locale - The new locale. It also replaces the string's `pluralLocale`.
   * @param sync - As for {@link IString.loadPlurals}.
   * @param loadParams - Passed to the loader unchanged.
   * @param onLoad - Called with the content of the locale's `plurals.json`.
   * @param onError - Called in place of `onLoad` if loading fails.
   * @returns A promise, if it loads asynchronously.
   * @throws `INVALID_LOCALE` for a malformed locale. `LOAD_FAILED`, `INVALID_DATA`,
   *   `INVALID_ENCODING` or `SYNC_UNSUPPORTED` if loading fails and there is no `onError`.
   * @example
   * ```js
   * const form = new IString("one#singular|#plural", { locale: "en" });
   * form.formatChoice(0); // "plural"
   * form.setLocale("fr");
   * form.formatChoice(0); // "singular"
   * ```
   */
  setLocale(
    locale: LocaleLike,
    sync?: boolean,
    loadParams?: LoadParams,
    onLoad?: PluralsCallback,
    onError?: (error: Error) => void,
  ): void | Promise<void> {
    this.#tag = toTag(locale);
    this.#pluralTag = undefined;
    // The package's own file is loaded only for `onLoad`: it repeats the built-in rules.
    const around = onLoad ? orPackagedFile : (overrides: Overrides) => overrides;
    return withoutResult(deliverPlurals(this.#tag, { sync, loadParams, onLoad, onError }, around));
  }

  // The two formatting methods are generic only so that strings with different placeholder names
  // stay assignable to each other.

  /**
   * Replaces each `{name}` by its value. See {@link format}.
   *
   * @param params - The values, by placeholder name. A placeholder without a value stays in the
   *   text.
   * @param options - Whether to isolate the values' direction, and to localize numbers.
   * @throws `INVALID_ARGUMENT` if `params` or `options` is not an object. `INVALID_LOCALE` for a
   *   malformed locale.
   * @example
   * ```js
   * new IString("Hello, {name}!").format({ name: "Ada" }); // "Hello, Ada!"
   * ```
   */
  format<Text extends string = Source>(
    params?: MessageParams<Text>,
    options?: FormatOptions,
  ): string {
    this.#template ??= templateOf(this.valueOf());
    return renderTemplate(this.#template, this, params, options);
  }

  /**
   * Picks one of the choices in `selector#text|selector#text` by the plural rules of the string's
   * locale, and formats it. See {@link formatChoice}.
   *
   * @param selector - The value to choose by, or an array of values for selectors such as
   *   `one,few`.
   * @param params - The values, by placeholder name.
   * @param options - The plural type, and how to format. A boolean, which ilib takes here, is
   *   ignored.
   * @returns The formatted choice, or `""` if no choice matches and there is no default.
   * @throws `SYNTAX_ERROR` if the choices are malformed. `INVALID_ARGUMENT` for an invalid argument
   *   or option. `INVALID_LOCALE` for a malformed locale.
   * @example
   * ```js
   * const files = new IString("0#no files|one#{n} file|#{n} files", { locale: "en" });
   * files.formatChoice(0); // "no files"
   * files.formatChoice(2, { n: 2 }); // "2 files"
   * ```
   */
  formatChoice<Text extends string = Source>(
    selector: ChoiceValue | readonly ChoiceValue[],
    params?: MessageParams<Text>,
    options?: FormatChoiceOptions | boolean,
  ): string {
    const given =
      options === undefined || typeof options === "boolean" ? NO_OPTIONS : toOptions(options);
    const tag = given.locale === undefined ? this.#pluralLocale : toTag(given.locale);
    this.#choices ??= choicesOf(this.valueOf());
    return renderChoice(this.#choices, this, selector, params, tag, given);
  }

  /**
   * The string in a Unicode normalization form, with the same class and locale. See
   * {@link normalize}.
   *
   * @param form - In either letter case. The default is NFC.
   * @param options - Chooses between the host's normalizer and the library's tables.
   * @throws `INVALID_ARGUMENT` for an unknown form or engine.
   * @example
   * ```js
   * new IString("ﬁ²").normalize("nfkc").toString(); // "fi2"
   * ```
   */
  normalize(
    form?: NormalizationForm | LocalizedText,
    options?: NormalizeOptions,
  ): this["~derived"] {
    return this.withText(normalize(this.valueOf(), form, options));
  }

  /**
   * The code point at an index, or -1 if the index is out of range.
   *
   * @param index - Counts code points, unlike the index of the native method. The default is 0.
   * @example
   * ```js
   * new IString("😀a").codePointAt(1); // 0x61
   * ```
   */
  codePointAt(index = 0): number {
    this.#codePoints ??= new CodePointList(this.valueOf());
    return this.#codePoints.at(Math.trunc(index) || 0);
  }

  /**
   * The number of code points.
   *
   * @example
   * ```js
   * new IString("😀a").codePointLength(); // 2
   * ```
   */
  codePointLength(): number {
    this.#codePoints ??= new CodePointList(this.valueOf());
    return this.#codePoints.length;
  }

  /** As the native method, in the string's locale unless another is given. */
  localeCompare(
    other: TextLike,
    locales?: Intl.LocalesArgument,
    options?: Intl.CollatorOptions,
  ): number {
    return this.valueOf().localeCompare(
      String(other),
      locales ?? forIntl(this.#locale.spec),
      options,
    );
  }

  /** As the native method, in the string's locale unless another is given. */
  toLocaleLowerCase(locales?: Intl.LocalesArgument): this["~derived"] {
    return this.withText(this.valueOf().toLocaleLowerCase(locales ?? forIntl(this.#locale.spec)));
  }

  /** As the native method, in the string's locale unless another is given. */
  toLocaleUpperCase(locales?: Intl.LocalesArgument): this["~derived"] {
    return this.withText(this.valueOf().toLocaleUpperCase(locales ?? forIntl(this.#locale.spec)));
  }

  /**
   * Iterates over the characters: code points here, whole graphemes in {@link GlyphString}.
   *
   * @example
   * ```js
   * [...new IString("a😀")]; // ["a", "😀"]
   * ```
   */
  [Symbol.iterator](): IterableIterator<string> {
    return this.valueOf()[Symbol.iterator]();
  }

  /**
   * Calls a function with each character, in the way that `for…of` iterates.
   *
   * @param callback - Gets a code point as a string, or in a {@link GlyphString}, a grapheme.
   * @example
   * ```js
   * const characters = [];
   * new IString("a😀").forEach((character) => characters.push(character));
   * characters; // ["a", "😀"]
   * ```
   */
  forEach(callback: (character: string) => void): void {
    for (const character of this) callback(character);
  }

  /**
   * Calls a function with each code point.
   *
   * @param callback - Gets the code point as a number.
   * @example
   * ```js
   * const codePoints = [];
   * new IString("a😀").forEachCodePoint((codePoint) => codePoints.push(codePoint));
   * codePoints; // [0x61, 0x1f600]
   * ```
   */
  forEachCodePoint(callback: (codePoint: number) => void): void {
    const text = this.valueOf();
    for (let offset = 0; offset < text.length;) {
      const codePoint = codePointAt(text, offset);
      callback(codePoint);
      offset += unitLength(codePoint);
    }
  }

  /**
   * Steps through the code points, as numbers. Past the end, `next()` gives -1.
   *
   * @example
   * ```js
   * const cursor = new IString("😀").iterator();
   * cursor.next(); // 0x1f600
   * cursor.next(); // -1
   * ```
   */
  iterator(): Cursor<number, -1> {
    return toCursor(codePoints(this.valueOf()), -1 as const);
  }

  /**
   * Steps through the characters, in the way that `for…of` iterates. Past the end, `next()` gives
   * `undefined`.
   *
   * @example
   * ```js
   * const cursor = new IString("😀").charIterator();
   * cursor.next(); // "😀"
   * cursor.hasNext(); // false
   * ```
   */
  charIterator(): Cursor<string, undefined> {
    return toCursor(this[Symbol.iterator](), undefined);
  }

  /** A string of this class and locale, with other text. The base class calls it too. */
  private withText(text: string): this["~derived"] {
    const derived = new (this.constructor as new (text: string) => this)(text);
    derived.#tag = this.#tag;
    derived.#pluralTag = this.#pluralTag;
    return derived;
  }
}
