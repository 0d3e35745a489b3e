import { reasonOf } from "../base/error.js";
import type { LoaderLike } from "../base/loader-contract.js";
import { CATALOG } from "../catalog/catalog.js";
import { isTranslated } from "../catalog/levels.js";
import { pinParams } from "../loading/load-params.js";
import { load } from "../loading/load.js";
import { loadPluralOverrides } from "../loading/plural-data.js";
import { runSync } from "../loading/task.js";
import { setDefaults } from "../locale/defaults.js";
import { type CatalogFile, checkBundle, type CheckOptions, tagOfLevel } from "./check-bundle.js";
import { type Place, placesOf } from "./layout.js";
import { error, type Problem } from "./problem.js";

/** Checks the catalogs among a loader's files. The loader becomes the default, for its plural rules. */
export function checkCatalogs(
  loader: LoaderLike,
  paths: string[],
  options: CheckOptions,
): Problem[] {
  const problems: Problem[] = [];
  const reading = <Result>({ path }: Place, read: () => Result): Result | undefined => {
    try {
      return read();
    } catch (failure) {
      problems.push({ file: path, key: null, ...error("file", reasonOf(failure)) });
      return undefined;
    }
  };

  setDefaults({ loader });
  const bundles = new Map<string, CatalogFile[]>();
  for (const place of placesOf(paths)) {
    if (place.bundle === "plurals" && place.level) {
      void reading(place, () => runSync(loadPluralOverrides(tagOfLevel(place.level), pinParams())));
    } else {
      const catalog = reading(
        place,
        () =>
          runSync(load({ loader, kind: CATALOG, params: pinParams() }, [place.path]))[0] ??
          CATALOG.read(null, place.path),
      );
      bundles.set(place.bundle, [...(bundles.get(place.bundle) ?? []), { ...place, catalog }]);
    }
  }
  const checked = [...bundles.values()].flatMap((files) => checkBundle(files, options));
  return [...problems, ...absentFiles(bundles, options), ...checked];
}

/** A language that has some of the bundles, but not all. */
function absentFiles(bundles: Map<string, CatalogFile[]>, { source }: CheckOptions): Problem[] {
  const languagesOf = (files: CatalogFile[]): string[] =>
    files.filter(({ level }) => isTranslated(level)).map(({ level }) => level.split("/")[0]);
  const languages = [...new Set(languagesOf([...bundles.values()].flat()))].filter(
    (language) => language !== source.language,
  );
  return [...bundles].flatMap(([bundle, files]) =>
    languages
      .filter((language) => !languagesOf(files).includes(language))
      .map((language) => ({
        file: files[0].path,
        key: null,
        ...error("missing-key", `the bundle ${bundle} has no file in ${language}`),
      })),
  );
}
