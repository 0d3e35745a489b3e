// A project is a folder of catalogs as the tools understand it: which files there are, for which
// locale and namespace, and in which syntax. `check`, `types` and `compile` all begin here.
import type { Parsers } from "../../loading/parsers.js";
import type { LocaleTag } from "../../locale/tag.js";
import type { Formats } from "../../messages/formats/named-formats.js";
import { keyOptionsOf } from "../../messages/syntaxes/i18next/syntax.js";
import { withSyntaxOptions } from "../../messages/syntaxes/syntax-options.js";
import type { SyntaxRules } from "../../messages/syntaxes/syntax.js";
import { type Bundle, bundlesOf, filesOf, hasSource } from "./bundle.js";
import { readCatalogFile } from "./catalog-file.js";
import { catalogPathsOf, namespaceOf } from "./catalog-paths.js";
import type { CatalogPath } from "./detect-layout.js";
import { type Detection, detectSyntax } from "./detect-syntax.js";
import { listExtensionEntries } from "./extension-entries.js";
import { groupPlurals } from "./suffixes.js";
import { SYNTAXES, type SyntaxName } from "./syntaxes.js";

/** The files of a directory. */
export interface Folder {
  /** Its absolute path, with forward slashes. */
  directory?: string;
  paths: string[];
  /** The files that have a locale in their path, but a format that has no parser. */
  unread?: string[];
  /** Throws an `IStringError` if the file cannot be read. */
  read(path: string): Uint8Array;
}

/** A config file's options, checked. */
export interface ProjectOptions {
  source: LocaleTag;
  /** The files' pattern. It is detected unless it is given, and so is the syntax. */
  path?: string;
  syntax?: SyntaxName;
  syntaxOptions?: Readonly<Record<string, unknown>>;
  /** The only locales to read, and how the files spell each. */
  locales?: Map<LocaleTag, string>;
  /** The only namespaces to read. */
  names?: string[];
  formats?: Formats;
  keepEmpty?: boolean;
  isolate?: boolean;
  localizeNumbers?: boolean;
  parsers?: Parsers;
  exclude?: string[];
}

export interface Project extends ProjectOptions {
  syntax: SyntaxName;
  /** If the syntax is a guess, the others that the catalogs may be in. */
  rivals: SyntaxName[];
  /** The syntax under the project's options. */
  rules: SyntaxRules;
  /** By namespace. The first is the default namespace, whose keys need no prefix. */
  bundles: Map<string, Bundle>;
  /** The `plurals.json` files of ilib's layout. */
  pluralFiles: CatalogPath[];
  /** The files that are not catalogs. */
  skipped: string[];
}

/** ilib's layout has these beside its catalogs. */
const OTHER_DATA = /(?:^|\/)appinfo\.json$/;
const PLURAL_RULES = /\{locale\}\/plurals\.json$/;

/** The most common default namespaces in i18next projects. */
export const USUAL_FIRST_NAMES = ["translation", "common"];

export function openProject({ directory, paths, read }: Folder, options: ProjectOptions): Project {
  const places = catalogPathsOf(paths, options);
  const pluralFiles = places.filter(({ pattern, tag }) => tag && PLURAL_RULES.test(pattern));
  const files = places
    .filter((place) => !pluralFiles.includes(place) && !OTHER_DATA.test(place.path))
    .map((place) => readCatalogFile(place, read, options.parsers ?? new Map()));

  // If some bundles have a source, the bundles without one are taken not to be catalogs.
  const all = bundlesOf(files, options.source);
  const comparable = all.filter(
    (bundle) => hasSource(bundle) || bundle.translations.some(({ failure }) => failure),
  );
  const bundles = comparable.length && !options.names ? comparable : all;

  const detected: Detection = options.syntax
    ? { syntax: options.syntax, rivals: [] }
    : detectSyntax(bundles, options.source, directory);
  const { syntax, rivals } = detected;
  const syntaxOptions = detected.syntaxOptions
    ? { ...detected.syntaxOptions, ...options.syntaxOptions }
    : options.syntaxOptions;
  const rules = withSyntaxOptions(SYNTAXES[syntax], syntaxOptions);
  for (const bundle of bundles) {
    if (syntax === "i18next") groupPlurals(filesOf(bundle), keyOptionsOf(syntaxOptions));
    if (syntax === "web-extension") listExtensionEntries(filesOf(bundle));
  }
  const used = new Set([...bundles.flatMap(filesOf), ...pluralFiles].map((place) => place.path));
  return {
    ...options,
    syntax,
    rivals,
    syntaxOptions,
    rules,
    bundles: byNamespace(bundles, options),
    pluralFiles,
    skipped: paths.filter((each) => !used.has(each)),
  };
}

function byNamespace(bundles: Bundle[], { names, path }: ProjectOptions): Map<string, Bundle> {
  const named = new Map<string, Bundle>();
  for (const bundle of bundles) {
    // `a/{locale}/app.json` and `b/{locale}/app.json` are told apart by their whole patterns.
    const name = namespaceOf(bundle.pattern, path);
    named.set(named.has(name) ? bundle.pattern : name, bundle);
  }
  const first = (names ?? USUAL_FIRST_NAMES).filter((name) => named.has(name));
  const order = new Set([...first, ...named.keys()]);
  return new Map(Array.from(order, (name) => [name, named.get(name) as Bundle]));
}
