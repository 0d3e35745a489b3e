import { ALIASES, scriptOf } from "../../locale/ancestry.js";
import { REGIONS, SCRIPT_REGIONS } from "../../locale/generated/fallback.js";
import type { LocaleTag } from "../../locale/tag.js";

// A level is a locale as a directory of ilib's layout, such as `de/CH`. The root's is empty.

/** How many of a language's other regions may serve a locale. */
export type RegionsToTry = "none" | "likeliest" | "all";

const LATIN_AMERICA = "419";

/** The root is in the source language, and `und/CH` holds for a region in any: neither is a translation. */
export function isTranslated(level: string): boolean {
  return level !== "" && !level.startsWith("und/");
}

/** Levels that may serve a locale which has no catalog of its own, the best first. */
export function substitutesOf(tag: LocaleTag, toTry: RegionsToTry): string[] {
  const { language } = tag;
  if (language === "und") return [];
  const alias = ALIASES[language];
  // A region that implies the script, as `TW` does `Hant`, is always tried.
  const ofScript = SCRIPT_REGIONS[`${language}-${scriptOf(tag)}`]?.split(" ") ?? [];
  const others = regionsOf(tag).slice(0, { none: 0, likeliest: 1, all: Infinity }[toTry]);
  const levelsOf = (code: string, regions: string[]): string[] =>
    regions.map((region) => `${code}/${region}`);
  return [
    ...levelsOf(language, [...new Set([...ofScript, ...others])]),
    ...(alias ? [alias, ...levelsOf(alias, others)] : []),
    // In another script, as a last resort.
    language,
  ];
}

/** The countries that write a locale's language in its script, and Latin America, the likeliest first. */
function regionsOf(tag: LocaleTag): string[] {
  const { language } = tag;
  const script = scriptOf(tag);
  // A language that the table lacks is tried in the region of the same code, as in `is-IS`.
  const listed = REGIONS[language] ?? REGIONS[ALIASES[language] ?? ""] ?? language.toUpperCase();
  return listed
    .split(" ")
    .filter((region) => region.length === 2 || region === LATIN_AMERICA)
    .filter((region) => (scriptOf({ language, region }) ?? script) === script);
}
