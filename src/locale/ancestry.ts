import { BoundedCache } from "../base/bounded-cache.js";
import { withoutAliases } from "./aliases.js";
import { localeDirectories } from "./directories.js";
import { parentRegionsOf } from "./regions.js";
import { isSameScript, scriptOf } from "./script.js";
import { type LocaleTag, privateUseOf, toTag } from "./tag.js";

// A level is a locale written as a directory of ilib's layout, such as `de/CH`.

/** The only parent in CLDR that is another language and whose texts also serve its children. */
const PARENT_LANGUAGES: Partial<Record<string, string>> = { nb: "no", nn: "no" };

const ancestries = /* @__PURE__ */ new BoundedCache<readonly string[]>(256);

export function levelOf(tag: LocaleTag): string {
  const { language, script, region, variant } = tag;
  return [language, script, region, variant, privateUseOf(tag)].filter(Boolean).join("/");
}

/**
 * The levels of a locale and its parents, from general to specific. All are in the locale's script.
 * Each is listed twice: with the script subtag and without it.
 */
export function ancestryOf(tag: LocaleTag): readonly string[] {
  return ancestries.get(tag.spec) ?? ancestries.set(tag.spec, listAncestry(tag));
}

function listAncestry(tag: LocaleTag): string[] {
  const { language } = tag;
  const script = scriptOf(tag);
  const levelsOf = (region?: string, variant?: string): string[] =>
    localeDirectories({ ...tag, script, region, variant });
  const isOfLanguage = (level: string): boolean => !level.startsWith("und/");
  const isInScript = (level: string): boolean => {
    const [code, next = ""] = level.split("/");
    const region = /^[A-Z]{2}$/.test(next) ? `-${next}` : "";
    return next === script || isSameScript(script, scriptOf(toTag(code + region)));
  };

  // `en-UK` inherits from `en-GB`, which it stands for.
  const meant = withoutAliases(tag);
  const regions = [
    ...parentRegionsOf(meant),
    ...(meant.region === tag.region ? [] : [meant.region]),
  ];
  const parents = regions.flatMap((region) => levelsOf(region).filter(isOfLanguage));
  const all = [PARENT_LANGUAGES[language] ?? [], parents, levelsOf(tag.region, tag.variant)].flat();
  const levels = [...new Set(all)].filter(isInScript);
  const privateUse = privateUseOf(tag);
  if (privateUse) {
    levels.push(...levels.filter(isOfLanguage).map((each) => `${each}/${privateUse}`));
  }
  // A file for exactly this tag wins over a file whose name adds the implied script.
  const own = levelOf(tag);
  return own === "und" ? levels : [...levels.filter((level) => level !== own), own];
}

/** The available tags that are this tag or its parents, from specific to general. */
export function ancestorsAmong(tag: LocaleTag, available: readonly LocaleTag[]): LocaleTag[] {
  if (!available.length) return [];
  const exact = available.filter(({ spec }) => spec === tag.spec);
  // Of two tags at one level, the one with an extension, such as `-u-nu-latn`, comes later.
  const plainFirst = [...available].sort((first, second) => first.spec.length - second.spec.length);
  const levels = plainFirst.map(levelOf);
  const ancestors = [...ancestryOf(tag)]
    .reverse()
    .flatMap((level) => plainFirst.filter((_, index) => levels[index] === level));
  return [...new Set([...exact, ...ancestors])];
}
