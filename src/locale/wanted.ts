import { invalidArgument } from "../base/error.js";
import { type LocaleLike, tagOf } from "../base/locale-like.js";
import { isText, type TextLike } from "../base/text.js";

/**
 * A tag, an Accept-Language header, or a list such as `navigator.languages`.
 *
 * @category Locales
 */
export type WantedLocales =
  LocaleLike | TextLike | readonly (LocaleLike | TextLike)[] | null | undefined;

/** Browsers send only a few ranges. The limit keeps a very long header from being slow. */
const MOST_WANTED = 256;

/** A weight of RFC 9110, section 12.4.2, with any number of decimals. */
const WEIGHT = /^\s*q\s*=\s*(0?\.\d+|[01](?:\.0*)?)\s*$/i;

/**
 * The first locale that serves a wanted range and is not excluded by `q=0`. `rank` returns a
 * range's locales, the best first.
 */
export function firstAcceptable(
  wanted: WantedLocales,
  rank: (range: string) => readonly string[],
): string | undefined {
  const ranges = [wanted ?? []]
    .flat()
    .map((entry) => textOfLocale(entry as LocaleLike))
    .join()
    .split(",", MOST_WANTED)
    .map((entry) => {
      const [range, weight = "q=1"] = entry.split(";", 2);
      return [range.trim(), Number(WEIGHT.exec(weight)?.[1] ?? -1)] as const;
    })
    .sort(([, first], [, second]) => second - first);

  for (const [range, weight] of ranges) {
    // As in HTTP, the longer range decides: `en-GB, en;q=0` still accepts `en-GB`.
    const isAccepted = (locale: string): boolean =>
      ranges.every(
        ([other, otherWeight]) =>
          otherWeight || !covers(other, locale) || (covers(other, range) && covers(range, locale)),
      );
    const best = weight > 0 && rank(range).find(isAccepted);
    if (best) return best;
  }
  return undefined;
}

/** The basic filtering of RFC 4647. */
function covers(range: string, locale: string): boolean {
  return `${plainSpelling(locale)}-`.startsWith(`${plainSpelling(range)}-`);
}

/** A tag in lower case, with hyphens. */
export function plainSpelling(tag: string): string {
  return tag.toLowerCase().replace(/[_+]/g, "-");
}

export function textOfLocale(locale: LocaleLike | TextLike): string {
  const text = isText(locale) ? locale.toString() : tagOf(locale);
  if (typeof text === "string") return text;
  throw invalidArgument("a locale", "a tag", locale);
}
