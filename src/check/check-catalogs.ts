import { reasonOf } from "../base/error.js";
import { readAs } from "../loading/file-kind.js";
import { parseFile } from "../loading/parsers.js";
import { PLURALS } from "../loading/plural-data.js";
import { levelOf } from "../locale/ancestry.js";
import { builtInRule } from "../locale/plural/built-in.js";
import type { PluralRule } from "../locale/plural/category.js";
import { pluralDirectories } from "../locale/plural/plural-category.js";
import type { Tag } from "../locale/tag.js";
import type { Bundle } from "./bundle.js";
import type { CatalogFile } from "./catalog-file.js";
import { BundleCheck, type ContextOf, type Coverage } from "./check-bundle.js";
import { describePatterns, nameOf } from "./layout.js";
import { error, fileProblem, type Problem, RULES } from "./problem.js";
import {
  type Folder,
  hasSource,
  openProject,
  type Project,
  type ProjectOptions,
} from "./project.js";

export interface CheckOptions extends ProjectOptions {
  includesRangeEnd: boolean;
}

export interface CheckResult {
  /** What was detected, or given. */
  found: { paths: string[]; syntax: string; source: string; keysAreText: boolean };
  files: number;
  skipped: string[];
  coverage: Coverage[];
  problems: Problem[];
  /** Set if no translation could be compared with a source. No option makes that a pass. */
  nothingCompared?: Problem;
}

export function checkCatalogs(folder: Folder, options: CheckOptions): CheckResult {
  const project = openProject(folder, options);
  const { bundles, source, syntax } = project;
  const problems: Problem[] = [];
  const rules = readPluralRules(project, folder, problems);
  const contextOf: ContextOf = (tag, file) => ({
    tag,
    syntax,
    cardinalRule: ownRuleOf(tag, rules),
    pluralForms: file?.content.pluralForms,
    includesRangeEnd: options.includesRangeEnd,
    knownPlurals: new Map(),
  });
  const checks = bundles.map((bundle) => new BundleCheck(bundle, project, contextOf));
  const absent = absentFiles(project, checks);
  const files = bundles.flatMap(filesOf);

  return {
    found: {
      paths: describePatterns(files),
      syntax,
      source: source.spec,
      keysAreText: bundles.some(({ keysAreText }) => keysAreText),
    },
    files: files.length + project.pluralFiles.length,
    skipped: project.skipped,
    coverage: sumByLocale([
      ...checks.flatMap(({ coverage }) => coverage),
      ...absent.map(({ coverage }) => coverage),
    ]),
    problems: [
      ...problems,
      ...absent.map(({ problem }) => problem),
      ...checks.flatMap((check) => check.problems),
    ].sort(bySeriousness),
    nothingCompared: bundles.some((bundle) => hasSource(bundle) && bundle.translations.length)
      ? undefined
      : explainNothing(project, folder),
  };
}

function filesOf({ sources, translations }: Bundle): CatalogFile[] {
  return [...sources, ...translations];
}

function readPluralRules(
  { pluralFiles }: Project,
  folder: Folder,
  problems: Problem[],
): Map<string, PluralRule> {
  const rules = new Map<string, PluralRule>();
  for (const { path, tag } of pluralFiles) {
    try {
      rules.set(
        levelOf(tag as Tag),
        readAs(PLURALS, parseFile(folder.read(path), path, new Map()), path).rule,
      );
    } catch (failure) {
      problems.push(fileProblem(path, error("file", reasonOf(failure))));
    }
  }
  return rules;
}

/** The most specific rule wins, be it built in or the directory's own. */
function ownRuleOf(tag: Tag, rules: Map<string, PluralRule>): PluralRule | undefined {
  const deciding = pluralDirectories(tag).find(
    (level) => rules.has(level) || builtInRule(level, "cardinal"),
  );
  return rules.get(deciding ?? "");
}

/** A language that has some of the bundles, but not all. */
function absentFiles(
  { bundles, source }: Project,
  checks: BundleCheck[],
): { problem: Problem; coverage: Coverage }[] {
  const languagesOf = (bundle: Bundle): string[] =>
    bundle.translations.flatMap(({ tag }) => tag?.language ?? []);
  const languages = [...new Set(bundles.flatMap(languagesOf))].filter(
    (language) => ![source.language, "und"].includes(language),
  );
  return bundles.flatMap((bundle, index) =>
    languages
      .filter((language) => !languagesOf(bundle).includes(language))
      .map((language) => ({
        problem: fileProblem(
          filesOf(bundle)[0].path,
          error("missing-key", `the bundle ${nameOf(bundle.pattern)} has no file in ${language}`),
        ),
        coverage: { locale: language, translated: 0, total: checks[index].total },
      })),
  );
}

function sumByLocale(parts: Coverage[]): Coverage[] {
  const sums = new Map<string, Coverage>();
  for (const { locale, translated, total } of parts) {
    const sum = sums.get(locale) ?? { locale, translated: 0, total: 0 };
    sums.set(locale, { locale, translated: sum.translated + translated, total: sum.total + total });
  }
  return [...sums.values()].sort((first, second) => (first.locale < second.locale ? -1 : 1));
}

/** Errors in messages, then warnings, then stray keys, then missing ones. Within each, by file and line. */
function bySeriousness(first: Problem, second: Problem): number {
  const rank = ({ rule, severity }: Problem): number =>
    rule.endsWith("-key") && rule !== "duplicate-key"
      ? RULES.indexOf(rule)
      : Number(severity === "warning");
  const byFile = Number(first.file > second.file) - Number(first.file < second.file);
  return rank(first) - rank(second) || byFile || first.line - second.line;
}

function explainNothing({ bundles, source }: Project, { paths }: Folder): Problem {
  const [file] = bundles.flatMap(filesOf);
  let advice = "no file is named for a locale; give their pattern with --path";
  if (bundles.some(hasSource)) advice = "there is no translation to compare with the source";
  else if (file)
    advice = `there is no catalog in ${source.spec} to compare it with; name the source language with --source`;
  return fileProblem(file?.path ?? paths[0], error("file", advice));
}
