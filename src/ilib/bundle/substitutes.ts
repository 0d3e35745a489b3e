import { BoundedCache } from "../../base/bounded-cache.js";
import { aliasesOf, withoutAliases } from "../../locale/aliases.js";
import { languagesServing, rankLocales, sourcesAmong } from "../../locale/ranking.js";
import { regionsOf, standardOf } from "../../locale/regions.js";
import { scriptOf } from "../../locale/script.js";
import { type LocaleTag, toTag } from "../../locale/tag.js";
import { maySpellScript } from "./levels.js";

/** With `"likely"`, only the few locales that are worth a request each are tried. */
export type Extent = "all" | "likely";

/** Cached, because a server may create a bundle for each request. */
const known = /* @__PURE__ */ new BoundedCache<LocaleTag[]>(256);

/**
 * The fallbacks of a locale that has no catalog, the best first. `withoutFile` is the source
 * locale, if it has no catalog either. It can serve without one, so the list ends before it.
 */
export function substitutesOf(
  tag: LocaleTag,
  extent: Extent,
  withoutFile?: LocaleTag,
): LocaleTag[] {
  const key = `${tag.spec} ${extent} ${withoutFile?.spec}`;
  const rank = (): LocaleTag[] => {
    const ranked = rankLocales(tag, [withoutFile ?? [], relativesOf(tag, extent)].flat());
    const end = ranked.findIndex(({ spec }) => spec === withoutFile?.spec);
    return end < 0 ? ranked : ranked.slice(0, end);
  };
  return known.get(key) ?? known.set(key, rank());
}

/** The locales that may hold the source texts, if the source locale has no catalog of its own. */
export function sourceSubstitutesOf(sourceTag: LocaleTag): LocaleTag[] {
  const holdsSource = (tag: LocaleTag): boolean => sourcesAmong(sourceTag, [tag]).length > 0;
  const { spec } = sourceTag;
  return known.get(spec) ?? known.set(spec, substitutesOf(sourceTag, "likely").filter(holdsSource));
}

/** A bundle has no list of its locales, so it tries those that CLDR has for the language. */
function relativesOf(tag: LocaleTag, extent: Extent): LocaleTag[] {
  const meant = withoutAliases(tag);
  if (meant.language === "und") return [];
  const aliases = aliasesOf(meant.language);
  // Only the aliases with two letters, such as `tl` and `sh`, are in common use.
  const codes = [...languagesServing(meant), ...aliases.filter(({ length }) => length === 2)];
  const subtags = [
    [maySpellScript(meant) ? scriptOf(meant) : undefined],
    [meant.region, ...regionsToTry(meant, extent)],
    [meant.variant],
  ];
  const specs = subtags.reduce<string[]>(
    (stems, choices) =>
      stems.flatMap((stem) => [
        stem,
        ...choices.flatMap((each) => (each ? `${stem}-${each}` : [])),
      ]),
    codes,
  );
  return [...new Set([...specs, ...(extent === "all" ? aliases : [])])].map(toTag);
}

function regionsToTry(tag: LocaleTag, extent: Extent): (string | undefined)[] {
  if (extent === "all") {
    return languagesServing(tag).flatMap((language) => regionsOf({ ...tag, language }));
  }
  const regions = regionsOf(tag);
  const standard = standardOf(tag);
  // `es-419` has no likeliest country in CLDR, so its most populous country is tried.
  const isOfStandard = (region: string): boolean => standardOf({ ...tag, region }) === standard;
  const largest = standard === "419" ? regions.find(isOfStandard) : undefined;
  return [regions[0], standard, largest];
}
