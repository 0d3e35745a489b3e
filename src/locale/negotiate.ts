import { invalidArgument } from "../base/error.js";
import type { LocaleLike } from "../base/locale-like.js";
import type { TextLike } from "../base/text.js";
import { rankLocales } from "./ranking.js";
import { type LocaleTag, readTag, toTag } from "./tag.js";
import { firstAcceptable, textOfLocale, type WantedLocales } from "./wanted.js";

/**
 * Chooses the best of an application's locales for a user. For each wanted tag in turn, it tries
 * that tag, its parents, and another region of the same language and script.
 *
 * @param wanted - The user's locales, the preferred first. Entries that are not tags are skipped.
 * @param available - The application's locales. The chosen item is returned unchanged.
 * @param fallback - Returned if nothing matches. The default is `undefined`.
 * @throws `INVALID_ARGUMENT` if `available` is not an array, or a locale has the wrong type.
 *   `INVALID_LOCALE` for a malformed tag in `available`.
 * @category Locales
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
  const spec = firstAcceptable(wanted, (range) => {
    const tag = readTag(range);
    return tag ? rankLocales(tag, available).map((each) => each.spec) : [];
  });
  return available.find((tag) => tag.spec === spec);
}
