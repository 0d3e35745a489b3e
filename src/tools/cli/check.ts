import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { oneOf } from "../../base/arguments.js";
import { applyBaseline, baselineOf, checkBaseline } from "../check/baseline.js";
import { checkCatalogs } from "../check/check-catalogs.js";
import { type Problem, RULES } from "../project/problem.js";
import { parseFile } from "../../loading/parsers.js";
import { toRangeEnd } from "../../locale/defaults.js";
import { openFolder } from "../project/folder.js";
import { describeProject, PROJECT_FLAGS, PROJECT_HELP } from "./project-flags.js";
import { type Report, writeReport } from "./check-report.js";
import { type Command, parseArguments, UsageError } from "./command.js";
import { safeInLine } from "./terminal.js";

const FLAGS = {
  ...PROJECT_FLAGS,
  "range-end": { type: "string" },
  ignore: { type: "string", multiple: true },
  warn: { type: "string", multiple: true },
  baseline: { type: "string" },
  "update-baseline": { type: "boolean" },
  "list-missing": { type: "boolean" },
  format: { type: "string" },
  json: { type: "boolean" },
} as const;

/** The rule names, in indented lines that fit the help's width. */
const RULE_LINES = RULES.join(", ").replace(/(.{1,96})(?: |$)/g, "  $1\n");

export const checkCommand: Command = {
  summary: "find broken and missing translations in catalogs",
  help: `Usage: istring check [DIR] [options]

Compares the JSON, ARB and PO catalogs in DIR with those of the source locale. Exits with 1 if
there are errors. DIR is optional if the config file sets dir.

Options:
${PROJECT_HELP}
  --range-end KIND     whether the choice range a-b includes b: exclusive (default) or inclusive
  --ignore RULE        do not report this rule's findings (repeatable)
  --warn RULE          report this rule's findings as warnings (repeatable)
  --baseline FILE      suppress the findings listed in FILE, so that only new errors fail
  --update-baseline    write the current findings to the baseline file
  --list-missing       list every untranslated key (by default, a long list is only counted)
  --format FORMAT      the report's format: text (default), github (annotations) or json
  --json               the same as --format json

Rules:
${RULE_LINES}`,

  async *run(args) {
    const { values, positionals } = parseArguments(args, FLAGS, 1);
    const { directory, options: described } = await describeProject(positionals[0], values);
    const [ignored, warned] = (["ignore", "warn"] as const).map(
      (flag) => values[flag]?.map((rule) => oneOf(`--${flag}`, rule, RULES)) ?? [],
    );
    const format = oneOf("--format", values.json ? "json" : values.format, [
      "text",
      "github",
      "json",
    ]);
    const options = {
      ...described,
      includesRangeEnd: toRangeEnd(values["range-end"]) === "inclusive",
    };
    const { baseline: baselinePath, "update-baseline": updates } = values;
    if (updates && !baselinePath) throw new UsageError("--update-baseline needs --baseline FILE");

    const leftOut = baselinePath && relative(directory, baselinePath).replaceAll(sep, "/");
    const { nothingCompared, ...result } = checkCatalogs(
      openFolder(directory, options, leftOut),
      options,
    );
    const found = result.problems
      .filter(({ rule }) => !ignored.includes(rule))
      .map((problem): Problem =>
        warned.includes(problem.rule) ? { ...problem, severity: "warning" } : problem,
      );

    // If nothing was compared, the baseline is neither applied nor overwritten.
    const usesBaseline = baselinePath && !nothingCompared;
    if (usesBaseline && updates) writeBaseline(baselinePath, found);
    const excused = usesBaseline
      ? applyBaseline(found, readBaseline(baselinePath), baselinePath)
      : undefined;
    const problems = [...(nothingCompared ? [nothingCompared] : []), ...(excused?.fresh ?? found)];
    const errors = problems.filter(({ severity }) => severity === "error").length;
    const report: Report = {
      ...result,
      errors,
      warnings: problems.length - errors,
      baseline: excused && { known: found.length - excused.fresh.length, fixed: excused.fixed },
      problems,
    };

    if (errors) process.exitCode = 1;
    // Only a terminal has `hasColors`, which honours NO_COLOR.
    const hasColor = format === "text" && process.stdout.isTTY && process.stdout.hasColors();
    const listsMissing = Boolean(values["list-missing"]);
    const workspace = process.env.GITHUB_WORKSPACE;
    yield format === "json"
      ? toJson(report)
      : writeReport(report, { format, directory, workspace, hasColor, listsMissing });
  },
};

function toJson(value: object): string {
  return `${JSON.stringify(value, null, 2).replace(/[^\n]+/g, safeInLine)}\n`;
}

function readBaseline(path: string): unknown {
  if (!existsSync(path)) {
    throw new Error(`the baseline ${path} does not exist; create it with --update-baseline`);
  }
  return parseFile(readFileSync(path), path, new Map());
}

function writeBaseline(path: string, problems: Problem[]): void {
  // Only a baseline is overwritten, so that a mistyped path cannot destroy a catalog.
  const isFilled = existsSync(path) && readFileSync(path).length > 0;
  if (isFilled) checkBaseline(readBaseline(path), path);
  writeFileSync(path, toJson(baselineOf(problems)));
}
