import type { LoaderLike } from "../base/loader-contract.js";
import { assembled } from "../loading/assembled.js";
import { andThen, type MaybePromise } from "../loading/delivery.js";
import { load, type LoadRequest } from "../loading/load.js";
import type { Tag } from "../locale/tag.js";
import { CATALOG, type Catalog } from "./catalog.js";
import { isTranslated, levelsOf } from "./levels.js";

export const DEFAULT_NAME = "strings";

export interface Layer {
  level: string;
  catalog: Catalog;
}

/** Where a bundle's files are. */
export interface CatalogSource extends LoadRequest {
  loader: LoaderLike | undefined;
  /** Empty, or a directory with its final slash. */
  prefix: string;
  name: string;
}

/** The catalogs of a locale that exist, the root's included, from general to specific. */
export function loadLayers(source: CatalogSource, tag: Tag): MaybePromise<Layer[]> {
  const { own, substitutes } = levelsOf(tag);
  return andThen(loadLevels(source, ["", ...own]), (layers) => {
    if (layers.some(({ level }) => isTranslated(level))) return layers;
    return andThen(loadLevels(source, substitutes), (found) => [
      ...layers,
      ...found.filter(({ level }) => level === found[0].level),
    ]);
  });
}

function loadLevels(source: CatalogSource, levels: string[]): MaybePromise<Layer[]> {
  const { loader, prefix, name } = source;
  const files = levels.flatMap((level) => pathsOf(level, name).map((path) => ({ level, path })));
  const loaded = loader
    ? load(
        loader,
        files.map(({ path }) => prefix + path),
        CATALOG,
        source,
      )
    : [];
  return andThen(loaded, (catalogs) =>
    levels.flatMap((level) =>
      [assembled(name, level), ...catalogs.filter((_, index) => files[index].level === level)]
        .filter((catalog) => typeof catalog === "object" && catalog !== null)
        .map((catalog) => ({ level, catalog: catalog as Catalog })),
    ),
  );
}

/** ilib's nested folders, a folder per tag, and a file per tag, which has no room for a name. */
function pathsOf(level: string, name: string): string[] {
  if (!isTranslated(level)) return [level ? `${level}/${name}.json` : `${name}.json`];
  const tag = level.replaceAll("/", "-");
  const flat = name === DEFAULT_NAME ? [`${level.replaceAll("/", "_")}.json`, `${tag}.json`] : [];
  return [...new Set([`${level}/${name}.json`, `${tag}/${name}.json`, ...flat])];
}
