import { knowsItsFiles } from "../../loading/load.js";
import { fileCacheOf } from "../../loading/loader-caches.js";
import type { Task } from "../../loading/task.js";
import { withoutAliases } from "../../locale/aliases.js";
import { levelOf } from "../../locale/ancestry.js";
import type { LocaleTag } from "../../locale/tag.js";
import { type CatalogSource, keepLevels, type Layer, loadLevels } from "./catalog-files.js";
import { inheritsFrom } from "./file-paths.js";
import { isTranslated, levelsOf } from "./levels.js";
import { sourceSubstitutesOf, substitutesOf } from "./substitutes.js";

/** Loads the catalogs that exist at the given levels. */
type LoadLevels = (levels: string[]) => Task<Layer[]>;

/** The catalogs that a locale reads, the root's included, from specific to general. */
export function* loadCatalogs(
  source: CatalogSource,
  tag: LocaleTag,
  sourceTag: LocaleTag,
): Task<Layer[]> {
  const asked = new Set<string>();
  const load: LoadLevels = (levels) => {
    for (const level of levels) asked.add(level);
    return loadLevels(source, levels);
  };
  const isSourceLanguage = withoutAliases(tag).language === withoutAliases(sourceTag).language;

  const layers = yield* load(["", ...levelsOf(tag)]);
  // ilib's root file is in the source language, and another region's spelling must not replace it.
  const isServed = hasTranslation(layers) || (isSourceLanguage && layers.length > 0);
  if (!isServed) {
    const substitutes = yield* substitutesToTry(source, tag, sourceTag, isSourceLanguage);
    const substitute = yield* firstWithCatalog(source, substitutes, load);
    if (substitute) layers.push(...(yield* load(levelsOf(substitute).filter(isTranslated))));
  }
  const all = yield* withLanguageInOtherScript(layers, tag, load);

  // A user can request any locale, so only locales that have a catalog are cached permanently.
  if (isSourceLanguage || hasTranslation(all)) keepLevels(source, [...asked]);
  return all.reverse();
}

function* substitutesToTry(
  source: CatalogSource,
  tag: LocaleTag,
  sourceTag: LocaleTag,
  isSourceLanguage: boolean,
): Task<LocaleTag[]> {
  if (tag.spec === sourceTag.spec) return sourceSubstitutesOf(sourceTag);
  const isWithoutFile =
    isSourceLanguage && !hasTranslation(yield* loadCatalogs(source, sourceTag, sourceTag));
  const extent = isCheapToAsk(source) ? "all" : "likely";
  return substitutesOf(tag, extent, isWithoutFile ? sourceTag : undefined);
}

function* firstWithCatalog(
  source: CatalogSource,
  tags: LocaleTag[],
  load: LoadLevels,
): Task<LocaleTag | undefined> {
  const { loader, prefix, name, params, root = "" } = source;
  const choices = loader && fileCacheOf(loader, params).choices;
  const key = `${params.key} ${root}\0${prefix}${name} ${tags.map(({ spec }) => spec).join()}`;
  const known = choices?.get(key);
  if (known !== undefined) return tags[known];

  // Request all candidates at once. The loop below then reads them from the cache.
  if (!isCheapToAsk(source)) yield* load(tags.map(levelOf));
  let index = 0;
  while (index < tags.length && !(yield* load([levelOf(tags[index])])).length) index++;
  choices?.set(key, index);
  return tags[index];
}

/**
 * ilib's two exceptions to the rule that a locale reads only its own script. A nested folder inherits
 * from its language's folder, and with no catalog at all, `zh-TW` reads `zh` as a last resort.
 */
function* withLanguageInOtherScript(
  layers: Layer[],
  { language }: LocaleTag,
  load: LoadLevels,
): Task<Layer[]> {
  if (language === "und") return layers;
  if (!hasTranslation(layers)) return [...layers, ...(yield* load([language]))];

  const first = layers.findIndex(({ level }) => isTranslated(level));
  const folder = { level: layers[first].level.split("/")[0], isNested: true };
  const isLoaded = layers.some(({ level }) => level === folder.level);
  if (isLoaded || !layers.some((layer) => inheritsFrom(layer, folder))) return layers;
  const inherited = (yield* load([folder.level])).filter(({ isNested }) => isNested);
  const afterRoot = layers.findIndex(({ level }) => level !== "");
  return [...layers.slice(0, afterRoot), ...inherited, ...layers.slice(afterRoot)];
}

/** Each locale costs requests, unless the loader knows which files it has. */
function isCheapToAsk({ loader }: CatalogSource): boolean {
  return !loader || knowsItsFiles(loader);
}

function hasTranslation(layers: Layer[]): boolean {
  return layers.some(({ level }) => isTranslated(level));
}
