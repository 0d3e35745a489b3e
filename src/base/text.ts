import { invalidArgument } from "./error.js";

/**
 * Text that carries a locale: an `IString` or one of its subclasses.
 *
 * @category Classes
 */
export interface LocalizedText {
  /** The text. */
  toString(): string;
  /** The text's locale tag. */
  getLocale(): string;
  /** The tag of the locale whose plural rules apply. It may differ from `getLocale()`. */
  getPluralLocale?(): string;
}

/**
 * The text that every function accepts: a native string, or an `IString`.
 *
 * @category Classes
 */
export type TextLike = string | LocalizedText;

/** Tests by duck typing, so that strings from the other build (ESM or CJS) and from ilib pass too. */
export function isLocalizedText(value: unknown): value is LocalizedText {
  return typeof (value as Partial<LocalizedText> | undefined)?.getLocale === "function";
}

export function isText(value: unknown): value is TextLike {
  return typeof value === "string" || value instanceof String || isLocalizedText(value);
}

export function toText(value: unknown, name = "text"): string {
  if (typeof value === "string") return value;
  if (isText(value)) return value.toString();
  throw invalidArgument(name, "a string", value);
}

export function localeOfText(text: TextLike): string | undefined {
  return typeof text !== "string" && isLocalizedText(text) ? text.getLocale() : undefined;
}

export function pluralLocaleOfText(text: TextLike): string | undefined {
  return (text as Partial<LocalizedText>).getPluralLocale?.() ?? localeOfText(text);
}
