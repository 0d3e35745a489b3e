import { AMERICAN_ENGLISH, CHILD_REGIONS, REGIONS, SCRIPT_REGIONS } from "./generated/regions.js";
import { scriptOf } from "./script.js";
import type { LocaleTag } from "./tag.js";

/** The regions that use a locale's language: the likeliest for its script, and then the most populous. */
export function regionsOf(tag: LocaleTag): string[] {
  const { language } = tag;
  // A language that the table lacks is taken to be in the region of the same code, as in `is-IS`.
  const listed = REGIONS[language] ?? language.toUpperCase().slice(0, 2);
  const likeliest = SCRIPT_REGIONS[`${language}-${scriptOf(tag)}`] ?? [];
  return [...new Set([likeliest, listed.split(" ")].flat())];
}

/** The regions that a locale inherits from in CLDR, from general to specific: `001 150` for `en-DE`. */
export function parentRegionsOf({ language, region }: Partial<LocaleTag>): string[] {
  const isParent = (parent: string): boolean =>
    parent.startsWith(`${language}-`) && ` ${CHILD_REGIONS[parent]} `.includes(` ${region} `);
  const parent = Object.keys(CHILD_REGIONS).find(isParent)?.split("-")[1];
  return parent ? [...parentRegionsOf({ language, region: parent }), parent] : [];
}

/** The region whose standard a locale follows, such as `419` for `es-AR`, unless that is the likeliest. */
export function standardOf(tag: LocaleTag): string | undefined {
  const { language, region } = tag;
  if (language === "en") return region && !AMERICAN_ENGLISH.includes(region) ? "GB" : undefined;
  return `${language}-${region}` in CHILD_REGIONS ? region : parentRegionsOf(tag).at(0);
}
