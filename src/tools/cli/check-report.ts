import { join, relative, resolve, sep } from "node:path";
import type { CheckResult } from "../check/check-catalogs.js";
import type { Problem } from "../project/problem.js";
import { readingsOf } from "../project/spellings.js";
import { safeAtLineStart, safeInLine } from "./terminal.js";

export interface Report extends Omit<CheckResult, "nothingCompared"> {
  errors: number;
  warnings: number;
  /** With a baseline: how many problems it suppressed, and how many of its entries are fixed. */
  baseline?: { known: number; fixed: number };
}

export interface ReportStyle {
  format: "text" | "github";
  /** Paths are shown from the working directory, where editors look for them. */
  directory: string;
  /** The root of the repository, from which GitHub reads the paths of annotations. */
  workspace?: string;
  listsMissing: boolean;
  hasColor: boolean;
}

/** Up to this many untranslated keys are listed without being asked for. */
const MOST_LISTED_KEYS = 20;

const MOST_NAMED_FILES = 5;

const COLORS = { error: 31, warning: 33, bold: 1, dim: 2 };

export function writeReport(report: Report, style: ReportStyle): string {
  const missing = report.problems.filter(isMissingKey);
  const isSummed = missing.length > MOST_LISTED_KEYS && !style.listsMissing;
  const listed = report.problems.filter((problem) => !(isSummed && isMissingKey(problem)));
  const summed = isSummed ? missing : [];

  const heading = [describeFound(report), ...describeSkipped(report.skipped)];
  const problems =
    style.format === "github"
      ? [...listed, ...sumByFile(summed)].map((problem) => toAnnotation(problem, style))
      : listed.map((problem) => toLine(problem, style));
  const coverage = coverageTable(report);
  if (isSummed) {
    coverage.push(`${count(summed.length, "key")} are not translated; --list-missing lists them`);
  }

  const sections = [
    heading.map((line) => paint("dim", safeAtLineStart(line), style)),
    problems,
    coverage,
    [summaryOf(report)],
  ];
  const written = sections.filter(({ length }) => length).map((lines) => lines.join("\n"));
  return `${written.join("\n\n")}\n`;
}

/** A missing file has no key, and is always listed. */
function isMissingKey({ rule, key }: Problem): boolean {
  return rule === "missing-key" && key !== null;
}

export function toLine(
  problem: Problem,
  style: Pick<ReportStyle, "directory" | "hasColor">,
): string {
  const { file, line, column, severity, message, rule } = problem;
  const place = safeAtLineStart(`${join(style.directory, file)}:${line}:${column}:`);
  return [
    paint("bold", place, style),
    keyOf(problem) + paint(severity, `${severity}:`, style),
    safeInLine(message),
    paint("dim", `[${rule}]`, style),
  ].join(" ");
}

function paint(
  color: keyof typeof COLORS,
  text: string,
  { hasColor }: { hasColor: boolean },
): string {
  return hasColor ? `\x1b[${COLORS[color]}m${text}\x1b[0m` : text;
}

function describeFound({ found: { paths, syntax, source, keysAreText } }: Report): string {
  const keys = keysAreText ? "keys are the source text" : "keys are identifiers";
  return `Found ${paths.join(" and ") || "no catalogs"}: ${syntax} syntax, source ${source}, ${keys}`;
}

/** A file with a locale in its path may be a catalog after all, so such files are always listed. */
function describeSkipped(paths: string[]): string[] {
  if (!paths.length) return [];
  const others = paths.filter((path) => !readingsOf(path).length);
  const unnamed = new Set(others.slice(MOST_NAMED_FILES));
  const names = paths.filter((path) => !unnamed.has(path)).join(", ");
  const rest = unnamed.size ? ` and ${unnamed.size} more` : "";
  return [`Skipped ${count(paths.length, "non-catalog file")}: ${names}${rest}`];
}

function coverageTable({ coverage }: Report): string[] {
  const rows = coverage.map(({ locale, translated, total }) => [
    locale,
    `${translated}/${total}`,
    `${total ? Math.floor((100 * translated) / total) : 100}%`,
  ]);
  if (!rows.length) return [];
  const table = [["Locale", "Translated", ""], ...rows];
  const [localeWidth, shareWidth] = [0, 1].map((column) =>
    Math.max(...table.map((row) => row[column].length)),
  );
  return table.map(([locale, share, percent]) =>
    `${locale.padEnd(localeWidth)}  ${share.padStart(shareWidth)}  ${percent.padStart(4)}`.trimEnd(),
  );
}

function summaryOf({ files, errors, warnings, baseline }: Report): string {
  const counts = [count(files, "file"), count(errors, "error"), count(warnings, "warning")].join(
    ", ",
  );
  if (!baseline) return counts;
  const fixed = baseline.fixed ? `, and ${baseline.fixed} fixed since it was written` : "";
  return `${counts}; ${baseline.known} more in the baseline${fixed}`;
}

function sumByFile(missing: Problem[]): Problem[] {
  const byFile = new Map<string, [Problem, number]>();
  for (const problem of missing) {
    byFile.set(problem.file, [problem, (byFile.get(problem.file)?.[1] ?? 0) + 1]);
  }
  return Array.from(byFile.values(), ([problem, amount]) => ({
    ...problem,
    line: 1,
    column: 1,
    key: null,
    message: `${count(amount, "key")} not translated`,
  }));
}

/** A workflow command of GitHub Actions. */
function toAnnotation(problem: Problem, { directory, workspace }: ReportStyle): string {
  const { severity, line, column, rule } = problem;
  const encode = (text: string, special: RegExp): string =>
    text.replace(special, encodeURIComponent);
  const path = workspace
    ? relative(workspace, resolve(directory, problem.file))
    : join(directory, problem.file);
  const file = encode(safeInLine(path.replaceAll(sep, "/")), /[%:,]/g);
  const message = encode(keyOf(problem) + safeInLine(problem.message), /%/g);
  return `::${severity} file=${file},line=${line},col=${column},title=${rule}::${message}`;
}

function keyOf({ key }: Problem): string {
  return key === null ? "" : `${safeInLine(JSON.stringify(key))}: `;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
