import { localeDirectories } from "../locale/fallback.js";
import { CHILDREN, LIKELY_SCRIPTS, SCRIPT_REGIONS } from "../locale/generated/fallback.js";
import type { Tag } from "../locale/tag.js";

/**
 * Finds the catalogs that a locale reads, from general to specific. A level is a directory of
 * ilib's layout, such as `de/CH`; the root is not included.
 */
export interface Levels {
  /** The locale's own chain, all in its script. */
  own: string[];
  /** If it has no catalog of its language there: the first of these that exists takes their place. */
  substitutes: string[];
}

export function levelsOf(tag: Tag): Levels {
  const { language, region } = tag;
  const usual = LIKELY_SCRIPTS[language];
  const script = tag.script ?? scriptOf(language, region);
  const isInScript = (level: string): boolean => {
    const [first, second = ""] = level.split("/");
    return !usual || first === "und" || second === script || scriptOf(language, second) === script;
  };

  const own = localeDirectories({ ...tag, script }).filter(isInScript);
  const parent = parentOf(tag);
  // The parent `no` is more general than `nb`, and `es-419` more specific than `es`.
  if (parent) own.splice(parent.includes("/") ? 1 : 0, 0, parent);

  const neighbours = SCRIPT_REGIONS[`${language}-${script}`]?.split(" ") ?? [];
  const substitutes = [...neighbours.map((neighbour) => `${language}/${neighbour}`), language];
  return {
    own,
    substitutes: language === "und" ? [] : substitutes.filter((level) => !own.includes(level)),
  };
}

/** A level such as `und/CH` holds for a region in any language, so it is no translation. */
export function isTranslated(level: string): boolean {
  return level !== "" && !level.startsWith("und/");
}

function scriptOf(language: string, region: string | undefined): string | undefined {
  return LIKELY_SCRIPTS[`${language}-${region}`] ?? LIKELY_SCRIPTS[language];
}

function parentOf({ language, region }: Tag): string | undefined {
  const isChild = (child: string): boolean =>
    child === language || child === `${language}-${region}`;
  const parents = Object.keys(CHILDREN);
  return parents.find((parent) => CHILDREN[parent]?.split(" ").some(isChild))?.replace("-", "/");
}
