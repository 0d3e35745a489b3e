import type { Formats } from "../../messages/formats/named-formats.js";
import type { LocaleTag } from "../../locale/tag.js";
import { type Bundle, bundlesOf, filesOf, hasSource } from "./bundle.js";
import { readCatalogFile } from "./catalog-file.js";
import { detectSyntax, type SyntaxName } from "./detect-syntax.js";
import { detectCatalogPaths, type CatalogPath, catalogPathsByPattern } from "./detect-layout.js";
import { groupPlurals } from "./suffixes.js";

/** The files of a directory. */
export interface Folder {
  paths: string[];
  /** Throws an `IStringError` if the file cannot be read. */
  read(path: string): Uint8Array;
}

export interface ProjectOptions {
  source: LocaleTag;
  /** The files' pattern. It is detected unless it is given, and so is the syntax. */
  path?: string;
  syntax?: SyntaxName;
  /** The names of the application's own styles. */
  formats?: string[];
}

/** A directory of catalogs, read and understood. */
export interface Project {
  source: LocaleTag;
  syntax: SyntaxName;
  formats: Formats;
  bundles: Bundle[];
  /** The `plurals.json` files of ilib's layout. */
  pluralFiles: CatalogPath[];
  /** The files that are no catalogs. */
  skipped: string[];
}

/** ilib's layout has these beside its catalogs. */
const OTHER_DATA = /(?:^|\/)appinfo\.json$/;
const PLURAL_RULES = /\{locale\}\/plurals\.json$/;

export function openProject({ paths, read }: Folder, options: ProjectOptions): Project {
  const { source, path, formats = [] } = options;
  const places =
    path === undefined ? detectCatalogPaths(paths, source) : catalogPathsByPattern(paths, path);
  const pluralFiles = places.filter(({ pattern, tag }) => tag && PLURAL_RULES.test(pattern));
  const files = places
    .filter((place) => !pluralFiles.includes(place) && !OTHER_DATA.test(place.path))
    .map((place) => readCatalogFile(place, read));

  // Beside real catalogs, files that have no source to be compared with are something else.
  const all = bundlesOf(files, source);
  const comparable = all.filter(
    (bundle) => hasSource(bundle) || bundle.translations.some(({ failure }) => failure),
  );
  const bundles = comparable.length ? comparable : all;
  const sources = bundles.flatMap((bundle) => bundle.sources);
  const translations = bundles.flatMap((bundle) => bundle.translations);

  const syntax = options.syntax ?? detectSyntax(sources, translations);
  if (syntax === "i18next") {
    for (const bundle of bundles) {
      groupPlurals(filesOf(bundle).map(({ content }) => content.entries));
    }
  }
  const used = new Set([...sources, ...translations, ...pluralFiles].map((place) => place.path));
  return {
    source,
    syntax,
    // Only the names matter, as nothing is formatted.
    formats: Object.fromEntries(formats.map((name) => [name, String])),
    bundles,
    pluralFiles,
    skipped: paths.filter((each) => !used.has(each)),
  };
}
