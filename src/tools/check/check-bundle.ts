import type { LocaleTag } from "../../locale/tag.js";
import {
  type Bundle,
  chainOf,
  hasSource,
  type SourceMessage,
  sourceMessagesOf,
} from "../project/bundle.js";
import type { CatalogFile } from "../project/catalog-file.js";
import { checkMessage, type Original } from "./check-message.js";
import { type WrittenMessage, formsOf, isWritten } from "../project/content.js";
import type { FileContext } from "./context.js";
import { error, type Problem, warning } from "../project/problem.js";
import type { Project } from "../project/project.js";
import { checkApostrophes } from "./rules/slips.js";
import { ORDINAL } from "../project/suffixes.js";
import { hasQuotation, type Located, namesOf, type Usage, usageOf } from "../project/usage.js";

/** How much of a bundle a locale translates. */
export interface Coverage {
  locale: string;
  translated: number;
  total: number;
}

export type ContextOf = (tag: LocaleTag, file?: CatalogFile) => FileContext;

/** A text without these is only text, in every syntax. */
const MARK_OF_SYNTAX = /[{<%$#]/;

/** Checks the files of one bundle against its source messages. */
export class BundleCheck {
  readonly problems: Problem[] = [];
  readonly coverage: Coverage[] = [];
  /** How many messages there are to translate. */
  readonly total: number;
  readonly #bundle: Bundle;
  readonly #project: Project;
  readonly #contextOf: ContextOf;
  readonly #sources: Map<string, SourceMessage>;
  readonly #keysToTranslate: string[];
  readonly #usages = new Map<SourceMessage, Usage>();
  /** Source messages whose apostrophe has been reported, which each translation would do again. */
  readonly #blamed = new Set<SourceMessage>();

  constructor(bundle: Bundle, project: Project, contextOf: ContextOf) {
    this.#bundle = bundle;
    this.#project = project;
    this.#contextOf = contextOf;
    this.#sources = sourceMessagesOf(bundle);
    // There is nothing to translate of an identifier that is empty in the source too.
    this.#keysToTranslate = [...this.#sources.keys()].filter(
      (key) => bundle.keysAreText || this.#sources.get(key)?.entry !== undefined,
    );
    this.total = this.#keysToTranslate.length;

    const { sources, translations } = bundle;
    const isComparable = hasSource(bundle) && !sources.some(({ failure }) => failure);
    for (const file of sources) this.#checkFile(file, { isCompared: false });
    for (const file of translations) {
      this.#checkFile(file, { isCompared: isComparable });
      if (isComparable) this.#checkCoverage(file);
    }
  }

  /** A file that is not compared with the source is still checked in itself. */
  #checkFile(file: CatalogFile, { isCompared }: { isCompared: boolean }): void {
    const { path, content, failure } = file;
    const sourceContext = this.#contextOf(this.#project.source);
    const context = this.#contextOf(file.tag ?? this.#project.source, file);
    if (failure) this.problems.push(failure);
    for (const duplicate of content.duplicates) {
      this.problems.push({
        file: path,
        ...duplicate,
        ...error("duplicate-key", "the key is written twice, and only one counts"),
      });
    }

    for (const [key, entry] of content.entries) {
      const source = isCompared ? this.#sourceOf(key) : undefined;
      if (isCompared && !source) this.#reportStray(file, key, entry);
      if (!isWritten(entry) || (isPlain(entry) && isPlain(source?.entry))) continue;

      const usage = this.#usageOf(key, entry);
      const original: Original | undefined =
        source?.entry === undefined
          ? undefined
          : { usage: this.#usageOfSource(key, source), context: sourceContext };
      const findings = checkMessage(formsOf(key, entry), usage, context, original);
      for (const finding of findings) this.#report(file, finding);
      if (!isCompared && findings.some(({ rule }) => rule === "apostrophe")) {
        this.#blamed.add(this.#sources.get(key) as SourceMessage);
      }
      if (source && original) this.#blameSource(source, original.usage, usage, file);
    }
  }

  /** If a translation uses `{x}` where the source has `'{x}'`, the source's quoting is a slip. */
  #blameSource(
    source: SourceMessage,
    original: Usage,
    usage: Usage,
    translation: CatalogFile,
  ): void {
    if (this.#blamed.has(source) || !hasQuotation(original)) return;
    const [finding] = checkApostrophes(original, namesOf(usage.values));
    if (!finding) return;
    this.#blamed.add(source);
    // With no message of its own, the source text is the key, which every file has.
    const holder =
      source.file ??
      this.#bundle.sources.find(({ content }) => content.entries.has(finding.form.key));
    this.#report(
      holder ?? translation,
      source.file ? finding : { ...finding, offset: 0, message: `in the key, ${finding.message}` },
    );
  }

  /** Missing keys are reported for the most general file of a language: a regional one holds only what differs. */
  #checkCoverage(file: CatalogFile): void {
    const tag = file.tag as LocaleTag;
    const chain = chainOf(file, this.#bundle);
    const isTranslation = tag.language !== this.#project.source.language && tag.language !== "und";
    if (!isTranslation || chain.some(({ failure }) => failure)) return;
    const catalogs = chain.map(({ content }) => content.entries);
    let translated = 0;
    for (const key of this.#keysToTranslate) {
      if (isWrittenIn(catalogs, key)) translated++;
      else if (chain.at(-1) === file) this.#reportMissing(file, key);
    }
    this.coverage.push({ locale: tag.spec, translated, total: this.total });
  }

  /** In i18next's syntax a language may add contexts and ordinals, such as `friend_male`. */
  #sourceOf(key: string): SourceMessage | undefined {
    const source = this.#sources.get(key);
    if (source || this.#project.syntax !== "i18next") return source;
    const stem = key.endsWith(ORDINAL)
      ? key.slice(0, -ORDINAL.length)
      : key.replace(/_[^_.]+$/, "");
    return this.#sources.get(stem);
  }

  #usageOf(key: string, entry: WrittenMessage): Usage {
    const { rules, formats } = this.#project;
    return usageOf(
      formsOf(key, entry).filter(({ text }) => text),
      rules,
      formats,
    );
  }

  #usageOfSource(key: string, source: SourceMessage): Usage {
    const usage = this.#usages.get(source) ?? this.#usageOf(key, source.entry as WrittenMessage);
    this.#usages.set(source, usage);
    return usage;
  }

  /** It is only a warning if the source is a root file, which may lack a key whose text is in the code. */
  #reportStray(file: CatalogFile, key: string, entry: WrittenMessage): void {
    const isSourceRoot = this.#bundle.sources.every(({ tag }) => !tag);
    const finding = isSourceRoot ? warning : error;
    const [form] = formsOf(key, entry);
    this.#report(file, { ...finding("stray-key", "the source has no such key"), form, offset: 0 });
  }

  #reportMissing({ path, content }: CatalogFile, key: string): void {
    const entry = content.entries.get(key);
    const position =
      entry === undefined ? { line: 1, column: 1 } : content.locate(formsOf(key, entry)[0]);
    this.problems.push({
      file: path,
      ...position,
      key,
      ...error("missing-key", "it is not translated"),
    });
  }

  #report({ path, content }: CatalogFile, { form, offset, ...finding }: Located): void {
    this.problems.push({ file: path, ...content.locate(form, offset), key: form.key, ...finding });
  }
}

function isPlain(entry: WrittenMessage | undefined): boolean {
  return entry === undefined || (typeof entry === "string" && !MARK_OF_SYNTAX.test(entry));
}

function isWrittenIn(catalogs: Map<string, WrittenMessage>[], key: string): boolean {
  for (const entries of catalogs) if (isWritten(entries.get(key))) return true;
  return false;
}
