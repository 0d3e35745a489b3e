import { isTranslated } from "./levels.js";

export const DEFAULT_NAME = "strings";

/** Where a file stands in a bundle's layout. */
export interface Placement {
  level: string;
  /** Whether it is in ilib's nested folders, such as `zh/Hant/TW/`. */
  isNested: boolean;
}

/**
 * The files of a bundle at a level, the later winning: ilib's nested folders, a folder per tag, and
 * a file per tag, which has no room for a name.
 */
export function pathsOf(level: string, name: string): string[] {
  if (!isTranslated(level)) return [level ? `${level}/${name}.json` : `${name}.json`];
  const tag = level.replaceAll("/", "-");
  const flat = name === DEFAULT_NAME ? [`${level.replaceAll("/", "_")}.json`, `${tag}.json`] : [];
  return [...new Set([`${level}/${name}.json`, `${tag}/${name}.json`, ...flat])];
}

/**
 * A nested folder inherits from its language's folder, whatever script that is in: ilib's tools
 * leave out of `zh/Hant/` what is written the same in `zh/`.
 */
export function inheritsFrom(file: Placement, above: Placement): boolean {
  const [language] = file.level.split("/");
  return file.isNested && above.isNested && above.level === language;
}
