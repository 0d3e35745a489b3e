import { DEFAULT_NAME } from "../catalog/layout.js";
import { sourcesAmong } from "../i18n/create-i18n.js";
import { ancestorsAmong } from "../locale/negotiate.js";
import type { Tag } from "../locale/tag.js";
import type { CatalogFile } from "./catalog-file.js";
import { type Entry, isWritten } from "./content.js";

/** The files that translate one catalog. */
export interface Bundle {
  pattern: string;
  /** From general to specific. */
  sources: CatalogFile[];
  translations: CatalogFile[];
  keysAreText: boolean;
}

/** A key's message in the source language. `file` is where it is written, unless it is the key. */
export interface SourceMessage {
  /** It is unknown for an identifier that the source does not translate. */
  entry: Entry | undefined;
  file?: CatalogFile;
}

export function bundlesOf(files: CatalogFile[], source: Tag): Bundle[] {
  const groups = new Map<string, CatalogFile[]>();
  for (const file of files) groups.set(file.bundle, [...(groups.get(file.bundle) ?? []), file]);
  return Array.from(groups, ([pattern, members]) => {
    const roots = members.filter(({ tag }) => !tag);
    let sources = [...roots, ...withTags(members, sourcesAmong(source, tagsOf(members)).reverse())];
    const keysAreText = areKeysText(sources, members);
    // With keys that are identifiers, any English is better than none.
    if (!sources.length && !keysAreText)
      sources = members.filter(({ tag }) => tag?.language === source.language).slice(0, 1);
    return {
      pattern,
      sources,
      keysAreText,
      translations: members.filter((file) => !sources.includes(file)),
    };
  });
}

/** ilib's tools write to the source's files only what differs from the code, so these may lack keys. */
function isSourcePartial({ pattern, sources, keysAreText }: Bundle): boolean {
  const isIlib = sources.some(
    ({ tag, isNested }) => !tag || (isNested && pattern.endsWith(`/${DEFAULT_NAME}.json`)),
  );
  return keysAreText && (!sources.length || isIlib);
}

export function sourceMessagesOf(bundle: Bundle): Map<string, SourceMessage> {
  const messages = new Map<string, SourceMessage>();
  const ofKey = (key: string, { content }: CatalogFile): Entry | undefined =>
    content.originals?.get(key) ?? (bundle.keysAreText && /[\s{#<]/.test(key) ? key : undefined);
  for (const file of bundle.sources) {
    for (const [key, entry] of file.content.entries) {
      if (isWritten(entry)) messages.set(key, { entry, file });
      else if (!messages.has(key)) messages.set(key, { entry: ofKey(key, file) });
    }
  }
  for (const file of isSourcePartial(bundle) ? bundle.translations : []) {
    for (const key of file.content.entries.keys())
      if (!messages.has(key)) messages.set(key, { entry: ofKey(key, file) });
  }
  return messages;
}

/** The translations that a file's locale reads, from specific to general. */
export function chainOf(file: CatalogFile, { translations }: Bundle): CatalogFile[] {
  const tag = file.tag as Tag;
  const chain = withTags(translations, ancestorsAmong(tag, tagsOf(translations)));
  const isAbove = (other: CatalogFile): boolean =>
    other.isNested && other.tag?.spec === tag.language;
  // As in a bundle, ilib's nested folders inherit from the one above, whatever its script.
  const inherited = file.isNested ? translations.filter(isAbove) : [];
  return [...new Set([...chain, ...inherited])];
}

function areKeysText(sources: CatalogFile[], all: CatalogFile[]): boolean {
  const isComplete = sources.length > 0 && sources.every(({ tag }) => tag);
  const keys = (isComplete ? sources : all).flatMap(({ content }) => [...content.entries.keys()]);
  const texts = keys.filter((key) => /\s/.test(key)).length;
  if (isComplete) return texts > keys.length / 4;
  return texts > 0 || all.some(({ content }) => content.originals);
}

function tagsOf(files: CatalogFile[]): Tag[] {
  return files.flatMap(({ tag }) => tag ?? []);
}

function withTags(files: CatalogFile[], tags: Tag[]): CatalogFile[] {
  return tags.flatMap((tag) => files.filter((file) => file.tag === tag));
}
