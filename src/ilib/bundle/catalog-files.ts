import type { LoaderLike } from "../../base/loader-contract.js";
import { assembled } from "../../loading/assembled.js";
import type { PinnedParams } from "../../loading/load-params.js";
import { keep, load } from "../../loading/load.js";
import type { Task } from "../../loading/task.js";
import { CATALOG, type Catalog, isBranch } from "../../messages/catalog/catalog.js";
import { pathsOf, type Placement } from "./file-paths.js";
import { spellingsOfLevel } from "./levels.js";

/** One of the catalogs that a locale reads. */
export interface Layer extends Placement {
  catalog: Catalog;
}

/** Where a bundle's files are. */
export interface CatalogSource {
  loader: LoaderLike | undefined;
  /** Empty, or a directory with its final slash. */
  prefix: string;
  /** Replaces `prefix`, for a loader that takes the directory as a separate argument. */
  root?: string;
  name: string;
  params: PinnedParams;
}

/** Loads the catalogs that exist at the given levels, in the order of the levels. */
export function* loadLevels(source: CatalogSource, levels: string[]): Task<Layer[]> {
  const { loader, name, params, root } = source;
  const files = filesAt(source, levels);
  const paths = files.map(({ path }) => path);
  const catalogs = loader ? yield* load({ loader, kind: CATALOG, params, root }, paths) : [];
  const loaded = files.map((file, index) => ({ ...file, catalog: catalogs[index] }));
  return levels
    .flatMap((level) => [
      ...spellingsOfLevel(level).map((spelling) => ({
        level,
        isNested: true,
        catalog: assembled(name, spelling),
      })),
      ...loaded.filter((file) => file.level === level),
    ])
    .filter((layer): layer is Layer => isBranch(layer.catalog));
}

/** Marks the files at some levels as ones that the application really uses. */
export function keepLevels(source: CatalogSource, levels: string[]): void {
  const { loader, params, root } = source;
  const paths = filesAt(source, levels).map(({ path }) => path);
  if (loader) keep({ loader, kind: CATALOG, params, root }, paths);
}

function filesAt(
  { prefix, name }: CatalogSource,
  levels: string[],
): (Placement & { path: string })[] {
  return levels.flatMap((level) => {
    const nested = spellingsOfLevel(level).map((spelling) => pathsOf(spelling, name)[0]);
    return [...new Set([...nested, ...pathsOf(level, name)])].map((path) => ({
      level,
      path: prefix + path,
      isNested: nested.includes(path),
    }));
  });
}
