import { ALIASES, scriptOf } from "../locale/ancestry.js";
import { REGIONS, SCRIPT_REGIONS } from "../locale/generated/fallback.js";
import type { Tag } from "../locale/tag.js";

/** A level such as `und/CH` holds for a region in any language, so it is no translation. */
export function isTranslated(level: string): boolean {
  return level !== "" && !level.startsWith("und/");
}

/**
 * Levels that may serve a locale which has no catalog of its own, the best first. `regions` says
 * how many of its language's regions to try.
 */
export function substitutesOf(tag: Tag, regions: "none" | "likeliest" | "all"): string[] {
  const { language } = tag;
  if (language === "und") return [];
  const script = scriptOf(tag);
  const alias = ALIASES[language];
  const inScript = SCRIPT_REGIONS[`${language}-${script}`]?.split(" ") ?? [];
  const others = (REGIONS[language] ?? REGIONS[alias ?? ""] ?? language.toUpperCase())
    .split(" ")
    .filter((region) => region.length === 2 || region === "419")
    .filter((region) => (scriptOf({ language, region }) ?? script) === script)
    .slice(0, { none: 0, likeliest: 1, all: undefined }[regions]);
  const inRegions = (code: string, codes: string[]): string[] =>
    codes.map((region) => `${code}/${region}`);
  return [
    ...inRegions(language, [...new Set([...inScript, ...others])]),
    ...(alias ? [alias, ...inRegions(alias, others)] : []),
    // In another script, as a last resort.
    language,
  ];
}
