// A level is a locale written as a directory of ilib's layout, such as `de/CH`. The root level is
// "".
import { ancestryOf } from "../../locale/ancestry.js";
import { SEVERAL_SCRIPTS } from "../../locale/generated/scripts.js";
import type { LocaleTag } from "../../locale/tag.js";

/**
 * Whether a level holds translations. The root is in the source language, and `und/CH` applies to a
 * region in any language, so neither does.
 */
export function isTranslated(level: string): boolean {
  return level !== "" && !level.startsWith("und/");
}

/** Whether a file for this locale may have a script in its name. Nobody writes `de/Latn/`. */
export function maySpellScript({ language, script }: LocaleTag): boolean {
  return Boolean(script) || SEVERAL_SCRIPTS.split(" ").includes(language);
}

/** The levels of a locale and its parents that are worth a request, from general to specific. */
export function levelsOf(tag: LocaleTag): string[] {
  return ancestryOf(tag).filter((level) => maySpellScript(tag) || !/\/[A-Z][a-z]{3}\b/.test(level));
}

/**
 * A level with each letter case of its variant. A tag has the variant in lower case, but ilib's
 * folders have it as the application writes it.
 */
export function spellingsOfLevel(level: string): string[] {
  const variant = /(?<=\/)(?=\w*[a-z])[a-z\d]{3,}$/;
  const capitals = level.replace(variant, (name) => name.toUpperCase());
  const capitalized = level.replace(variant, (name) => name[0].toUpperCase() + name.slice(1));
  return [...new Set([level, capitals, capitalized])];
}
