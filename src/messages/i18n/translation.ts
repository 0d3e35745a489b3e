import { BoundedCache } from "../../base/bounded-cache.js";
import { IStringError } from "../../base/error.js";
import { type TextLike, toText } from "../../base/text.js";
import { settings } from "../../locale/settings.js";
import type { LocaleTag } from "../../locale/tag.js";
import type { Formats } from "../formats/named-formats.js";
import { renderRich } from "../render/render-rich.js";
import { render } from "../render/render.js";
import type { SyntaxRules } from "../syntaxes/syntax.js";
import { richFormOf } from "../tree/tags.js";
import type { FormatContext, Message } from "../tree/tree.js";
import { lookUp, toParams } from "../tree/values.js";
import type { LoadedCatalog, LocaleCatalogs } from "./catalog-store.js";
import type { Reports } from "./reports.js";

/** What all of an application's translators share. */
export interface Setup extends Pick<FormatContext, "timeZone" | "isolate" | "localizeNumbers"> {
  syntax: SyntaxRules;
  formats: Formats | undefined;
  names: readonly string[];
  sourceTag: LocaleTag;
  reports: Reports;
}

/** What was loaded for a locale. */
export interface Loaded {
  tag: LocaleTag;
  names: readonly string[];
  /** From specific to general: the locale's own and its parents', and then the source locale's. */
  chain: LocaleCatalogs[];
  /** How many of them are the locale's own or its parents'. It is 0 for a source locale with no catalog. */
  ownCount: number;
}

/** A message that is ready to format. */
interface Entry {
  message: Message;
  context: FormatContext;
}

/** Whether a result is a string, or an array of rich parts. */
type Output = "text" | "rich";
type Formatted = string | unknown[];

/** What is asked for. `isReferred` says that another message asks, and not the application. */
interface Call {
  key: string;
  values: object;
  output: Output;
  isReferred: boolean;
}

/** A call on its way through the catalogs. */
interface Search extends Call {
  /** The key without its name. */
  bareKey: string;
  catalogs: LoadedCatalog[];
  /** Whether the next message found would be the key's for any values. */
  mayKeep: boolean;
  /** The first catalog that had a message, even a broken one. */
  foundIn: LoadedCatalog | undefined;
}

/** Finds and formats the messages of one locale. */
export class Translation {
  /**
   * The message of each key that has been used, for calls with no `count` or `context` to choose
   * another. Plain text is kept as a string. An object is read faster than a Map.
   */
  readonly known = Object.create(null) as Partial<Record<string, string | Entry>>;
  /** Keys that are their own message. These may be made at run time, without end. */
  readonly #literals = new BoundedCache<Entry>();
  readonly #contexts = new Map<LocaleTag, FormatContext>();
  readonly #setup: Setup;
  readonly #loaded: Loaded;

  constructor(setup: Setup, loaded: Loaded) {
    this.#setup = { ...setup, timeZone: setup.timeZone ?? settings().timeZone };
    this.#loaded = loaded;
  }

  format(given: TextLike, params: object | undefined, output: Output): Formatted {
    const key = toText(given, "key");
    const values = toParams(params);
    const entry = this.#isChosenBy(values)
      ? undefined
      : (this.known[key] ?? this.#literals.get(key));
    if (typeof entry === "string") return output === "rich" ? [entry].filter(Boolean) : entry;
    return entry
      ? this.formatKnown(entry, key, values, output)
      : this.#search({ key, values, output, isReferred: false });
  }

  formatKnown(entry: Entry, key: string, values: object, output: Output): Formatted {
    try {
      return formatEntry(entry, values, output);
    } catch (error) {
      if (!(error instanceof IStringError)) throw error;
      // The search will meet it again, report it, and go on to the next catalog.
      return this.#search({ key, values, output, isReferred: false });
    }
  }

  has(key: string): boolean {
    const [name, bareKey] = this.#split(key);
    // A plural may have no message but those that a count chooses.
    return this.#catalogsOf(name).some((catalog) =>
      [{}, { count: 2 }].some((values) => this.#find(catalog, bareKey, values) !== undefined),
    );
  }

  /** Formats the first message that works: a catalog's, else the key as a message, else the key as text. */
  #search({ key, values, output, isReferred }: Call): Formatted {
    const [name, bareKey] = this.#split(key);
    const catalogs = this.#catalogsOf(name);
    const mayKeep = !this.#isChosenBy(values);
    const search: Search = {
      key,
      values,
      output,
      isReferred,
      bareKey,
      catalogs,
      mayKeep,
      foundIn: undefined,
    };

    let result: Formatted | undefined;
    for (const catalog of catalogs) result ??= this.#attempt(search, catalog);
    if (this.#isMissing(search)) {
      this.#setup.reports.missing({ key, locale: this.#loaded.tag.spec });
    }
    // A key that a message refers to may hold a value, and a value is never parsed.
    if (!isReferred) result ??= this.#attempt(search, undefined);
    return result ?? (output === "rich" ? [bareKey] : bareKey);
  }

  /** Formats a catalog's message, or with no catalog the key's own text. A failure is reported. */
  #attempt(search: Search, catalog: LoadedCatalog | undefined): Formatted | undefined {
    const { key, bareKey, values } = search;
    let entry: Entry | undefined;
    try {
      const source = catalog ? this.#find(catalog, bareKey, values) : this.#untranslated(search);
      if (source === undefined) return undefined;
      search.foundIn ??= catalog;
      entry = this.#entryOf(source, catalog);
      if (search.mayKeep) this.#keep(key, entry, catalog);
      return formatEntry(entry, values, search.output);
    } catch (error) {
      if (!(error instanceof IStringError)) throw error;
      if (entry) {
        // It parsed, and failed for these values. That fails the message that refers to it too.
        if (search.isReferred) throw error;
        // Other values may work, so the next message must not take its place for good.
        search.mayKeep = false;
      }
      this.#setup.reports.broken(error, catalog?.path, { key, locale: this.#loaded.tag.spec });
      return undefined;
    }
  }

  #isMissing({ catalogs, foundIn }: Search): boolean {
    const { ownCount } = this.#loaded;
    return ownCount > 0 && (!foundIn || catalogs.indexOf(foundIn) >= ownCount);
  }

  /** Whether the values choose among a key's messages, so that what is kept for the key does not apply. */
  #isChosenBy(values: object): boolean {
    if (!this.#setup.syntax.select) return false;
    return lookUp(values, "count") !== undefined || lookUp(values, "context") !== undefined;
  }

  /** A key's name, and the rest of it. A colon in a source text is not taken for a name's. */
  #split(key: string): [name: string, bareKey: string] {
    const name = this.#setup.names.find((each) => each && key.startsWith(`${each}:`));
    return name ? [name, key.slice(name.length + 1)] : [this.#loaded.names[0], key];
  }

  #catalogsOf(name: string): LoadedCatalog[] {
    return this.#loaded.chain.flatMap((byName) => byName.get(name) ?? []);
  }

  #find(catalog: LoadedCatalog, key: string, values: object): string | undefined {
    const { syntax } = this.#setup;
    return syntax.select ? syntax.select(catalog, key, values) : catalog.find(key);
  }

  /** The source text: the key, or what the syntax knows better, such as a `msgid_plural`. */
  #untranslated({ catalogs, bareKey, values }: Search): string {
    const { syntax } = this.#setup;
    const texts = catalogs.map((catalog) => syntax.untranslated?.(catalog, bareKey, values));
    return texts.find(Boolean) ?? bareKey;
  }

  /** A message follows the plural rules of its own catalog. */
  #entryOf(source: string, catalog: LoadedCatalog | undefined): Entry {
    const { syntax, formats, sourceTag } = this.#setup;
    const message = catalog?.parsed.get(source) ?? syntax.parse(source, formats);
    catalog?.parsed.set(source, message);
    const pluralTag = catalog?.tag ?? sourceTag;
    return { message, context: this.#contexts.get(pluralTag) ?? this.#addContext(pluralTag) };
  }

  #addContext(pluralTag: LocaleTag): FormatContext {
    const { timeZone, isolate, localizeNumbers } = this.#setup;
    const context: FormatContext = {
      tag: this.#loaded.tag,
      pluralTag,
      timeZone,
      isolate,
      localizeNumbers,
      refer: (key, values, isRich) => {
        const output = isRich ? "rich" : "text";
        return [this.#search({ key, values, output, isReferred: true })].flat();
      },
    };
    this.#contexts.set(pluralTag, context);
    return context;
  }

  #keep(key: string, entry: Entry, catalog: LoadedCatalog | undefined): void {
    const [part, next] = entry.message;
    // Text with a `<` in it may have tags.
    const isPlain = part?.kind === "text" && !next && !part.text.includes("<");
    if (catalog) this.known[key] = isPlain ? part.text : entry;
    else this.#literals.set(key, entry);
  }
}

function formatEntry({ message, context }: Entry, values: object, output: Output): Formatted {
  return output === "rich"
    ? renderRich(richFormOf(message), values, context)
    : render(message, values, context);
}
