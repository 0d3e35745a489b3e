import { IStringError } from "../../base/error.js";
import type { LocaleTag } from "../../locale/tag.js";
import {
  type Catalog,
  isArbNote,
  isBranch,
  messageFieldOf,
} from "../../messages/catalog/catalog.js";
import { viewOf } from "../../messages/syntaxes/catalog-view.js";
import { type CatalogView, type FoundMessage, messageAt } from "../../messages/syntaxes/syntax.js";
import { findTags, type RichMessage } from "../../messages/tree/tags.js";
import type { Message } from "../../messages/tree/tree.js";
import type { CatalogFile } from "../project/catalog-file.js";
import type { Project } from "../project/project.js";
import { FailureFinder } from "./failures.js";

export type Parsed = { message: Message; rich: RichMessage } | IStringError;

/** A file's messages, each parsed once however many locales fall back on it. */
export class ParsedCatalog {
  readonly view: CatalogView;
  /** The keys of its entries, translated or not. */
  readonly keys: string[];
  readonly failures: FailureFinder;
  readonly #project: Project;
  readonly #sources: CatalogView[];
  readonly #parsed = new Map<string, Parsed>();

  /** `sources` are the source locale's catalogs, unless this is one. */
  constructor(
    readonly file: CatalogFile,
    readonly tag: LocaleTag,
    project: Project,
    sources?: CatalogView[],
  ) {
    const { catalog, originals } = file.content;
    this.view = viewOf(catalog, tag, Boolean(project.keepEmpty));
    this.keys = originals ? [...originals.keys()] : keysOf(catalog);
    this.failures = new FailureFinder(tag, project.syntaxOptions);
    this.#project = project;
    this.#sources = sources ?? [this.view];
  }

  find(key: string, values: object): FoundMessage | undefined {
    const { select = messageAt } = this.#project.rules;
    return select(this.view, key, values);
  }

  parse({ key, text }: FoundMessage): Parsed {
    const { rules, formats } = this.#project;
    const id = rules.notesOf ? `${key}\0${text}` : text;
    let parsed = this.#parsed.get(id);
    if (!parsed) {
      try {
        const message = rules.parse(text, formats, rules.notesOf?.(this.view, key, this.#sources));
        parsed = {
          message,
          rich: text.includes("<") ? findTags(message) : (message as RichMessage),
        };
      } catch (error) {
        if (!(error instanceof IStringError)) throw error;
        parsed = error;
      }
      this.#parsed.set(id, parsed);
    }
    return parsed;
  }
}

/**
 * Every dotted key that `findMessage` finds. Where all messages are entries with notes, as in
 * `{ message, description }`, the notes are for translators, and no page needs them.
 */
function keysOf(catalog: Catalog): string[] {
  const names = Object.keys(catalog).filter((name) => !isArbNote(catalog, name));
  const isEntry = (value: unknown): boolean => isBranch(value) && Boolean(messageFieldOf(value));
  if (names.every((name) => isEntry(catalog[name]))) return names;
  const keys: string[] = [];
  const walk = (key: string, value: unknown): void => {
    if (!isBranch(value) || isEntry(value)) keys.push(key);
    if (isBranch(value)) for (const name of Object.keys(value)) walk(`${key}.${name}`, value[name]);
  };
  for (const name of names) walk(name, catalog[name]);
  return keys;
}
