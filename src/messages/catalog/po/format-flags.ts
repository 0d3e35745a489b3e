/** The format flags that decide what a placeholder is. Each also has a `no-` form. */
const FORMAT_FLAG =
  /^(?:(no-|impossible-)|possible-)?((?:c|python|python-brace|javascript)-format)$/;

/** The member of a catalog's header that maps keys to their format flags. */
export const FORMAT_FLAGS = "Format-Flags";

/** The format flags among an entry's flags. Of two for one language, the later counts. */
export function formatFlagsAmong(flags: readonly string[]): string[] {
  const byLanguage = new Map<string, string>();
  for (const flag of flags) {
    const [, negation, language] = FORMAT_FLAG.exec(flag) ?? [];
    if (language) byLanguage.set(language, negation ? `no-${language}` : language);
  }
  return [...byLanguage.values()];
}
