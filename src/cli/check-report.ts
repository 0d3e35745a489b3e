import { join } from "node:path";
import type { CheckResult } from "../check/check-catalogs.js";
import type { Problem } from "../check/problem.js";
import { printable } from "./terminal.js";

export interface Report extends Omit<CheckResult, "nothingCompared"> {
  errors: number;
  warnings: number;
  /** With a baseline: how many problems it excused, and how many of its own are gone. */
  baseline?: { known: number; fixed: number };
}

export interface ReportStyle {
  format: "text" | "github";
  /** Paths are shown from the working directory, where editors and GitHub look for them. */
  directory: string;
  listsMissing: boolean;
  hasColor: boolean;
}

/** Up to this many untranslated keys are listed without being asked for. */
const FEW = 20;

const MOST_NAMED_FILES = 5;

const COLORS = { error: 31, warning: 33, bold: 1, dim: 2 };

export function writeReport(report: Report, style: ReportStyle): string {
  const paint = (color: keyof typeof COLORS, text: string): string =>
    style.hasColor ? `\x1b[${COLORS[color]}m${text}\x1b[0m` : text;
  const toLine = (problem: Problem): string => {
    const { line, column, severity, rule } = problem;
    const place = inert(`${join(style.directory, problem.file)}:${line}:${column}:`);
    return `${paint("bold", place)} ${keyOf(problem)}${paint(severity, `${severity}:`)} ${safe(problem.message)} ${paint("dim", `[${rule}]`)}`;
  };

  const isMissing = ({ rule, key }: Problem): boolean => rule === "missing-key" && key !== null;
  const missing = report.problems.filter(isMissing);
  const isSummed = missing.length > FEW && !style.listsMissing;
  const listed = isSummed
    ? report.problems.filter((problem) => !isMissing(problem))
    : report.problems;
  const lines =
    style.format === "github"
      ? [...listed, ...(isSummed ? sumByFile(missing) : [])].map((problem) =>
          toAnnotation(problem, style.directory),
        )
      : listed.map(toLine);
  const sections = [
    [describeFound(report), ...describeSkipped(report.skipped)].map((line) =>
      paint("dim", inert(line)),
    ),
    lines,
    [
      ...coverageTable(report),
      ...(isSummed
        ? [`${count(missing.length, "key")} are not translated; --list-missing lists them`]
        : []),
    ],
    [summaryOf(report)],
  ];
  return `${sections
    .filter(({ length }) => length)
    .map((section) => section.join("\n"))
    .join("\n\n")}\n`;
}

function describeFound({ found: { paths, syntax, source, keysAreText } }: Report): string {
  const keys = keysAreText ? "keys are the source text" : "keys are identifiers";
  return `Found ${paths.join(" and ") || "no catalogs"}: ${syntax} syntax, source ${source}, ${keys}`;
}

function describeSkipped(paths: string[]): string[] {
  if (!paths.length) return [];
  const names = [...new Set(paths.map((path) => path.slice(path.lastIndexOf("/") + 1)))];
  const rest =
    names.length > MOST_NAMED_FILES ? ` and ${names.length - MOST_NAMED_FILES} more` : "";
  return [
    `Skipped ${count(paths.length, "file")}, as no catalog: ${names.slice(0, MOST_NAMED_FILES).join(", ")}${rest}`,
  ];
}

function coverageTable({ coverage }: Report): string[] {
  const rows = coverage.map(({ locale, translated, total }) => [
    locale,
    `${translated}/${total}`,
    `${total ? Math.floor((100 * translated) / total) : 100}%`,
  ]);
  if (!rows.length) return [];
  const table = [["Locale", "Translated", ""], ...rows];
  const [first, second] = [0, 1].map((column) =>
    Math.max(...table.map((row) => row[column].length)),
  );
  return table.map(([locale, share, percent]) =>
    `${locale.padEnd(first)}  ${share.padStart(second)}  ${percent.padStart(4)}`.trimEnd(),
  );
}

function summaryOf({ files, errors, warnings, baseline }: Report): string {
  const counts = [count(files, "file"), count(errors, "error"), count(warnings, "warning")].join(
    ", ",
  );
  if (!baseline) return counts;
  return `${counts}; ${baseline.known} more in the baseline${baseline.fixed ? `, and ${baseline.fixed} fixed since` : ""}`;
}

function sumByFile(missing: Problem[]): Problem[] {
  const byFile = new Map<string, [Problem, number]>();
  for (const problem of missing)
    byFile.set(problem.file, [problem, (byFile.get(problem.file)?.[1] ?? 0) + 1]);
  return Array.from(byFile.values(), ([problem, amount]) => ({
    ...problem,
    line: 1,
    column: 1,
    key: null,
    message: `${count(amount, "key")} not translated`,
  }));
}

/** A workflow command of GitHub Actions. */
function toAnnotation(problem: Problem, directory: string): string {
  const { severity, line, column, rule } = problem;
  const encode = (text: string, special: RegExp): string =>
    text.replace(special, encodeURIComponent);
  const file = encode(safe(join(directory, problem.file)), /[%:,]/g);
  return `::${severity} file=${file},line=${line},col=${column},title=${rule}::${encode(keyOf(problem) + inert(problem.message), /%/g)}`;
}

function keyOf({ key }: Problem): string {
  return key === null ? "" : `${inert(JSON.stringify(key))}: `;
}

/** Besides a terminal's escapes, CI runners obey `##[` anywhere in a line. */
export function safe(text: string): string {
  return printable(text).replace(/##(?=\w*\[)/g, "#\\u0023");
}

/** For text that may begin a line, where they obey `::` too. */
function inert(text: string): string {
  return safe(text).replace(/(?<=:):/g, "\\u003A");
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
