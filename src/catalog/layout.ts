import { isTranslated } from "./levels.js";

export const DEFAULT_NAME = "strings";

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
