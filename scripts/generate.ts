// Writes every generated file. With --check it writes nothing, and fails if one is out of date.
// Usage: npm run generate -- UCD_FOLDER [--check]
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { parseArgs } from "node:util";
import { breakClassFiles, readBreakClasses } from "./lib/break-classes.js";
import { localeFiles } from "./lib/locales.js";
import { lineClassFiles } from "./lib/line-classes.js";
import { normalizationFiles } from "./lib/normalization.js";
import type { Files } from "./lib/output.js";
import { pluralFiles } from "./lib/plurals.js";
import { Ucd } from "./lib/ucd.js";
import { widthFiles } from "./lib/widths.js";
import { wordClassFiles } from "./lib/word-classes.js";

function generate(ucd: Ucd): Files {
  const origin = `Unicode ${ucd.version}`;
  const classes = readBreakClasses(ucd);
  return new Map([
    ...breakClassFiles(classes, origin),
    ...widthFiles(ucd, classes, origin),
    ...lineClassFiles(ucd, origin),
    ...wordClassFiles(ucd, classes, origin),
    ...normalizationFiles(ucd),
    ...pluralFiles(),
    ...localeFiles(),
  ]);
}

function dataFilesOnDisk(): string[] {
  if (!existsSync("locale-data")) return [];
  return readdirSync("locale-data", { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".json"))
    .map((path) => join("locale-data", path).replaceAll(sep, "/"));
}

const { values, positionals } = parseArgs({
  options: { check: { type: "boolean" } },
  allowPositionals: true,
});
if (positionals.length !== 1) {
  console.error("Usage: npm run generate -- UCD_FOLDER [--check]");
  process.exit(2);
}

const files = generate(new Ucd(positionals[0]));
const stray = dataFilesOnDisk().filter((path) => !files.has(path));
const changed = [...files].filter(
  ([path, content]) => !existsSync(path) || readFileSync(path, "utf8") !== content,
);

if (values.check) {
  const stale = [...stray, ...changed.map(([path]) => path)];
  for (const path of stale) console.error(`out of date: ${path}`);
  console.log(`${files.size} generated files, ${stale.length} out of date`);
  process.exitCode = stale.length ? 1 : 0;
} else {
  for (const path of stray) rmSync(path);
  for (const [path, content] of changed) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
  console.log(`${changed.length} files written, ${stray.length} removed`);
}
