import { invalidArgument } from "../base/error.js";
import { type LocaleLike, tagOf } from "../base/language-tag.js";
import { isText, type TextLike } from "../base/text.js";
import { ALIASES, ancestryOf, levelOf, parentOf, scriptOf } from "./ancestry.js";
import { AMERICAN_ENGLISH, LIKELY_REGIONS, SCRIPT_REGIONS } from "./generated/fallback.js";
import { isPseudoLocale } from "./settings.js";
import { readTag, type LocaleTag, toTag } from "./tag.js";

/** A tag, an Accept-Language header, or a list such as `navigator.languages`. */
export type WantedLocales =
  LocaleLike | TextLike | readonly (LocaleLike | TextLike)[] | null | undefined;

/** Browsers send a handful. Reading no more than this keeps any header quick. */
const MOST_WANTED = 256;

/** A weight of RFC 9110, section 12.4.2, with any number of decimals. */
const WEIGHT = /^\s*q\s*=\s*(0?\.\d+|[01](?:\.0*)?)\s*$/i;

/**
 * Chooses the best of the locales that an application has, and returns it as it is spelt there. For
 * each wanted tag in turn it tries that tag, its parents, and another region of the same language
 * and script. What is no tag in `wanted` is skipped.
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
  const tags = members.map((locale) => toTag(textOf(locale)));
  const best = bestOf(wanted, tags);
  return best ? members[tags.indexOf(best)] : (fallback as Fallback);
}

export function bestOf(
  wanted: WantedLocales,
  available: readonly LocaleTag[],
): LocaleTag | undefined {
  for (const range of rangesOf(wanted)) {
    const tag = readTag(range);
    const match = tag && (ancestorsAmong(tag, available)[0] ?? relativeAmong(tag, available));
    if (match) return match;
  }
  return undefined;
}

/** Those of the tags that are this one or its parents, from specific to general. */
export function ancestorsAmong(tag: LocaleTag, available: readonly LocaleTag[]): LocaleTag[] {
  const exact = available.filter(({ spec }) => spec === tag.spec);
  const levels = [levelOf(tag), ...ancestryOf(tag).reverse()];
  const ancestors = levels.flatMap((level) =>
    available.filter((other) => levelOf(other) === level),
  );
  return [...new Set([...exact, ...ancestors])];
}

export function likelyRegionOf(tag: LocaleTag): string {
  const { language } = tag;
  const inScript = SCRIPT_REGIONS[`${language}-${scriptOf(tag)}`]?.slice(0, 2);
  return inScript ?? LIKELY_REGIONS[language] ?? language.toUpperCase();
}

function relativeAmong(tag: LocaleTag, available: readonly LocaleTag[]): LocaleTag | undefined {
  const inLanguage = (language: string | undefined): LocaleTag[] =>
    available.filter(
      (other) =>
        other.language === language && isInSameScript(tag, other) && !isPseudoLocale(other),
    );
  const relatives = [tag.language, ALIASES[tag.language]]
    .map(inLanguage)
    .find(({ length }) => length);
  // Each reason outweighs all that follow it.
  const rank = (other: LocaleTag): string =>
    [
      other.region === tag.region,
      standardOf(other) === standardOf(tag),
      !other.region,
      other.region === (standardOf(tag)?.split("/")[1] ?? likelyRegionOf(tag)),
      !other.variant,
    ]
      .map(Number)
      .join("");
  return relatives?.reduce((best, other) => (rank(other) > rank(best) ? other : best));
}

function isInSameScript(tag: LocaleTag, other: LocaleTag): boolean {
  const [script, otherScript] = [scriptOf(tag), scriptOf(other)];
  return !script || !otherScript || script === otherScript;
}

/** The regional standard that a locale follows, if it is not that of the likeliest region. */
function standardOf(tag: LocaleTag): string | undefined {
  const { language, region } = tag;
  if (language === "en") return region && !AMERICAN_ENGLISH.includes(region) ? "en/GB" : undefined;
  return ["es/419", "pt/PT"].includes(levelOf(tag)) ? levelOf(tag) : parentOf(tag);
}

/** The wanted tags as they are written, the most wanted first, without those that are refused. */
function rangesOf(wanted: WantedLocales): string[] {
  const entries = [wanted ?? []].flat().slice(0, MOST_WANTED);
  return entries
    .flatMap((entry) => textOf(entry as LocaleLike).split(",", MOST_WANTED))
    .slice(0, MOST_WANTED)
    .map((entry) => {
      const [range, weight = "q=1"] = entry.split(";", 2);
      return { range: range.trim(), weight: Number(WEIGHT.exec(weight)?.[1]) };
    })
    .filter(({ weight }) => weight > 0)
    .sort((first, second) => second.weight - first.weight)
    .map(({ range }) => range);
}

function textOf(locale: LocaleLike | TextLike): string {
  const text = isText(locale) ? locale.toString() : tagOf(locale);
  if (typeof text === "string") return text;
  throw invalidArgument("a locale", "a tag", locale);
}
