// `istring check`. It opens a project (../project/), and checks each namespace's files against the
// source locale (check-bundle.ts). Each message is parsed and compared with its source
// (check-message.ts) by the functions in rules/. The problems are then sorted for the report.
import type { LocaleTag } from "../../locale/tag.js";
import { type Bundle, filesOf, hasSource } from "../project/bundle.js";
import { BundleCheck, type ContextOf } from "./check-bundle.js";
import type { Coverage } from "./coverage.js";
import { describePatterns, nameOf } from "../project/detect-layout.js";
import { categoriesIn, readPluralRules } from "./plural-files.js";
import { error, fileProblem, type Problem, type Rule } from "../project/problem.js";
import { type Folder, openProject, type ProjectOptions } from "../project/project.js";
import { syntaxDoubtsOf } from "../project/syntax-doubts.js";
import { checkUnreadFiles } from "./unread-files.js";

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
  /** Set if no translation could be compared with a source. No option can suppress this error. */
  nothingCompared?: Problem;
}

/**
 * These rules may have thousands of findings, so they come after the errors (0) and warnings (1) of
 * other rules.
 */
const LATE_RANKS: Partial<Record<Rule, number>> = { "stray-key": 2, "missing-key": 3 };

export function checkCatalogs(folder: Folder, options: CheckOptions): CheckResult {
  const project = openProject(folder, options);
  const { source, syntax } = project;
  const bundles = [...project.bundles.values()];
  const { rules, problems } = readPluralRules(project.pluralFiles, folder);
  const contextOf: ContextOf = (tag, file) => ({
    tag,
    syntax,
    syntaxOptions: project.syntaxOptions,
    categoryOf: categoriesIn(tag, rules),
    pluralForms: file?.content.pluralForms,
    includesRangeEnd: options.includesRangeEnd,
    findingsBySelectors: new Map(),
  });
  const checks = bundles.map((bundle) => new BundleCheck(bundle, project, contextOf));
  const absent = absentFiles(bundles, source, checks);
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
      ...checkUnreadFiles(folder),
      ...syntaxDoubtsOf(project),
      ...absent.map(({ problem }) => problem),
      ...checks.flatMap((check) => check.problems),
    ].sort(bySeriousness),
    nothingCompared: bundles.some((bundle) => hasSource(bundle) && bundle.translations.length)
      ? undefined
      : explainNothingCompared(bundles, source, folder),
  };
}

/** Reports each bundle that has no file for a language that other bundles have. */
function absentFiles(
  bundles: Bundle[],
  source: LocaleTag,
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
          error(
            "missing-key",
            `the namespace ${nameOf(bundle.pattern)} has no file for ${language}`,
          ),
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
    LATE_RANKS[rule] ?? (severity === "error" ? 0 : 1);
  const byFile = Number(first.file > second.file) - Number(first.file < second.file);
  return rank(first) - rank(second) || byFile || first.line - second.line;
}

function explainNothingCompared(bundles: Bundle[], source: LocaleTag, { paths }: Folder): Problem {
  const [file] = bundles.flatMap(filesOf);
  const problemOf = (advice: string): Problem =>
    fileProblem(file?.path ?? paths[0], error("file", advice));
  if (!file) {
    return problemOf("no file has a locale in its path; give the path pattern with --path");
  }
  if (bundles.some(hasSource)) {
    return problemOf("there is no translation to compare with the source");
  }
  return problemOf(
    `there is no catalog for the source locale ${source.spec}; set the source locale with --source`,
  );
}
