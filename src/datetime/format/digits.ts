import { forIntl, type LocaleTag } from "../../locale/tag.js";

/** The numbering systems that are not simply their script's code. */
const NATIVE_SYSTEMS: Partial<Record<string, string>> = {
  fa: "arabext",
  ur: "arabext",
  ps: "arabext",
  ta: "tamldec",
  zh: "hanidec",
};

/** The numbering system of a locale's script, or the locale's usual one if the script has none. */
export function nativeSystem(tag: LocaleTag): string {
  const locale = forIntl(tag.spec);
  const numberingSystem =
    NATIVE_SYSTEMS[tag.language] ?? new Intl.Locale(locale).maximize().script?.toLowerCase();
  return new Intl.DateTimeFormat(locale, { numberingSystem }).resolvedOptions().numberingSystem;
}

/**
 * A numbering system's digits, from 0 to 9. They are read off two years, because the first
 * `Intl.NumberFormat` of a process is slow to make.
 */
export function digitsOf(numberingSystem: string): string[] {
  const format = new Intl.DateTimeFormat("en", {
    numberingSystem,
    year: "numeric",
    timeZone: "UTC",
  });
  const [...digits] = format.format(Date.UTC(98765, 0)) + format.format(Date.UTC(43210, 0));
  return digits.reverse();
}

/** Rewrites ASCII digits. Without `digits` they stay. */
export function inDigits(text: string, digits: string[] | undefined): string {
  return digits ? text.replace(/\d/g, (digit) => digits[Number(digit)]) : text;
}
