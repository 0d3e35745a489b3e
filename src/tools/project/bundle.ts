import { DEFAULT_NAME, inheritsFrom, type Placement } from "../../ilib/bundle/file-paths.js";
import { ancestorsAmong, levelOf } from "../../locale/ancestry.js";
import { rankLocales, sourcesAmong } from "../../locale/ranking.js";
import type { LocaleTag } from "../../locale/tag.js";
import type { CatalogFile } from "./catalog-file.js";
import { type WrittenMessage, isWritten } from "./content.js";

/** The files of one namespace, in all locales. */
export interface Bundle {
  /** What their paths share, such as `{locale}/glossary.json`. */
  pattern: string;
  /** From general to specific. */
  sources: CatalogFile[];
  translations: CatalogFile[];
  /** Whether keys are the source text, and not identifiers. */
  keysAreText: boolean;
}

/** A key's message in the source language. `file` is where it is written, unless it is the key. */
export interface SourceMessage {
  /** `undefined` if the source has no text for the key, and the key itself is not a source text. */
  entry: WrittenMessage | undefined;
  file?: CatalogFile;
  /** A file that contains the key, and therefore the key's metadata. */
  holder: CatalogFile;
}

/** A key without any of these may be an identifier, even among keys that are text. */
const MARK_OF_TEXT = /[\s{#<]/;

export function bundlesOf(files: CatalogFile[], source: LocaleTag): Bundle[] {
  const groups = new Map<string, CatalogFile[]>();
  for (const file of files) groups.set(file.bundle, [...(groups.get(file.bundle) ?? []), file]);
  return Array.from(groups, ([pattern, members]) => {
    const roots = members.filter(({ tag }) => !tag);
    const sourceTags = sourcesAmong(source, tagsOf(members)).reverse();
    let sources = [...roots, ...withTags(members, sourceTags)];
    const keysAreText = areKeysText(sources, members);
    // With keys that are identifiers, any region of the source language is better than none.
    if (!sources.length && !keysAreText) {
      sources = withTags(members, rankLocales(source, tagsOf(members))).slice(0, 1);
    }
    return {
      pattern,
      sources,
      keysAreText,
      translations: members.filter((file) => !sources.includes(file)),
    };
  });
}

/**
 * ilib's tools write a source text to a file only if it differs from the code, so source files may
 * omit keys.
 */
function isSourcePartial({ pattern, sources, keysAreText }: Bundle): boolean {
  const isIlib = sources.some(
    ({ tag, isNested }) => !tag || (isNested && pattern.endsWith(`/${DEFAULT_NAME}.json`)),
  );
  return keysAreText && (!sources.length || isIlib);
}

export function sourceMessagesOf(bundle: Bundle): Map<string, SourceMessage> {
  const messages = new Map<string, SourceMessage>();
  const textOfKey = (key: string, { content }: CatalogFile): WrittenMessage | undefined =>
    content.originals?.get(key) ?? (bundle.keysAreText && MARK_OF_TEXT.test(key) ? key : undefined);
  for (const file of bundle.sources) {
    for (const [key, entry] of file.content.entries) {
      if (isWritten(entry)) messages.set(key, { entry, file, holder: file });
      else if (!messages.has(key)) messages.set(key, { entry: textOfKey(key, file), holder: file });
    }
  }
  for (const file of isSourcePartial(bundle) ? bundle.translations : []) {
    for (const key of file.content.entries.keys()) {
      if (!messages.has(key)) messages.set(key, { entry: textOfKey(key, file), holder: file });
    }
  }
  return messages;
}

/** The translation files in the fallback chain of a file's locale, from specific to general. */
export function chainOf(file: CatalogFile, bundle: Bundle): CatalogFile[] {
  const { translations } = bundle;
  const chain = withTags(translations, ancestorsAmong(file.tag as LocaleTag, tagsOf(translations)));
  return [...new Set([...chain, ...inheritedBy(file, bundle)])];
}

/**
 * In ilib's nested folders, a file inherits from its language's file, even if the scripts differ.
 */
export function inheritedBy(file: CatalogFile, { translations }: Bundle): CatalogFile[] {
  return translations.filter((other) => inheritsFrom(placementOf(file), placementOf(other)));
}

function placementOf({ tag, isNested }: CatalogFile): Placement {
  return { level: tag ? levelOf(tag) : "", isNested };
}

/**
 * Whether keys are the source text. The source locale's files have every key, so with them the
 * share of keys with spaces decides. A root file may have few keys, so with a root file or no
 * source, one key with a space in any file is enough.
 */
function areKeysText(sources: CatalogFile[], all: CatalogFile[]): boolean {
  const isComplete = sources.length > 0 && sources.every(({ tag }) => tag);
  const keys = (isComplete ? sources : all).flatMap(({ content }) => [...content.entries.keys()]);
  const withSpaces = keys.filter((key) => /\s/.test(key)).length;
  if (isComplete) return withSpaces > keys.length / 4;
  return withSpaces > 0 || all.some(({ content }) => content.originals);
}

export function hasSource({ sources, keysAreText }: Bundle): boolean {
  return sources.length > 0 || keysAreText;
}

export function filesOf({ sources, translations }: Bundle): CatalogFile[] {
  return [...sources, ...translations];
}

function tagsOf(files: CatalogFile[]): LocaleTag[] {
  return files.flatMap(({ tag }) => tag ?? []);
}

function withTags(files: CatalogFile[], tags: LocaleTag[]): CatalogFile[] {
  return tags.flatMap((tag) => files.filter((file) => file.tag === tag));
}
