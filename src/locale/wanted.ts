import { invalidArgument } from "../base/error.js";
import { type LocaleLike, tagOf } from "../base/language-tag.js";
import { isText, type TextLike } from "../base/text.js";

/** A tag, an Accept-Language header, or a list such as `navigator.languages`. */
export type WantedLocales =
  LocaleLike | TextLike | readonly (LocaleLike | TextLike)[] | null | undefined;

/** Browsers send a handful. Reading no more than this keeps any header quick. */
const MOST_WANTED = 256;

/** A weight of RFC 9110, section 12.4.2, with any number of decimals. */
const WEIGHT = /^\s*q\s*=\s*(0?\.\d+|[01](?:\.0*)?)\s*$/i;

/** The ranges as they are written, with their weights, the most wanted first. A weight of 0 refuses a range. */
export function rangesOf(wanted: WantedLocales): [range: string, weight: number][] {
  const entries = [wanted ?? []].flat().slice(0, MOST_WANTED);
  return entries
    .flatMap((entry) => textOfLocale(entry as LocaleLike).split(",", MOST_WANTED))
    .slice(0, MOST_WANTED)
    .map((entry): [string, number] => {
      const [range, weight = "q=1"] = entry.split(";", 2);
      return [range.trim(), Number(WEIGHT.exec(weight)?.[1])];
    })
    .filter(([, weight]) => weight >= 0)
    .sort(([, first], [, second]) => second - first);
}

export function textOfLocale(locale: LocaleLike | TextLike): string {
  const text = isText(locale) ? locale.toString() : tagOf(locale);
  if (typeof text === "string") return text;
  throw invalidArgument("a locale", "a tag", locale);
}
