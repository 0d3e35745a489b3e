import { localeDirectories } from "./fallback.js";
import { CHILDREN, LIKELY_SCRIPTS } from "./generated/fallback.js";
import type { LocaleTag } from "./tag.js";

// A level is a locale as a directory of ilib's layout, such as `de/CH`.

/** Codes whose catalogs serve each other's readers. Withdrawn ones, such as `iw`, are gone from a tag. */
export const ALIASES: Partial<Record<string, string>> = {
  no: "nb",
  nb: "no",
  nn: "nb",
  fil: "tl",
  tl: "fil",
};

export function levelOf({ language, script, region, variant }: LocaleTag): string {
  return [language, script, region, variant].filter(Boolean).join("/");
}

/** A locale's own level and its parents', from general to specific. All are in its script. */
export function ancestryOf(tag: LocaleTag): string[] {
  const script = scriptOf(tag);
  const isInScript = (level: string): boolean => {
    const [language, scriptOrRegion] = level.split("/");
    if (!(language in LIKELY_SCRIPTS)) return true; // It has only one script.
    return scriptOrRegion === script || scriptOf({ language, region: scriptOrRegion }) === script;
  };
  const levels = localeDirectories({ ...tag, script }).filter(isInScript);
  const parent = parentOf(tag);
  // The parent `no` is more general than `nb`, and `es-419` more specific than `es`.
  if (parent) levels.splice(parent.includes("/") ? 1 : 0, 0, parent);
  return levels;
}

/** A tag's script, or the likely one if its language has several. */
export function scriptOf({ language, script, region }: Partial<LocaleTag>): string | undefined {
  return script ?? LIKELY_SCRIPTS[`${language}-${region}`] ?? LIKELY_SCRIPTS[language as string];
}

/** The level of a parent other than the bare language. */
export function parentOf({ language, region }: LocaleTag): string | undefined {
  const isChild = (child: string): boolean =>
    child === language || child === `${language}-${region}`;
  const parents = Object.keys(CHILDREN);
  return parents.find((parent) => CHILDREN[parent]?.split(" ").some(isChild))?.replace("-", "/");
}
