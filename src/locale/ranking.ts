// Ranks the available locales for a reader. Negotiation, `createI18n`, `ResBundle` and the tools
// all use this one ranking. The data is CLDR's, in generated/.
import { withoutAliases } from "./aliases.js";
import { ancestorsAmong } from "./ancestry.js";
import { regionsOf, standardOf } from "./regions.js";
import { isSameScript, scriptOf } from "./script.js";
import { isPseudoLocale } from "./settings.js";
import { type LocaleTag, varietyOf } from "./tag.js";

/** Norwegian's written forms, whose catalogs serve each other's readers. */
const NEAREST_LANGUAGES: Partial<Record<string, string>> = { no: "nb", nb: "no", nn: "nb no" };

/** A locale's language, and those that may stand in for it. */
export function languagesServing({ language }: LocaleTag): string[] {
  return [language, ...(NEAREST_LANGUAGES[language]?.split(" ") ?? [])];
}

/**
 * The available locales that can serve a wanted locale, the best first: that locale, its parents,
 * their aliases, and then the other regions and variants of its language and script.
 */
export function rankLocales(wanted: LocaleTag, available: readonly LocaleTag[]): LocaleTag[] {
  const meant = withoutAliases(wanted);
  const languages = languagesServing(meant);
  const script = scriptOf(meant);
  const inLanguage = available.filter((tag) => languages.includes(withoutAliases(tag).language));
  // A pseudo-locale is never a fallback: it is chosen only by its own tag.
  const relatives = inLanguage
    .filter((tag) => isSameScript(script, scriptOf(tag)) && !isPseudoLocale(tag))
    .map((tag) => ({ tag, meaning: withoutAliases(tag) }));
  const ancestors = ancestorsAmong(
    meant,
    relatives.map(({ meaning }) => meaning),
  );
  const regions = regionsOf(meant);
  const standard = standardOf(meant);

  // Each distance outweighs all that follow it.
  const distancesOf = (tag: LocaleTag, meaning: LocaleTag): number[] => [
    rankIn(ancestors, (other) => other.spec === meaning.spec),
    languages.indexOf(meaning.language),
    Number(Boolean(varietyOf(meaning)) && varietyOf(meaning) !== varietyOf(meant)),
    Number(varietyOf(meaning) !== varietyOf(meant)),
    Number(meaning.region !== meant.region),
    Number(standardOf(meaning) !== standard),
    rankIn([undefined, standard, ...regions], (region) => region === meaning.region),
    Number(tag.language !== wanted.language),
    Number(tag.spec !== meaning.spec),
    // As among parents, a tag that spells its script out is the more specific.
    Number(!tag.script),
  ];
  const ranked = relatives
    .map(({ tag, meaning }) => ({ tag, distances: distancesOf(tag, meaning) }))
    .sort((first, second) => compare(first.distances, second.distances));
  return [...new Set([...ancestorsAmong(wanted, inLanguage), ...ranked.map(({ tag }) => tag)])];
}

/**
 * The listed locales that hold the source texts, from specific to general. `en` also finds `en-US`,
 * but no other region: with keys as the source text, `en-GB` is a translation.
 */
export function sourcesAmong(sourceTag: LocaleTag, listed: readonly LocaleTag[]): LocaleTag[] {
  const own = ancestorsAmong(sourceTag, listed);
  if (own.length) return own;
  const meant = withoutAliases(sourceTag);
  const regions = [undefined, meant.region, regionsOf(meant)[0]];
  return rankLocales(sourceTag, listed)
    .filter((tag) => regions.includes(withoutAliases(tag).region) && !varietyOf(tag))
    .slice(0, 1);
}

/** The index of the first matching item. If none matches, the list's length, which ranks last. */
function rankIn<Item>(list: Item[], isIt: (item: Item) => boolean): number {
  const index = list.findIndex(isIt);
  return index < 0 ? list.length : index;
}

function compare(first: number[], second: number[]): number {
  const index = first.findIndex((distance, at) => distance !== second[at]);
  return index < 0 ? 0 : first[index] - second[index];
}
