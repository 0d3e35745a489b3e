import { oneOf, toOptions } from "../../base/arguments.js";
import type { LocaleLike } from "../../base/locale-like.js";
import { languageDirectories } from "../directories.js";
import { isPseudoLocale, settings, tagOrDefault } from "../settings.js";
import type { LocaleTag } from "../tag.js";
import { builtInRule } from "./built-in.js";
import type { PluralCategory, PluralRule, PluralType, Quantity } from "./category.js";
import { toDecimal } from "./decimal.js";
import { forAnyQuantity } from "./plain-rule.js";

/**
 * Options of {@link pluralCategory}.
 *
 * @category Locales
 */
export interface PluralOptions {
  /** `"cardinal"` (the default) for "1 day, 2 days"; `"ordinal"` for "1st, 2nd". */
  type?: "cardinal" | "ordinal";
}

const TYPES = ["cardinal", "ordinal"] as const;

/**
 * The CLDR plural category of a number in a locale. An unknown language has only `"other"`.
 *
 * @param quantity - A string keeps its visible decimals, which can change the category.
 * @param locale - The default is the default locale.
 * @param options - Chooses between cardinal and ordinal rules.
 * @throws `INVALID_ARGUMENT` if `quantity` is not numeric, or `type` is unknown. `INVALID_LOCALE`
 *   for a malformed locale.
 * @category Locales
 * @example
 * pluralCategory(3, "ru"); // "few"
 * pluralCategory("1.0", "en"); // "other"
 * pluralCategory(22, "en", { type: "ordinal" }); // "two"
 */
export function pluralCategory(
  quantity: Quantity,
  locale?: LocaleLike,
  options?: PluralOptions,
): PluralCategory {
  const tag = tagOrDefault(locale);
  return classify(quantity, tag, toPluralType(toOptions(options).type));
}

export function toPluralType(type: unknown): PluralType {
  return oneOf("type", type, TYPES);
}

export function classify(quantity: Quantity, tag: LocaleTag, type: PluralType): PluralCategory {
  if (typeof quantity === "number" && !Number.isFinite(quantity)) return "other";
  const { loadedPlurals, resolvedPlurals } = settings();
  const rules =
    resolvedPlurals.get(tag.spec) ??
    resolvedPlurals.set(tag.spec, {
      cardinal: findRule(tag, "cardinal", loadedPlurals),
      ordinal: findRule(tag, "ordinal"),
    });
  return rules[type](quantity);
}

/** Where a locale's rules may be, from specific to general. */
export function pluralDirectories(tag: LocaleTag): string[] {
  return isPseudoLocale(tag) ? ["en"] : languageDirectories(tag);
}

/** The most specific rule wins, so that loading `pt` does not change `pt-PT`. */
export function findRule(
  tag: LocaleTag,
  type: PluralType,
  loaded?: { get(directory: string): PluralRule | undefined },
): PluralRule {
  for (const directory of pluralDirectories(tag)) {
    const rule = loaded?.get(directory) ?? builtInRule(directory, type);
    if (rule) return rule;
  }
  return forAnyQuantity(() => "other", toDecimal);
}
