import { forIntl, type Tag } from "../../locale/tag.js";

/** The numbering systems that are not simply their script's code. */
const NATIVE_SYSTEMS: Partial<Record<string, string>> = {
  fa: "arabext",
  ur: "arabext",
  ps: "arabext",
  ta: "tamldec",
  zh: "hanidec",
};

/** The numbering system of a locale's script, or the locale's usual one if the script has none. */
export function nativeSystem(tag: Tag): string {
  const locale = forIntl(tag);
  const numberingSystem =
    NATIVE_SYSTEMS[tag.language] ?? new Intl.Locale(locale).maximize().script?.toLowerCase();
  return new Intl.NumberFormat(locale, { numberingSystem }).resolvedOptions().numberingSystem;
}

export function digitsOf(numberingSystem: string): string[] {
  const format = new Intl.NumberFormat("en", { numberingSystem, useGrouping: false });
  const [...digits] = format.format(9876543210);
  return digits.reverse();
}

/** Rewrites ASCII digits. Without `digits` they stay. */
export function inDigits(text: string, digits: string[] | undefined): string {
  return digits ? text.replace(/\d/g, (digit) => digits[Number(digit)]) : text;
}
