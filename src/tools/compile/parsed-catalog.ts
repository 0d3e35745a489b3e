import { IStringError } from "../../base/error.js";
import type { LocaleTag } from "../../locale/tag.js";
import { viewOf } from "../../messages/syntaxes/catalog-view.js";
import { type CatalogView, type FoundMessage, messageAt } from "../../messages/syntaxes/syntax.js";
import { findTags, type RichMessage } from "../../messages/tree/tags.js";
import { type Message, partsOf } from "../../messages/tree/tree.js";
import type { CatalogFile } from "../project/catalog-file.js";
import { keysOf } from "../project/flatten.js";
import type { Project } from "../project/project.js";
import { FailureFinder } from "./failures.js";
import { COMPILERS } from "./syntaxes/index.js";

export type Parsed = { message: Message; rich: RichMessage } | IStringError;

/** Somewhere that a key's message may be found. */
export interface MessageSource {
  /** The language of its messages. */
  tag: LocaleTag;
  failures: FailureFinder;
  find(key: string, values: object): FoundMessage | undefined;
  entryOf(key: string): unknown;
  parse(message: FoundMessage): Parsed;
}

/** A file's messages, each parsed once however many locales fall back on it. */
export class ParsedCatalog implements MessageSource {
  readonly tag: LocaleTag;
  readonly view: CatalogView;
  /** The keys of its entries, translated or not. */
  readonly keys: string[];
  readonly failures: FailureFinder;
  readonly #project: Project;
  readonly #sources: CatalogView[];
  readonly #parsed = new Map<string, Parsed>();

  /** `sources` is filled with the source locale's catalogs before a message is parsed. */
  constructor(
    readonly file: CatalogFile,
    project: Project,
    sources: CatalogView[],
  ) {
    const { catalog, originals } = file.content;
    // ilib's root file is in the source language.
    this.tag = file.tag ?? project.source;
    this.view = viewOf(catalog, this.tag, Boolean(project.keepEmpty));
    this.keys = COMPILERS[project.syntax].keysOf?.(this.view) ?? [
      ...(originals?.keys() ?? keysOf(catalog)),
    ];
    this.failures = new FailureFinder(this.tag, project.syntaxOptions);
    this.#project = project;
    this.#sources = sources;
  }

  find(key: string, values: object): FoundMessage | undefined {
    const { resolveKey = messageAt, select = resolveKey } = this.#project.rules;
    return select(this.view, key, values);
  }

  entryOf(key: string): unknown {
    return this.view.entry(key);
  }

  parse({ key, text }: FoundMessage): Parsed {
    const { rules } = this.#project;
    const id = rules.notesOf ? `${key}\0${text}` : text;
    let parsed = this.#parsed.get(id);
    if (!parsed) {
      parsed = parseText(text, rules.notesOf?.(this.view, key, this.#sources), this.#project);
      this.#parsed.set(id, parsed);
    }
    return parsed;
  }
}

export function parseText(text: string, notes: unknown, { rules, formats }: Project): Parsed {
  try {
    const message = rules.parse(text, formats, notes);
    const hasMarks = partsOf(message).some(
      (part) => part.kind === "text" && part.text.includes("<"),
    );
    return { message, rich: hasMarks ? findTags(message) : (message as RichMessage) };
  } catch (error) {
    if (error instanceof IStringError) return error;
    throw error;
  }
}
