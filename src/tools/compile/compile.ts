// Compiles a project to JavaScript: a module for each locale and namespace (catalog-module.ts), and
// one that chooses among them (index-module.ts). The output runs on messages/compiled/.
import { IStringError } from "../../base/error.js";
import { ancestorsAmong } from "../../locale/ancestry.js";
import { sourcesAmong } from "../../locale/ranking.js";
import type { LocaleTag } from "../../locale/tag.js";
import type { CatalogView } from "../../messages/syntaxes/syntax.js";
import { type Bundle, filesOf, hasSource, inheritedBy } from "../project/bundle.js";
import type { Problem } from "../project/problem.js";
import type { Project } from "../project/project.js";
import { syntaxDoubtsOf } from "../project/syntax-doubts.js";
import { catalogModule, type ModuleInput, type WrittenModule } from "./catalog-module.js";
import { indexModule } from "./index-module.js";
import { ParsedCatalog } from "./parsed-catalog.js";
import { problemsIn } from "./problems.js";
import { keysIn } from "./reachable.js";

export interface Compilation {
  /** Code by file name, without a folder. It is empty if a problem is an error. */
  files: Map<string, string>;
  problems: Problem[];
}

export const INDEX = "index.js";

/** Each module from a watcher's last run, with the inputs that it was made from. */
export type ModuleCache = Map<string, { inputs: string[]; module: WrittenModule }>;

export interface CompileOptions {
  /** Whether a malformed translation is an error. */
  isStrict?: boolean;
  /** How the index imports a module. By default it is beside the index. */
  importPathOf?: (file: string) => string;
  cache?: ModuleCache;
}

export function compileProject(project: Project, options: CompileOptions = {}): Compilation {
  const { isStrict, importPathOf = (file) => `./${file}`, cache } = options;
  const bundles = [...project.bundles];
  if (!bundles.some(([, bundle]) => hasSource(bundle))) {
    const message = `there is no catalog for the source locale ${project.source.spec}; set the source locale with --source or sourceLocale`;
    throw new IStringError("INVALID_DATA", message);
  }
  const parsed = bundles.map(([name, bundle]) => ({
    name,
    bundle,
    catalogs: parseBundle(bundle, project),
  }));
  const problems = parsed
    .flatMap(({ bundle, catalogs }) => catalogs.flatMap((catalog) => problemsOf(catalog, bundle)))
    .map((problem): Problem => (isStrict ? { ...problem, severity: "error" } : problem))
    .concat(syntaxDoubtsOf(project));
  if (problems.some(({ severity }) => severity === "error")) return { files: new Map(), problems };

  const listed = distinct(parsed.flatMap(({ catalogs }) => catalogs.map(({ tag }) => tag)));
  const [fallback = project.source] = sourcesAmong(project.source, listed);
  const hasNames = bundles.length > 1 || Boolean(project.names ?? project.path?.includes("{name}"));
  const stems = fileStemsOf(bundles.map(([name]) => name));

  const written = new Map<string, WrittenModule>();
  const modules = new Map<LocaleTag, string[]>();
  for (const locale of distinct([...listed, fallback])) {
    const paths = parsed.map(({ name, bundle, catalogs }, index) => {
      const file = hasNames ? `${locale.spec}.${stems[index]}.js` : `${locale.spec}.js`;
      const input = {
        ...chainOf(locale, bundle, catalogs),
        locale,
        name: hasNames ? name : undefined,
        isListed: listed.includes(locale),
      };
      written.set(file, cachedModule(file, input, project, cache));
      return importPathOf(file);
    });
    modules.set(locale, paths);
  }

  const used = new Set([...written.values()].flatMap(({ imports }) => [...imports]));
  const names = hasNames ? bundles.map(([name]) => name) : undefined;
  const files = new Map(Array.from(written, ([file, { code }]) => [file, code]));
  return {
    files: files.set(INDEX, indexModule({ fallback, modules, names, used }, project)),
    problems,
  };
}

function parseBundle(bundle: Bundle, project: Project): ParsedCatalog[] {
  const sources: CatalogView[] = [];
  const catalogs = filesOf(bundle).map((file) => new ParsedCatalog(file, project, sources));
  sources.push(
    ...catalogs
      .slice(0, bundle.sources.length)
      .map(({ view }) => view)
      .reverse(),
  );
  return catalogs;
}

function problemsOf(catalog: ParsedCatalog, { sources, keysAreText }: Bundle): Problem[] {
  const { file } = catalog;
  if (file.failure) return [file.failure];
  const isSource = sources.includes(file);
  return problemsIn(catalog, isSource, keysAreText && (isSource || !sources.length));
}

/** A locale's fallback chain of catalogs, in the order that `createI18n` uses. */
function chainOf(
  locale: LocaleTag,
  bundle: Bundle,
  catalogs: ParsedCatalog[],
): Pick<ModuleInput, "own" | "fallbacks" | "sourceTexts"> {
  const sources = catalogs.filter(({ file }) => bundle.sources.includes(file)).reverse();
  // Of a locale's files, a template or a root file comes last.
  const candidates = [...catalogs.filter((catalog) => !sources.includes(catalog)), ...sources];
  const ancestors = ancestorsAmong(locale, distinct(candidates.map(({ tag }) => tag))).flatMap(
    ({ spec }) => candidates.filter(({ tag }) => tag.spec === spec),
  );
  const inherited = ancestors.flatMap(({ file }) => inheritedBy(file, bundle));
  const own = [
    ...new Set([...ancestors, ...catalogs.filter(({ file }) => inherited.includes(file))]),
  ];
  return {
    own,
    fallbacks: sources.filter((catalog) => !own.includes(catalog)),
    sourceTexts: bundle.keysAreText ? keysIn(catalogs) : undefined,
  };
}

function cachedModule(
  file: string,
  input: ModuleInput,
  project: Project,
  cache: ModuleCache | undefined,
): WrittenModule {
  if (!cache) return catalogModule(input, project);
  const inputs = [
    JSON.stringify([
      project.syntax,
      input.name,
      input.isListed,
      input.own.length,
      [...(input.sourceTexts ?? [])],
    ]),
    ...[...input.own, ...input.fallbacks].flatMap(({ file }) => [file.path, file.content.text]),
  ];
  const known = cache.get(file);
  const isSame =
    known?.inputs.length === inputs.length && inputs.every((text, at) => text === known.inputs[at]);
  const module = isSame ? known.module : catalogModule(input, project);
  cache.set(file, { inputs, module });
  return module;
}

/** One tag for each spelling, in a fixed order. */
function distinct(tags: LocaleTag[]): LocaleTag[] {
  const bySpec = new Map(tags.map((tag) => [tag.spec, tag]));
  return [...bySpec.keys()].sort().map((spec) => bySpec.get(spec) as LocaleTag);
}

/**
 * A file name stem for each namespace. Stems have no dot or slash, and are unique even if letter
 * case is ignored.
 */
function fileStemsOf(names: string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let stem = name.replace(/[^\w-]/g, "_").slice(0, 100) || "_";
    while (taken.has(stem.toLowerCase())) stem += "_";
    taken.add(stem.toLowerCase());
    return stem;
  });
}
