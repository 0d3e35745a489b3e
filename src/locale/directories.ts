import type { LocaleTag } from "./tag.js";

/** The directories that may hold a locale's data, from general to specific, in ilib's order. */
export function localeDirectories({ language, script, region, variant }: LocaleTag): string[] {
  const known = language === "und" ? undefined : language;
  return [
    [known],
    ["und", region],
    [known, script],
    [known, region],
    [known, variant],
    ["und", region, variant],
    [known, script, region],
    [known, script, variant],
    [known, region, variant],
    [known, script, region, variant],
  ]
    .filter((parts) => parts.every(Boolean))
    .map((parts) => parts.join("/"));
}

/** The locale's directories without those under `und/`, from specific to general. */
export function languageDirectories(tag: LocaleTag): string[] {
  return localeDirectories(tag)
    .filter((directory) => !directory.startsWith("und/"))
    .reverse();
}
