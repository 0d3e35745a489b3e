import { statSync } from "node:fs";
import { oneOf } from "../base/arguments.js";
import { checkCatalogs } from "../check/check-catalogs.js";
import { choiceSyntax } from "../check/choice-syntax.js";
import { icuSyntax } from "../check/icu-syntax.js";
import { type Problem, RULES } from "../check/problem.js";
import { toRangeEnd } from "../locale/defaults.js";
import { toTag } from "../locale/tag.js";
import { FileLoader } from "../node/file-loader.js";
import { type Command, parseArguments, required } from "./command.js";
import { printable } from "./terminal.js";

/** Hidden files, installed packages, and JSON that is known to be no catalog. */
const IGNORED = /(^|\/)(\.|node_modules\/|(ilibmanifest|package|package-lock|pseudomap)\.json$)/;

export const checkCommand: Command = {
  summary: "find faults in a directory of catalogs",
  help: `Usage: istring check DIR [options]

Checks the JSON catalogs in DIR against the source language. Exits with 1 if there are errors.

Options:
  --source TAG         the language that the others translate (default: en)
  --syntax SYNTAX      choice (default) or icu
  --range-end KIND     exclusive (default) or inclusive: whether a-b includes b
  --ignore RULE        leave out a rule's findings; repeat it for several
  --json               print the report as JSON

Rules: ${RULES.join(", ")}
`,

  *run(args) {
    const { values, positionals } = parseArguments(
      args,
      {
        source: { type: "string" },
        syntax: { type: "string" },
        "range-end": { type: "string" },
        ignore: { type: "string", multiple: true },
        json: { type: "boolean" },
      },
      1,
    );
    const directory = required(positionals[0], "DIR");
    const ignored = values.ignore?.map((rule) => oneOf("--ignore", rule, RULES)) ?? [];
    const options = {
      source: toTag(values.source ?? "en"),
      syntax:
        oneOf("--syntax", values.syntax, ["choice", "icu"]) === "icu" ? icuSyntax : choiceSyntax,
      includesRangeEnd: toRangeEnd(values["range-end"]) === "inclusive",
    };

    if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory())
      throw new Error(`${directory} is not a directory`);
    const loader = new FileLoader(directory);
    const paths = Object.values(loader.listAvailableFiles())[0].filter(
      (path) => !IGNORED.test(path),
    );
    if (!paths.length) throw new Error(`${directory} has no JSON catalogs`);

    const problems = checkCatalogs(loader, paths, options).filter(
      ({ rule }) => !ignored.includes(rule),
    );
    const errors = problems.filter(({ severity }) => severity === "error").length;
    const report = { files: paths.length, errors, warnings: problems.length - errors, problems };
    if (errors) process.exitCode = 1;
    if (values.json) yield `${JSON.stringify(report, null, 2).replace(/[^\n]+/g, printable)}\n`;
    else
      yield `${problems.map(toLine).join("")}${count(report.files, "file")}, ${count(errors, "error")}, ${count(report.warnings, "warning")}\n`;
  },
};

function toLine({ file, key, severity, rule, message }: Problem): string {
  const place = key === null ? file : `${file}: ${JSON.stringify(key)}`;
  return `${printable(`${place}: ${severity}: ${message} [${rule}]`)}\n`;
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
