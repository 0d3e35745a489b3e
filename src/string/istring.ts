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

/** Options of the three classes. A constructor loads only if `sync` or `onLoad` is given. */
export interface IStringOptions<Instance = IString> extends LoadOptions<Instance> {
  /** The string's locale. Without one, or with `null` or `""`, that of the text it copies, else the default locale. */
  locale?: LocaleLike | null;
  /** Whose plural rules apply, if not those of `locale`: for a message that is not translated yet. */
  pluralLocale?: LocaleLike;
}

/** Receives the content of a locale's `plurals.json`, if it has one. */
export type PluralsCallback = (rules: PluralRuleSet | undefined) => void;

const NO_OPTIONS: FormatChoiceOptions = {};

/** Loads the overrides, and then gives `result`. */
function* after<Result>(overrides: Overrides, result: Result): Task<Result> {
  yield* overrides;
  return result;
}

/**
 * A string with a locale, which formats messages and stands in for a native string.
 *
 * @example
 * const files = new IString("one#{n} файл|few#{n} файла|#{n} файлов", { locale: "ru" });
 * files.formatChoice(3, { n: 3 }); // "3 файла"
 */
export class IString<Source extends string = string> extends NativeString {
  /** Exists only for the type checker, which infers parameter names from it. */
  declare readonly "~source"?: Hint<Source>;
  /** Exists only for the type checker: this class, with no literal text. */
  declare readonly "~derived": IString;

  /** The native `valueOf` is a call that the compiler does not inline. */
  readonly #text: string;
  /** Unset stands for the environment's locale, which is slow to find and often never needed. */
  #tag: LocaleTag | undefined;
  #pluralTag: LocaleTag | undefined;
  #template: Message | undefined;
  #choices: Choice[] | undefined;
  #codePoints: CodePointList | undefined;

  /** Wraps a text, or an object with its own `toString`; without one, the empty string. */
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

  /** Makes a string once the application's plural rules for its locale, if any, are loaded. */
  static create<Instance extends IString>(
    this: new (text?: TextLike | null, options?: IStringOptions) => Instance,
    text?: TextLike | object | null,
    options?: Omit<IStringOptions<Instance>, "sync">,
  ): Promise<Instance> {
    return promised(options, (loading) => new this(text as TextLike, loading as IStringOptions));
  }

  /** Whether a text's first UTF-16 unit is a surrogate, high or low. */
  static isSurrogate(character: TextLike): boolean {
    return isSurrogate(toText(character, "character").charCodeAt(0));
  }

  /** The character with a code point, as a native string. */
  static fromCodePoint(codePoint: number): string {
    if (Number.isInteger(codePoint) && codePoint >= 0 && codePoint <= 0x10ffff) {
      return String.fromCodePoint(codePoint);
    }
    throw invalidArgument("a code point", "an integer from 0 to 0x10FFFF", codePoint);
  }

  /** The code point that begins at a UTF-16 index of a text, or -1 if that is out of range. */
  static toCodePoint(text: TextLike | null | undefined, index = 0): number {
    return toText(text ?? "").codePointAt(index) ?? -1;
  }

  /**
   * Loads a locale's `plurals.json`. One from the application's loader overrides the built-in rules
   * from then on, for every string and function.
   *
   * @returns The file's content; if `sync` is false, a promise of it.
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

  /** The tag whose plural rules apply: the source language's for an untranslated message. */
  getPluralLocale(): string {
    return this.#pluralLocale.spec;
  }

  /** The string's locale tag. */
  getLocale(): string {
    return this.#locale.spec;
  }

  /**
   * Changes the string's locale at once, and loads the application's plural rules for it.
   *
   * @returns A promise, if `sync` is false.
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
    // Only a listener has a use for the package's file.
    const around = onLoad ? orPackagedFile : (overrides: Overrides) => overrides;
    return withoutResult(deliverPlurals(this.#tag, { sync, loadParams, onLoad, onError }, around));
  }

  // The two formatting methods are generic only so that strings with different names stay
  // assignable to each other.

  /** Replaces each `{name}` by its value. See {@link format}. */
  format<Text extends string = Source>(
    params?: MessageParams<Text>,
    options?: FormatOptions,
  ): string {
    this.#template ??= templateOf(this.valueOf());
    return renderTemplate(this.#template, this, params, options);
  }

  /**
   * Picks a choice by the rules of the string's locale, and formats it. See {@link formatChoice}.
   * A boolean in place of the options, as ilib has it, is ignored.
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

  /** The string in a normalization form, NFC unless another is given. See {@link normalize}. */
  normalize(
    form?: NormalizationForm | LocalizedText,
    options?: NormalizeOptions,
  ): this["~derived"] {
    return this.withText(normalize(this.valueOf(), form, options));
  }

  /** Unlike the native method, `index` counts code points, and out of range the result is -1. */
  codePointAt(index = 0): number {
    this.#codePoints ??= new CodePointList(this.valueOf());
    return this.#codePoints.at(Math.trunc(index) || 0);
  }

  /** The number of code points. */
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

  /** Iterates over the characters: code points here, whole graphemes in {@link GlyphString}. */
  [Symbol.iterator](): IterableIterator<string> {
    return this.valueOf()[Symbol.iterator]();
  }

  /** Calls back with each character, as `for…of` gives them. */
  forEach(callback: (character: string) => void): void {
    for (const character of this) callback(character);
  }

  /** Calls back with each code point, as a number. */
  forEachCodePoint(callback: (codePoint: number) => void): void {
    const text = this.valueOf();
    for (let offset = 0; offset < text.length;) {
      const codePoint = codePointAt(text, offset);
      callback(codePoint);
      offset += unitLength(codePoint);
    }
  }

  /** Steps through the code points, as numbers. Past the end, `next()` gives -1. */
  iterator(): Cursor<number, -1> {
    return toCursor(codePoints(this.valueOf()), -1 as const);
  }

  /** Steps through the characters, as `for…of` gives them. Past the end, `next()` gives `undefined`. */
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
