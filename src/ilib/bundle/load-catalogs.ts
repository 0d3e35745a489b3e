import type { LoaderLike } from "../../base/loader-contract.js";
import { assembled } from "../../loading/assembled.js";
import type { PinnedParams } from "../../loading/load-params.js";
import { keep, knowsItsFiles, load } from "../../loading/load.js";
import type { Task } from "../../loading/task.js";
import { ancestryOf } from "../../locale/ancestry.js";
import type { LocaleTag } from "../../locale/tag.js";
import { CATALOG, type Catalog, isBranch } from "../../messages/catalog/catalog.js";
import { inheritsFrom, pathsOf, type Placement } from "./file-paths.js";
import { isTranslated, type RegionsToTry, substitutesOf } from "./substitutes.js";

/** One of the catalogs that a locale reads. */
export interface Layer extends Placement {
  catalog: Catalog;
}

/** Where a bundle's files are. */
export interface CatalogSource {
  loader: LoaderLike | undefined;
  /** Empty, or a directory with its final slash. */
  prefix: string;
  name: string;
  params: PinnedParams;
}

/** The catalogs of a locale that exist, the root's included, from specific to general. */
export function* loadLayers(
  source: CatalogSource,
  tag: LocaleTag,
  sourceTag: LocaleTag,
): Task<Layer[]> {
  const isSourceLanguage = tag.language === sourceTag.language;
  const levels = ["", ...ancestryOf(tag)];
  const layers = yield* loadLevels(source, levels);
  const languageFolder = { level: tag.language, isNested: true };
  const inherits = (layer: Placement): boolean => inheritsFrom(layer, languageFolder);

  if (!hasTranslation(layers)) {
    const regions = isSourceLanguage ? sourceRegionsToTry(layers) : regionsToTry(source);
    const substitutes = substitutesOf(tag, regions).filter((level) => !levels.includes(level));
    const found = yield* loadLevels(source, substitutes);
    // Only the best substitute serves.
    layers.push(...found.filter(({ level }) => level === found[0].level));
    levels.push(...substitutes);
  } else if (!levels.includes(tag.language) && layers.some(inherits)) {
    const found = yield* loadLevels(source, [tag.language]);
    const afterRoot = layers.findIndex(({ level }) => level !== "");
    layers.splice(afterRoot, 0, ...found.filter(({ isNested }) => isNested));
    levels.push(tag.language);
  }
  // Any locale may be asked for, so only the files of those that exist stay cached for good.
  if (isSourceLanguage || hasTranslation(layers)) keepLevels(source, levels);
  return layers.reverse();
}

/** The catalogs at some levels that exist, in the levels' order. */
export function* loadLevels(source: CatalogSource, levels: string[]): Task<Layer[]> {
  const { loader, name, params } = source;
  const files = filesAt(source, levels);
  const paths = files.map(({ path }) => path);
  const catalogs = loader ? yield* load({ loader, kind: CATALOG, params }, paths) : [];
  const loaded = files.map((file, index) => ({ ...file, catalog: catalogs[index] }));
  return levels
    .flatMap((level) => [
      { level, isNested: true, catalog: assembled(name, level) },
      ...loaded.filter((file) => file.level === level),
    ])
    .filter((layer): layer is Layer => isBranch(layer.catalog));
}

/** The root's file is in the source language, and another region's spelling must not replace it. */
function sourceRegionsToTry(found: Layer[]): RegionsToTry {
  return found.length ? "none" : "likeliest";
}

/** Each region costs requests, unless the loader knows which files it has. */
function regionsToTry({ loader }: CatalogSource): RegionsToTry {
  return !loader || knowsItsFiles(loader) ? "all" : "likeliest";
}

function keepLevels(source: CatalogSource, levels: string[]): void {
  const { loader, params } = source;
  const paths = filesAt(source, levels).map(({ path }) => path);
  if (loader) keep({ loader, kind: CATALOG, params }, paths);
}

function filesAt(
  { prefix, name }: CatalogSource,
  levels: string[],
): (Placement & { path: string })[] {
  return levels.flatMap((level) =>
    pathsOf(level, name).map((path, index) => ({
      level,
      path: prefix + path,
      isNested: index === 0,
    })),
  );
}

function hasTranslation(layers: Layer[]): boolean {
  return layers.some(({ level }) => isTranslated(level));
}
