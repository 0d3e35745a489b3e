import { invalidArgument } from "../../base/error.js";
import { DEFAULT_NAME, pathsOf } from "../../ilib/bundle/file-paths.js";
import type { LocaleTag } from "../../locale/tag.js";
import { type Reading, readingsOf, tagOfSpelling } from "./spellings.js";

/** What a file's path says about it. */
export interface CatalogPath {
  path: string;
  /** What the paths of all its translations share, such as `{locale}/glossary.json`. */
  bundle: string;
  /**
   * The file's path with `{locale}` in it. It may differ from `bundle`, as `ResBundle` reads
   * several layouts.
   */
  pattern: string;
  /** `undefined` for the root file of ilib's layout. */
  tag: LocaleTag | undefined;
  /** Whether it may be in ilib's nested folders. */
  isNested: boolean;
  /** Whether it is a POT file, which holds the source texts. */
  isTemplate?: boolean;
}

/**
 * A bundle's score for each of its languages. A three-letter code scores less, as many ordinary
 * words are such codes.
 */
const SCORES = { source: 1.5, twoLetterCode: 1, threeLetterCode: 0.4 };

/** What follows a locale's folder, up to the extension. */
const NAME_AFTER_FOLDER = /(?<=\{locale\}\/(?:LC_MESSAGES\/)?)(?!LC_).*(?=\.\w+$)/s;

/** Where a pattern is given, only the files that it matches count. */
export function catalogPathsByPattern(
  paths: string[],
  pattern: string,
  tagsBySpelling?: Map<string, LocaleTag>,
): CatalogPath[] {
  const [before, ...after] = pattern.replace(/^\.\//, "").split("{locale}");
  if (!after.length) throw invalidArgument("--path", "a pattern with {locale} in it", pattern);
  const expression = (text: string): string =>
    text.replace(/\{name\}|[^\w/]/g, (token) => (token === "{name}" ? ".+" : `\\${token}`));
  // `\2` makes a later `{locale}` repeat the first.
  const matcher = new RegExp(
    `^(${expression(before)})([^/]+?)(${after.map(expression).join("\\2")})$`,
    "s",
  );
  return paths.flatMap((path) => {
    const [, start, spelling, end] = matcher.exec(path) ?? [];
    const tag =
      spelling &&
      (tagsBySpelling?.get(spelling) ?? tagOfSpelling(spelling) ?? languageOf(spelling));
    if (!tag) return [];
    const bundle = `${start}{locale}${after.length > 1 ? end.replaceAll(spelling, "{locale}") : end}`;
    return { path, bundle, pattern: bundle, tag, isNested: false };
  });
}

/**
 * Finds each file's locale. If a path can be read in several ways, the reading wins that groups it
 * with the source language and the most other languages: `sms/en.json` is English, not Skolt Sami.
 */
export function detectCatalogPaths(paths: string[], source: LocaleTag): CatalogPath[] {
  const readings = new Map(paths.map((path) => [path, readingsOf(path)]));
  const languages = new Map<string, Set<string>>();
  for (const { pattern, tag } of [...readings.values()].flat()) {
    const bundle = bundleOf(pattern);
    languages.set(bundle, (languages.get(bundle) ?? new Set<string>()).add(tag.language));
  }
  const roots = new Map([...languages.keys()].map((bundle) => [rootOf(bundle), bundle]));
  const scoreOf = (bundle: string): number => {
    const codes = [...(languages.get(bundle) ?? [])];
    const hasSource = codes.includes(source.language) || readings.has(rootOf(bundle) ?? "");
    const scores = codes.map(({ length }) =>
      length === 2 ? SCORES.twoLetterCode : SCORES.threeLetterCode,
    );
    return scores.reduce((sum, score) => sum + score, hasSource ? SCORES.source : 0);
  };

  const places = paths.flatMap((path): CatalogPath | [] => {
    // It may be the root file of a bundle, and have no locale.
    const bundle = roots.get(path);
    const best = bestOf(readings.get(path) ?? [], ({ pattern }) => scoreOf(bundleOf(pattern)));
    if (bundle && (!best || scoreOf(bundle) >= scoreOf(bundleOf(best.pattern)))) {
      return { path, bundle, pattern: bundle, tag: undefined, isNested: true };
    }
    return best ? { path, bundle: bundleOf(best.pattern), ...best } : [];
  });
  return withMisspelt(places);
}

/** In a tie the later reading wins: the longer tag, or the tag nearer to the file's name. */
function bestOf(readings: Reading[], scoreOf: (reading: Reading) => number): Reading | undefined {
  return readings.reduce<Reading | undefined>(
    (best, reading) => (!best || scoreOf(reading) >= scoreOf(best) ? reading : best),
    undefined,
  );
}

/**
 * `kab-KAB` is not a valid tag, but beside `en.json` and `de.json`, `kab-KAB.json` is the Kabyle
 * catalog.
 */
function withMisspelt(places: CatalogPath[]): CatalogPath[] {
  const patterns = new Set(places.map(({ pattern }) => pattern));
  return places.map((place) => {
    const pattern = place.pattern.replace(/\{locale\}[-_][A-Z]+\b/, "{locale}");
    return patterns.has(pattern) ? { ...place, pattern, bundle: bundleOf(pattern) } : place;
  });
}

/** The language of a spelling with an invalid region, such as `kab-KAB`. */
function languageOf(spelling: string): LocaleTag | undefined {
  return tagOfSpelling(/^[a-z]+(?=[-_][A-Z]+$)/.exec(spelling)?.[0] ?? "");
}

/** The files that `ResBundle` reads for its default name are one bundle, in whichever of its layouts. */
function bundleOf(pattern: string): string {
  const [nested, ...others] = pathsOf("{locale}", DEFAULT_NAME);
  const alike = others.find((other) => `/${pattern}`.endsWith(`/${other}`));
  return alike ? pattern.slice(0, -alike.length) + nested : pattern;
}

/** The path that a bundle's root file has in ilib's layout. */
function rootOf(bundle: string): string | undefined {
  const [, prefix, name] = /^((?:.*\/)?)\{locale\}\/(.*)\.json$/s.exec(bundle) ?? [];
  return name === undefined ? undefined : prefix + pathsOf("", name)[0];
}

/** The path patterns of some catalogs, with `{name}` for the part that differs between bundles. */
export function describePatterns(places: CatalogPath[]): string[] {
  const patterns = [
    ...new Set(
      places.filter(({ tag, isTemplate }) => tag && !isTemplate).map(({ pattern }) => pattern),
    ),
  ];
  const general = (pattern: string): string => pattern.replace(NAME_AFTER_FOLDER, "{name}");
  const isAlone = (pattern: string): boolean =>
    patterns.filter((other) => general(other) === general(pattern)).length === 1;
  return [...new Set(patterns.map((pattern) => (isAlone(pattern) ? pattern : general(pattern))))];
}

/**
 * A bundle's namespace: its pattern without the locale, the extension and the separators around
 * them.
 */
export function nameOf(bundle: string): string {
  const stem = bundle.replace(/\.\w+$/, "").replace(/\{locale\}\/(?:LC_MESSAGES\/)?/, "{locale}/");
  const [before, after] = stem
    .split("{locale}")
    .map((part) => part.replace(/^[/._-]|[/._-]$/g, ""));
  return (after === DEFAULT_NAME && before) || after || before;
}
