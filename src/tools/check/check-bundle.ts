import type { LocaleTag } from "../../locale/tag.js";
import { keyOptionsOf } from "../../messages/syntaxes/i18next/syntax.js";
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
import { type Coverage, isTranslatedIn, missingKeyIn } from "./coverage.js";
import { error, fileProblem, type Problem, warning } from "../project/problem.js";
import type { Project } from "../project/project.js";
import { checkApostrophes } from "./rules/slips.js";
import { checkReferences } from "./rules/references.js";
import { type NotesOf, notesIn } from "../project/notes.js";
import { withoutVariant } from "../project/suffixes.js";
import type { SyntaxName } from "../project/syntaxes.js";
import { hasQuotation, type Located, namesOf, type Usage, usageOf } from "../project/usage.js";

export type ContextOf = (tag: LocaleTag, file?: CatalogFile) => FileContext;

/** A message without these characters is plain text. `OWN_MARKS` has the syntaxes that differ. */
const MARK_OF_SYNTAX = /[{<%$#]/;
const OWN_MARKS: Partial<Record<SyntaxName, RegExp>> = {
  flutter: /[{}<']/,
  gettext: /[{}<%]/,
  "vue-i18n": /[{}<@|]/,
};

/** Checks the files of one bundle against its source messages. */
export class BundleCheck {
  readonly problems: Problem[] = [];
  readonly coverage: Coverage[] = [];
  /** How many messages there are to translate. */
  readonly total: number;
  readonly #bundle: Bundle;
  readonly #project: Project;
  readonly #contextOf: ContextOf;
  readonly #notesOf: NotesOf;
  readonly #sources: Map<string, SourceMessage>;
  readonly #keysToTranslate: string[];
  readonly #usages = new Map<SourceMessage, Usage>();
  /**
   * Source messages whose apostrophe is already reported, so that each translation does not report
   * it again.
   */
  readonly #blamed = new Set<SourceMessage>();

  constructor(bundle: Bundle, project: Project, contextOf: ContextOf) {
    this.#bundle = bundle;
    this.#project = project;
    this.#contextOf = contextOf;
    this.#notesOf = notesIn(bundle, project);
    this.#sources = sourceMessagesOf(bundle);
    // An identifier key whose source message is empty needs no translation.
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

  /** A file that is not compared with the source is still checked on its own. */
  #checkFile(file: CatalogFile, { isCompared }: { isCompared: boolean }): void {
    const { path, content, failure } = file;
    const sourceContext = this.#contextOf(this.#project.source);
    const context = this.#contextOf(file.tag ?? this.#project.source, file);
    const marks = OWN_MARKS[this.#project.syntax] ?? MARK_OF_SYNTAX;
    if (failure) this.problems.push(failure);
    if (content.fault) {
      this.problems.push(fileProblem(path, error("file", content.fault.message), content.fault));
    }
    for (const duplicate of content.duplicates) {
      this.problems.push({
        file: path,
        ...duplicate,
        ...error("duplicate-key", "the key is defined twice, and only one definition is used"),
      });
    }

    for (const [key, entry] of content.entries) {
      const source = isCompared ? this.#sourceOf(key) : undefined;
      if (isCompared && !source) this.#reportStray(file, key, entry);
      if (!isWritten(entry) || (isPlain(entry, marks) && isPlain(source?.entry, marks))) continue;

      const usage = this.#usageOf(key, entry, file);
      const original: Original | undefined =
        source?.entry === undefined
          ? undefined
          : { usage: this.#usageOfSource(key, source, file), context: sourceContext };
      const findings = checkMessage(formsOf(key, entry), usage, context, original);
      if (usage.references.length) {
        findings.push(...checkReferences(usage, context.tag, this.#bundle, this.#project));
      }
      for (const finding of findings) this.#report(file, finding);
      if (!isCompared && findings.some(({ rule }) => rule === "apostrophe")) {
        this.#blamed.add(this.#sources.get(key) as SourceMessage);
      }
      if (source && original) this.#blameSource(source, original.usage, usage, file);
    }
  }

  /** If a translation uses `{x}` where the source has `'{x}'`, the mistake is in the source. */
  #blameSource(
    source: SourceMessage,
    original: Usage,
    usage: Usage,
    translation: CatalogFile,
  ): void {
    if (this.#project.syntax !== "icu") return;
    if (this.#blamed.has(source) || !hasQuotation(original)) return;
    const [finding] = checkApostrophes(original, namesOf(usage.values));
    if (!finding) return;
    this.#blamed.add(source);
    // If the source has no message, the key is the source text, and any file with the key can hold
    // the finding.
    const holder =
      source.file ??
      this.#bundle.sources.find(({ content }) => content.entries.has(finding.form.key));
    this.#report(
      holder ?? translation,
      source.file ? finding : { ...finding, offset: 0, message: `in the key, ${finding.message}` },
    );
  }

  /**
   * Missing keys are reported in a language's most general file, since a regional file holds only
   * the differences.
   */
  #checkCoverage(file: CatalogFile): void {
    const tag = file.tag as LocaleTag;
    const chain = chainOf(file, this.#bundle);
    const isTranslation = tag.language !== this.#project.source.language && tag.language !== "und";
    if (!isTranslation || chain.some(({ failure }) => failure)) return;
    let translated = 0;
    for (const key of this.#keysToTranslate) {
      if (isTranslatedIn(chain, key, this.#project)) translated++;
      else if (chain.at(-1) === file) this.problems.push(missingKeyIn(file, key));
    }
    this.coverage.push({ locale: tag.spec, translated, total: this.total });
  }

  /** In i18next's syntax a language may add contexts and ordinals, such as `friend_male`. */
  #sourceOf(key: string): SourceMessage | undefined {
    const source = this.#sources.get(key);
    if (source || this.#project.syntax !== "i18next") return source;
    return this.#sources.get(withoutVariant(key, keyOptionsOf(this.#project.syntaxOptions)));
  }

  #usageOf(key: string, entry: WrittenMessage, file: CatalogFile): Usage {
    const { rules, formats } = this.#project;
    const forms = formsOf(key, entry).filter(({ text }) => text);
    return usageOf(forms, rules, formats, this.#notesOf(file, forms[0]?.key ?? key));
  }

  #usageOfSource(key: string, source: SourceMessage, translation: CatalogFile): Usage {
    const entry = source.entry as WrittenMessage;
    // As for msgfmt, an entry's own flags apply to its `msgid`, unless the source has some.
    const hasNotes =
      this.#bundle.sources.includes(source.holder) && this.#notesOf(source.holder, key);
    if (this.#project.syntax === "gettext" && !hasNotes) {
      return this.#usageOf(key, entry, translation);
    }
    const usage = this.#usages.get(source) ?? this.#usageOf(key, entry, source.holder);
    this.#usages.set(source, usage);
    return usage;
  }

  /**
   * A stray key is only a warning if the source is a root file, which may omit a key whose text is
   * in the code, or a POT file, for which `msgcmp` also only warns.
   */
  #reportStray(file: CatalogFile, key: string, entry: WrittenMessage): void {
    const isHarmless = this.#bundle.sources.every(({ tag, isTemplate }) => !tag || isTemplate);
    const finding = isHarmless ? warning : error;
    const [form] = formsOf(key, entry);
    this.#report(file, {
      ...finding("stray-key", "the source catalog does not have this key"),
      form,
      offset: 0,
    });
  }

  #report({ path, content }: CatalogFile, { form, offset, ...finding }: Located): void {
    this.problems.push({ file: path, ...content.locate(form, offset), key: form.key, ...finding });
  }
}

function isPlain(entry: WrittenMessage | undefined, marks: RegExp): boolean {
  return entry === undefined || (typeof entry === "string" && !marks.test(entry));
}
