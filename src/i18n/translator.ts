import { BoundedCache } from "../base/bounded-cache.js";
import { IStringError } from "../base/error.js";
import { type TextLike, toText } from "../base/text.js";
import { directionOf } from "../locale/direction.js";
import { settings } from "../locale/settings.js";
import type { Tag } from "../locale/tag.js";
import type { Formats } from "../message/named-formats.js";
import { renderRich } from "../message/render-rich.js";
import { render } from "../message/render.js";
import type { SyntaxRules } from "../message/syntax.js";
import { richFormOf } from "../message/tags.js";
import type { Context, Message } from "../message/tree.js";
import { lookUp, toParams } from "../message/values.js";
import type { Reports } from "./reports.js";
import type { Book, Books } from "./shelf.js";
import type { Translator } from "./types.js";

/** What all of an application's translators share. */
export interface Setup extends Pick<Context, "timeZone" | "isolate" | "localizeNumbers"> {
  syntax: SyntaxRules;
  formats: Formats | undefined;
  names: readonly string[];
  sourceTag: Tag;
  reports: Reports;
}

/** What was loaded for a locale. */
export interface Loaded {
  tag: Tag;
  names: readonly string[];
  /** From specific to general: the locale's own and its parents', and then the source locale's. */
  shelves: Books[];
  ownCount: number;
}

/** A message that is ready to format. */
interface Entry {
  message: Message;
  context: Context;
}

export function createTranslator(setup: Setup, loaded: Loaded): Translator {
  const translation = new Translation(setup, loaded);
  const { known } = translation;
  const canSelect = Boolean(setup.syntax.select);

  function t(key: TextLike, params?: object): string {
    const entry = typeof key === "string" ? known[key] : undefined;
    if (entry === undefined || (canSelect && params))
      return translation.format(key, params, false) as string;
    if (typeof entry === "string") return entry;
    return translation.formatKnown(entry, key as string, toParams(params), false) as string;
  }
  return Object.freeze(
    Object.assign(t, {
      rich: (key: TextLike, params?: object) => translation.format(key, params, true),
      has: (key: TextLike) => translation.has(toText(key, "key")),
      locale: loaded.tag.spec,
      direction: directionOf(loaded.tag),
    }),
  ) as unknown as Translator;
}

class Translation {
  /**
   * What each key has been found to be, when no value chooses. Plain text is just that.
   * An object is read faster than a Map.
   */
  readonly known = Object.create(null) as Partial<Record<string, string | Entry>>;
  /** Keys that are their own message. These may be made at run time, without end. */
  readonly #literals = new BoundedCache<Entry>();
  readonly #contexts = new Map<Tag, Context>();
  readonly #setup: Setup;
  readonly #loaded: Loaded;

  constructor(setup: Setup, loaded: Loaded) {
    this.#setup = { ...setup, timeZone: setup.timeZone ?? settings().timeZone };
    this.#loaded = loaded;
  }

  format(given: TextLike, params: object | undefined, isRich: boolean): string | unknown[] {
    const key = toText(given, "key");
    const values = toParams(params);
    const entry = this.#isChosenBy(values)
      ? undefined
      : (this.known[key] ?? this.#literals.get(key));
    if (typeof entry === "string") return isRich ? [entry].filter(Boolean) : entry;
    return entry
      ? this.formatKnown(entry, key, values, isRich)
      : this.#search(key, values, isRich, false);
  }

  formatKnown(entry: Entry, key: string, values: object, isRich: boolean): string | unknown[] {
    try {
      return formatEntry(entry, values, isRich);
    } catch (error) {
      if (!(error instanceof IStringError)) throw error;
      // The search will meet it again, report it, and go on to the next catalog.
      return this.#search(key, values, isRich, false);
    }
  }

  has(key: string): boolean {
    const [name, bareKey] = this.#split(key);
    // A plural may have no message but those that a count chooses.
    const isIn = (book: Book | undefined): boolean =>
      book !== undefined &&
      [{}, { count: 2 }].some((values) => this.#find(book, bareKey, values) !== undefined);
    return this.#loaded.shelves.some((books) => isIn(books.get(name)));
  }

  /** Formats the first message that works. An error in one that is referred to is its referrer's. */
  #search(key: string, values: object, isRich: boolean, isReferred: boolean): string | unknown[] {
    const { syntax, reports, sourceTag } = this.#setup;
    const { tag, shelves, ownCount } = this.#loaded;
    const [name, bareKey] = this.#split(key);
    const books = shelves.flatMap((books) => books.get(name) ?? []);
    const event = { key, locale: tag.spec };
    let mayKeep = !this.#isChosenBy(values);
    let isInOwn = ownCount === 0;

    const attempt = (
      book: Book | undefined,
      find: () => string | undefined,
    ): string | unknown[] | undefined => {
      let entry: Entry | undefined;
      try {
        const source = find();
        if (source === undefined) return undefined;
        isInOwn ||= book !== undefined && books.indexOf(book) < ownCount;
        entry = this.#entryOf(source, book, book?.tag ?? sourceTag);
        if (mayKeep) this.#keep(key, entry, book);
        return formatEntry(entry, values, isRich);
      } catch (error) {
        if (!(error instanceof IStringError) || (isReferred && entry)) throw error;
        // A message that failed for these values may work for others.
        mayKeep &&= !entry;
        reports.broken(error, book?.path, event);
        return undefined;
      }
    };

    let result: string | unknown[] | undefined;
    for (const book of books) result ??= attempt(book, () => this.#find(book, bareKey, values));
    if (!isInOwn) reports.missing(event);
    // A key that a message refers to may hold a value, and a value is never parsed.
    if (!isReferred) {
      const better = (): string | undefined =>
        books.map((book) => syntax.untranslated?.(book, bareKey, values)).find(Boolean);
      result ??= attempt(undefined, () => better() ?? bareKey);
    }
    return result ?? (isRich ? [bareKey] : bareKey);
  }

  #isChosenBy(values: object): boolean {
    if (!this.#setup.syntax.select) return false;
    return lookUp(values, "count") !== undefined || lookUp(values, "context") !== undefined;
  }

  /** A key's name, and the rest of it. A colon in a source text is not taken for a name's. */
  #split(key: string): [name: string, bareKey: string] {
    const name = this.#setup.names.find((each) => each && key.startsWith(`${each}:`));
    return name ? [name, key.slice(name.length + 1)] : [this.#loaded.names[0], key];
  }

  #find(book: Book, key: string, values: object): string | undefined {
    const { syntax } = this.#setup;
    return syntax.select ? syntax.select(book, key, values) : book.find(key);
  }

  #entryOf(source: string, book: Book | undefined, pluralTag: Tag): Entry {
    const message =
      book?.parsed.get(source) ?? this.#setup.syntax.parse(source, this.#setup.formats);
    book?.parsed.set(source, message);
    return { message, context: this.#contexts.get(pluralTag) ?? this.#addContext(pluralTag) };
  }

  #addContext(pluralTag: Tag): Context {
    const { timeZone, isolate, localizeNumbers } = this.#setup;
    const context: Context = {
      tag: this.#loaded.tag,
      pluralTag,
      timeZone,
      isolate,
      localizeNumbers,
      refer: (key, values, isRich) => [this.#search(key, values, isRich, true)].flat(),
    };
    this.#contexts.set(pluralTag, context);
    return context;
  }

  #keep(key: string, entry: Entry, book: Book | undefined): void {
    const [part, next] = entry.message;
    // Text with a `<` in it may have tags.
    const isPlain = part?.kind === "text" && !next && !part.text.includes("<");
    if (book) this.known[key] = isPlain ? part.text : entry;
    else this.#literals.set(key, entry);
  }
}

function formatEntry(
  { message, context }: Entry,
  values: object,
  isRich: boolean,
): string | unknown[] {
  return isRich
    ? renderRich(richFormOf(message), values, context)
    : render(message, values, context);
}
