import { isTranslated } from "./levels.js";

export const DEFAULT_NAME = "strings";

/** Where a file stands in a bundle's layout. */
export interface Placement {
  level: string;
  /** Whether it is in ilib's nested folders, such as `zh/Hant/TW/`. */
  isNested: boolean;
}

/**
 * The paths of a bundle's files at a level. Later paths win: ilib's nested folders, then a folder
 * per tag, then a file per tag. A file such as `de.json` is read only for the bundle named
 * `strings`.
 */
export function pathsOf(level: string, name: string): string[] {
  if (!isTranslated(level)) return [level ? `${level}/${name}.json` : `${name}.json`];
  const tag = level.replaceAll("/", "-");
  const flat = name === DEFAULT_NAME ? [`${level.replaceAll("/", "_")}.json`, `${tag}.json`] : [];
  return [...new Set([`${level}/${name}.json`, `${tag}/${name}.json`, ...flat])];
}

/**
 * A nested folder inherits from its language's folder, even across scripts: ilib's tools leave a
 * message out of `zh/Hant/` if it is the same in `zh/`.
 */
export function inheritsFrom(file: Placement, above: Placement): boolean {
  const [language] = file.level.split("/");
  return file.isNested && above.isNested && above.level === language;
}
