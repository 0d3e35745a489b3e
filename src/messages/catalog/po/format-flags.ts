/** The format flags that decide what a placeholder is. */
const LANGUAGES = ["c-format", "python-format", "python-brace-format", "javascript-format"];

/** msgfmt takes `possible-c-format` for `c-format`, and `impossible-c-format` for `no-c-format`. */
const PREFIX = /^(?:(no|impossible)|possible)-/;

/** The member of a catalog's header that maps keys to their format flags. */
export const FORMAT_FLAGS = "Format-Flags";

/** The format flags among an entry's flags. Of two for one language, the later counts. */
export function formatFlagsAmong(flags: readonly string[]): string[] {
  const byLanguage = new Map<string, string>();
  for (const flag of flags) {
    const [prefix = "", negation] = PREFIX.exec(flag) ?? [];
    const language = flag.slice(prefix.length);
    if (LANGUAGES.includes(language)) {
      byLanguage.set(language, negation ? `no-${language}` : language);
    }
  }
  return [...byLanguage.values()];
}
