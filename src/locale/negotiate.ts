import { invalidArgument } from "../base/error.js";
import type { LocaleLike } from "../base/language-tag.js";
import type { TextLike } from "../base/text.js";
import { withoutAliases } from "./aliases.js";
import { rankLocales } from "./ranking.js";
import { scriptOf } from "./script.js";
import { type LocaleTag, readTag, toTag } from "./tag.js";
import { rangesOf, textOfLocale, type WantedLocales } from "./wanted.js";

/**
 * Chooses the best of the locales that an application has, and returns it as it is spelt there. For
 * each wanted tag in turn it tries that tag, its parents, and another region of the same language
 * and script. Entries of `wanted` that are not tags are skipped.
 *
 * @example
 * negotiateLocale("fr-CH, de;q=0.8", ["en", "de_DE"], "en"); // "de_DE"
 */
export function negotiateLocale<Available extends LocaleLike | TextLike, Fallback = undefined>(
  wanted: WantedLocales,
  available: readonly Available[],
  fallback?: Fallback,
): Available | Fallback {
  if (!Array.isArray(available)) throw invalidArgument("available", "an array of tags", available);
  const members: readonly Available[] = available;
  const tags = members.map((locale) => toTag(textOfLocale(locale)));
  const best = bestOf(wanted, tags);
  return best ? members[tags.indexOf(best)] : (fallback as Fallback);
}

export function bestOf(
  wanted: WantedLocales,
  available: readonly LocaleTag[],
): LocaleTag | undefined {
  const ranges = rangesOf(wanted);
  const refused = ranges.flatMap(([range, weight]) => (weight ? [] : (readTag(range) ?? [])));
  for (const [range, weight] of ranges) {
    const tag = weight ? readTag(range) : undefined;
    const best = tag && rankLocales(tag, available).find((each) => !isRefused(each, tag, refused));
    if (best) return best;
  }
  return undefined;
}

/** As in HTTP, the more specific range decides: `en-GB, en;q=0` still accepts `en-GB`. */
function isRefused(locale: LocaleTag, wanted: LocaleTag, refused: LocaleTag[]): boolean {
  return refused.some(
    (range) => covers(range, locale) && !(covers(wanted, locale) && covers(range, wanted)),
  );
}

/** Whether a locale has every part that a range names. */
function covers(range: LocaleTag, locale: LocaleTag): boolean {
  const [{ language, script, region, variant }, other] = [range, locale].map(withoutAliases);
  return (
    language === other.language &&
    (!script || script === scriptOf(other)) &&
    (!region || region === other.region) &&
    (!variant || variant === other.variant)
  );
}
