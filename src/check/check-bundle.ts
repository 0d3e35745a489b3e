import { type Catalog, isBranch, toMessage } from "../catalog/catalog.js";
import { isTranslated } from "../catalog/levels.js";
import { ancestryOf } from "../locale/ancestry.js";
import { forIntl, type Tag, toTag } from "../locale/tag.js";
import { checkMessage } from "./check-message.js";
import type { Place } from "./layout.js";
import { error, type Finding, type Problem } from "./problem.js";
import type { Syntax } from "./syntax.js";

export interface CheckOptions {
  source: Tag;
  syntax: Syntax;
  includesRangeEnd: boolean;
}

/** `catalog` is missing if the file could not be read. */
export interface CatalogFile extends Place {
  catalog?: Catalog;
}

type Messages = Map<string, string>;

/** Checks the files of one bundle against its source messages. */
export function checkBundle(files: CatalogFile[], options: CheckOptions): Problem[] {
  const sourceFiles = findSources(files, options.source);
  const translations = files.filter((file) => !sourceFiles.includes(file));
  const keys = [...merged(translations).keys()];
  // In ilib's style most keys are the source text itself, and no file lists them.
  const keysAreText = !sourceFiles.length && keys.some((key) => /\s/.test(key));
  const source: Messages = keysAreText
    ? new Map(keys.map((key) => [key, key]))
    : merged(sourceFiles);
  const isComparable =
    keysAreText || (sourceFiles.length > 0 && sourceFiles.every(({ catalog }) => catalog));

  const problems = files.flatMap((file) => {
    const isTranslation = isComparable && translations.includes(file);
    const tag = isTranslated(file.level) ? tagOfLevel(file.level) : options.source;
    const findings = [...merged([file])].flatMap(([key, message]) => {
      const text =
        isTranslation && !(keysAreText && isIdentifier(key)) ? source.get(key) : undefined;
      const context = {
        ...options,
        tag,
        source: text === undefined ? undefined : { text, tag: options.source },
      };
      const stray =
        isTranslation && !source.has(key) ? [error("stray-key", "the source has no such key")] : [];
      return [...stray, ...checkMessage(message, options.syntax, context)].map((finding) =>
        locate(finding, file, key),
      );
    });
    return isTranslation ? [...findings, ...missingKeys(file, files, source, options)] : findings;
  });
  if (sourceFiles.length || keysAreText) return problems;
  const advice = `there is no catalog in ${options.source.spec} to compare it with; name the source language with --source`;
  return [locate(error("file", advice), files[0], null), ...problems];
}

/** Reported for the most general file of a language: a regional one holds only what differs. */
function missingKeys(
  file: CatalogFile,
  files: CatalogFile[],
  source: Messages,
  options: CheckOptions,
): Problem[] {
  if (!isTranslated(file.level) || tagOfLevel(file.level).language === options.source.language)
    return [];
  const chain = chainOf(tagOfLevel(file.level), files).filter(({ level }) => isTranslated(level));
  if (chain[0] !== file || !chain.every(({ catalog }) => catalog)) return [];
  const translated = merged(chain);
  return [...source.keys()]
    .filter((key) => !translated.has(key))
    .map((key) => locate(error("missing-key", "it is not translated"), file, key));
}

/** `--source en` also finds `en-US.json`, if that is the only English there is. */
function findSources(files: CatalogFile[], source: Tag): CatalogFile[] {
  const chain = chainOf(source, files);
  const regional = files.filter(({ level }) => level.startsWith(`${source.language}/`));
  const likeliest = regional.find(
    ({ level }) =>
      level === `${source.language}/${new Intl.Locale(forIntl(source)).maximize().region}`,
  );
  return chain.length ? chain : [likeliest ?? regional[0]].filter(Boolean);
}

function chainOf(tag: Tag, files: CatalogFile[]): CatalogFile[] {
  return ["", ...ancestryOf(tag)].flatMap((level) => files.filter((file) => file.level === level));
}

function merged(files: CatalogFile[]): Messages {
  return new Map(files.flatMap(({ catalog }) => [...messagesOf(catalog ?? {})]));
}

function* messagesOf(catalog: Catalog, prefix = ""): Iterable<[key: string, message: string]> {
  for (const [key, value] of Object.entries(catalog)) {
    const message = toMessage(value);
    if (message !== undefined) yield [prefix + key, message];
    else if (isBranch(value)) yield* messagesOf(value, `${prefix}${key}.`);
  }
}

function isIdentifier(key: string): boolean {
  return !/[\s{#]/.test(key);
}

export function tagOfLevel(level: string): Tag {
  return toTag(level.replaceAll("/", "-"));
}

function locate(finding: Finding, { path }: CatalogFile, key: string | null): Problem {
  return { file: path, key, ...finding };
}
