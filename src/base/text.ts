import { invalidArgument } from "./error.js";

/** Text that carries a locale: an `IString` or one of its subclasses. */
export interface LocalizedText {
  /** The text. */
  toString(): string;
  /** The text's locale tag. */
  getLocale(): string;
  /** The tag whose plural rules apply, if that can differ. */
  getPluralLocale?(): string;
}

/** What every function accepts as text. */
export type TextLike = string | LocalizedText;

/** Judges by shape, so that strings from the other build and from ilib count too. */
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
