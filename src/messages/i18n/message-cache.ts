import { BoundedCache } from "../../base/bounded-cache.js";
import { detached } from "../../base/detached.js";
import { classify } from "../../locale/plural/plural-category.js";
import { settings } from "../../locale/settings.js";
import type { LocaleTag } from "../../locale/tag.js";
import type { FoundMessage } from "../syntaxes/syntax.js";
import type { FormatContext, Message } from "../tree/tree.js";
import type { LoadedCatalog } from "./catalog-store.js";
import type { Setup } from "./setup.js";

/** A message that is ready to format. */
export interface ReadyMessage {
  message: Message;
  context: FormatContext;
}

/** Parses the messages of one locale, each once, and remembers which message a key leads to. */
export class MessageCache {
  /**
   * The message of each key that has been used, for calls with no `count` or `context` to choose
   * another. Plain text is kept as a string. An object is read faster than a Map.
   */
  readonly byKey = Object.create(null) as Partial<Record<string, string | ReadyMessage>>;
  /**
   * Keys that are their own message. The cache is bounded, as an application may generate such keys
   * without limit.
   */
  readonly #literals = new BoundedCache<ReadyMessage>();
  readonly #contexts = new Map<LocaleTag, FormatContext>();
  readonly #setup: Setup;
  readonly #common: Omit<FormatContext, "pluralLocale" | "categoryOf">;

  constructor(setup: Setup, locale: string, refer: FormatContext["refer"]) {
    const { style, formats } = setup;
    const timeZone = style.timeZone ?? settings().timeZone;
    this.#setup = setup;
    this.#common = { ...style, locale, timeZone, formats, refer };
  }

  get(key: string, defaultText: string | undefined): string | ReadyMessage | undefined {
    return this.byKey[key] ?? this.#literals.get(literalId(key, defaultText));
  }

  keep(key: string, ready: ReadyMessage): void {
    const [part, next] = ready.message;
    // Text with a `<` in it may have tags.
    const isPlain = part?.kind === "text" && !next && !part.text.includes("<");
    this.byKey[key] = isPlain ? part.text : ready;
  }

  /** For a key that no catalog translates. */
  keepLiteral(key: string, defaultText: string | undefined, ready: ReadyMessage): void {
    this.#literals.set(literalId(key, defaultText), ready);
  }

  /**
   * A translation follows the plural rules of its own catalog. `catalogs` is the namespace's
   * fallback chain.
   */
  translation(
    found: FoundMessage,
    catalog: LoadedCatalog,
    catalogs: LoadedCatalog[],
  ): ReadyMessage {
    // Entries with one text share a tree, unless their notes may differ.
    const id = this.#setup.syntax.notesOf ? `${found.key}\0${found.text}` : found.text;
    let message = catalog.parsed.get(id);
    if (!message) {
      message = this.#parse(found, catalog, catalogs);
      catalog.parsed.set(id, message);
    }
    return { message, context: this.#contextOf(catalog.tag) };
  }

  /**
   * A source text that no catalog translates. `catalog` may still have notes on it, such as format
   * flags.
   */
  literal(
    found: FoundMessage,
    catalog: LoadedCatalog | undefined,
    catalogs: LoadedCatalog[],
  ): ReadyMessage {
    const message = this.#parse({ ...found, text: detached(found.text) }, catalog, catalogs);
    return { message, context: this.#contextOf(this.#setup.sourceTag) };
  }

  #parse(
    { key, text }: FoundMessage,
    catalog: LoadedCatalog | undefined,
    catalogs: LoadedCatalog[],
  ): Message {
    const { syntax, formats, sources } = this.#setup;
    const isSource = ({ tag }: LoadedCatalog): boolean => sources.includes(tag);
    const notes = catalog && syntax.notesOf?.(catalog, key, catalogs.filter(isSource));
    return syntax.parse(text, formats, notes);
  }

  #contextOf(pluralTag: LocaleTag): FormatContext {
    let context = this.#contexts.get(pluralTag);
    if (!context) {
      context = {
        ...this.#common,
        pluralLocale: pluralTag.spec,
        categoryOf: (quantity, type) => classify(quantity, pluralTag, type),
      };
      this.#contexts.set(pluralTag, context);
    }
    return context;
  }
}

function literalId(key: string, defaultText: string | undefined): string {
  return defaultText === undefined ? key : `${key}\0${defaultText}`;
}
