// Measures the built package, and prints every figure of the manual. `--write` puts them into it.
// Usage: npm run bench -- [--write] [--only PART OF A ROW'S NAME] [SECTION...]
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { measurePages } from "./browsers/pages.js";
import { measureTextInBrowsers } from "./browsers/text.js";
import { comparisonOf } from "./comparison.js";
import { measureCompiled } from "./compiled/compiled.js";
import { measureGrowth } from "./growth/growth.js";
import { measureKorean } from "./korean.js";
import { measureMemory } from "./memory.js";
import { measureSize } from "./size.js";
import { measureSpeed } from "./speed/speed.js";
import { type Section, type Table, toMarkdown, withTable } from "./table.js";

const PERFORMANCE = "docs/reference/performance.md";
const PAGES = [PERFORMANCE, "docs/guides/korean.md", "README.md"];

function describeMachine(): Table[] {
  const row = [process.version, cpus()[0].model.trim(), `${availableParallelism()}`];
  return [{ name: "machine", head: ["Node", "Processor", "Cores"], rows: [row] }];
}

const SECTIONS: Record<string, Section> = {
  machine: describeMachine,
  text: (filter) => measureSpeed("text", filter),
  messages: (filter) => measureSpeed("messages", filter),
  compiled: measureCompiled,
  strings: (filter) => measureSpeed("strings", filter),
  size: measureSize,
  memory: measureMemory,
  growth: measureGrowth,
  korean: measureKorean,
  browsers: measureTextInBrowsers,
  pages: measurePages,
};

const { values, positionals } = parseArgs({
  options: { write: { type: "boolean" }, only: { type: "string" } },
  allowPositionals: true,
});
const { write, only = "" } = values;
const chosen = positionals.length ? positionals : Object.keys(SECTIONS);

const unknown = chosen.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  throw new Error(`the sections are ${Object.keys(SECTIONS).join(", ")}, not ${unknown}`);
}
if (write && only) throw new Error("--write needs whole tables, so it does not go with --only");

const pages = new Map(PAGES.map((path) => [path, readFileSync(path, "utf8")]));

function report(table: Table): void {
  if (!table.rows.length) return;
  console.log(`\n${toMarkdown(table)}`);
  // A page keeps its figures where they could not be measured.
  if (table.rows.flat().includes("SKIPPED")) return;
  for (const [path, page] of pages) pages.set(path, withTable(page, table));
  if (write) for (const [path, page] of pages) writeFileSync(path, page);
}

for (const name of chosen) {
  for (const table of await SECTIONS[name](only)) report(table);
}
const ranEverything = !positionals.length && !only;
if (ranEverything || write) report(comparisonOf(pages.get(PERFORMANCE) as string));
