import { knowsItsFiles } from "../../loading/load.js";
import { loadPluralOverrides } from "../../loading/plural-data.js";
import { advance, all, optional, type Task } from "../../loading/task.js";
import { isPseudoLocale, settings } from "../../locale/settings.js";
import type { LocaleTag } from "../../locale/tag.js";
import { type CatalogSource, type Layer, loadLevels } from "./catalog-files.js";
import { levelsOf } from "./levels.js";
import { loadCatalogs } from "./load-catalogs.js";

/** The catalogs of a bundle's locale, and those of its source locale, each from specific to general. */
export interface BundleLayers {
  own: Layer[];
  source: Layer[];
}

/** Levels of the language `zxx`, or of a real language in the region `XA` or `XB`. */
const PSEUDO_LEVEL = /^zxx|^(?!und).*\/X[AB]\b/;

/** Loads all that a bundle needs: its catalogs, the source locale's, and the plural rules of both. */
export function* loadBundle(
  source: CatalogSource,
  tag: LocaleTag,
  sourceTag: LocaleTag,
): Task<BundleLayers> {
  const [own, ofSource] = yield* all([
    isPseudoLocale(tag) ? loadPseudoLayers(source, tag) : loadCatalogs(source, tag, sourceTag),
    loadCatalogs(source, sourceTag, sourceTag),
  ]);
  const overrides = [tag, sourceTag].map((each) => loadPluralOverrides(each, source.params));
  if (source.loader === settings().loader) yield* all(overrides.map(optional));
  else overrides.forEach(takeIfAtHand);
  return { own, source: ofSource };
}

/** Loads only files made for the pseudo-locale. `en-XA` does not read `en` as a translation. */
function* loadPseudoLayers(source: CatalogSource, tag: LocaleTag): Task<Layer[]> {
  const levels = levelsOf(tag).filter((level) => PSEUDO_LEVEL.test(level));
  return (yield* loadLevels(source, levels)).reverse();
}

/**
 * Plural rules come from the default loader, on which a bundle with its own loader must not depend.
 * So this never waits, ignores errors, and requests no file that the default loader may lack.
 */
function takeIfAtHand(overrides: Task<unknown>): void {
  const { loader } = settings();
  try {
    if (loader && knowsItsFiles(loader)) advance(overrides);
  } catch {
    // Calls that do use the default loader will report it.
  }
}
