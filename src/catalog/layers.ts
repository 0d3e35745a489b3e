import type { LoaderLike } from "../base/loader-contract.js";
import { assembled } from "../loading/assembled.js";
import type { PinnedParams } from "../loading/load-params.js";
import { keep, knowsItsFiles, load } from "../loading/load.js";
import type { Task } from "../loading/task.js";
import { ancestryOf } from "../locale/ancestry.js";
import type { Tag } from "../locale/tag.js";
import { CATALOG, type Catalog, isBranch } from "./catalog.js";
import { pathsOf } from "./layout.js";
import { isTranslated, substitutesOf } from "./levels.js";

export interface Layer {
  level: string;
  catalog: Catalog;
  /** Whether its file is in the nested folders of ilib's layout. */
  isNested: boolean;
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
export function* loadLayers(source: CatalogSource, tag: Tag, sourceTag: Tag): Task<Layer[]> {
  const isSourceLanguage = tag.language === sourceTag.language;
  const levels = ["", ...ancestryOf(tag)];
  const layers = yield* loadLevels(source, levels);

  if (!hasTranslation(layers)) {
    const regions = regionsToTry(source, isSourceLanguage, layers);
    const substitutes = substitutesOf(tag, regions).filter((level) => !levels.includes(level));
    const found = yield* loadLevels(source, substitutes);
    layers.push(...found.filter(({ level }) => level === found[0].level));
    levels.push(...substitutes);
  } else if (!levels.includes(tag.language) && layers.some(inheritsFromAnyScript)) {
    const inherited = (yield* loadLevels(source, [tag.language])).filter(
      ({ isNested }) => isNested,
    );
    layers.splice(
      layers.findIndex(({ level }) => level),
      0,
      ...inherited,
    );
    levels.push(tag.language);
  }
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

/** ilib's tools leave out of `zh/Hant/` whatever is written the same in `zh/`. */
function inheritsFromAnyScript({ level, isNested }: Omit<Layer, "catalog">): boolean {
  return isNested && isTranslated(level);
}

/**
 * The source language has a catalog already in the root's file, and its texts in the code, which
 * another region's spelling must not replace. Any other takes any region, where asking is free.
 */
function regionsToTry(
  { loader }: CatalogSource,
  isSourceLanguage: boolean,
  found: Layer[],
): "none" | "likeliest" | "all" {
  if (isSourceLanguage) return found.length ? "none" : "likeliest";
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
): (Omit<Layer, "catalog"> & { path: string })[] {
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
