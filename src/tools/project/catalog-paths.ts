import { basename } from "node:path/posix";
import { IStringError, show } from "../../base/error.js";
import { extensionOf } from "../../loading/parsers.js";
import type { LocaleTag } from "../../locale/tag.js";
import {
  type CatalogPath,
  catalogPathsByPattern,
  detectCatalogPaths,
  nameOf,
} from "./detect-layout.js";
import type { ProjectOptions } from "./project.js";

/** Which of a folder's files are the project's catalogs, and for which locale and namespace. */
export function catalogPathsOf(paths: string[], options: ProjectOptions): CatalogPath[] {
  const { source, path, locales, names } = options;
  const templates = paths.filter((each) => extensionOf(each) === "pot");
  const others = paths.filter((each) => !templates.includes(each));
  const tagsBySpelling = locales && new Map([...locales].map(([tag, spelling]) => [spelling, tag]));
  const found =
    path === undefined
      ? detectCatalogPaths(others, source)
      : catalogPathsByPattern(others, path, tagsBySpelling);

  const specs = locales && [...locales.keys()].map(({ spec }) => spec);
  const listed = found.filter(
    ({ tag, bundle }) =>
      (!specs || !tag || specs.includes(tag.spec)) &&
      (!names || names.includes(namespaceOf(bundle, path))),
  );
  const absent = [
    specs?.find((spec) => !listed.some(({ tag }) => tag?.spec === spec) && spec !== source.spec),
    names?.find((name) => !listed.some(({ bundle }) => namespaceOf(bundle, path) === name)),
  ].find(Boolean);
  if (absent) {
    const advice = path ? `matches ${path}` : "has it in its path; set the path option";
    throw new IStringError(
      "LOAD_FAILED",
      `the config lists ${show(absent)}, but no file ${advice}`,
    );
  }
  return [...listed, ...templates.flatMap((template) => asSourceOf(listed, template, source))];
}

/** A bundle's namespace: the part of its paths that `{name}` matches. */
export function namespaceOf(bundle: string, pattern: string | undefined): string {
  const [before, after] = pattern?.replace(/^\.\//, "").split("{name}") ?? [];
  return after === undefined
    ? nameOf(bundle)
    : bundle.slice(before.length, -after.length || undefined);
}

/**
 * A POT file is the source for the PO files with the same name, or else for the only bundle of PO
 * files. If there are no catalogs yet, it forms a bundle by itself.
 */
function asSourceOf(catalogs: CatalogPath[], path: string, tag: LocaleTag): CatalogPath | [] {
  const poFiles = catalogs.filter((catalog) => extensionOf(catalog.path) === "po");
  const bundles = [...new Set(poFiles.map(({ bundle }) => bundle))];
  const name = basename(path).replace(/\.\w+$/, "");
  const bundle =
    bundles.find((each) => basename(nameOf(each)) === name) ??
    (bundles.length === 1 ? bundles[0] : undefined) ??
    (catalogs.length ? undefined : `{locale}/${name}.po`);
  return bundle ? { path, bundle, pattern: path, tag, isNested: false, isTemplate: true } : [];
}
