// What each import adds to a browser bundle, minified and gzipped. Fails if one is over its budget.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import webpack, { type Configuration, type Stats } from "webpack";
import type { Table } from "./table.js";

/** The names to import, by entry point. */
type Imports = Record<string, string>;

/** A budget is about a tenth above the size. */
const OURS: [label: string, imports: Imports, budget: number][] = [
  ["`countGraphemes`", { istring: "countGraphemes" }, 3100],
  ["`ellipsize`", { istring: "ellipsize" }, 10_300],
  ["`wrap`", { istring: "wrap" }, 11_900],
  ["`pad`", { istring: "pad" }, 5300],
  ["`chunk`", { istring: "chunk" }, 10_800],
  ["`findText`", { istring: "findText" }, 8100],
  ["`html.ellipsize`", { "istring/html": "ellipsize" }, 16_400],
  ["`terminal.ellipsize`", { "istring/terminal": "ellipsize" }, 12_500],
  ["`terminal.wrap`", { "istring/terminal": "wrap" }, 13_800],
  ["`pluralCategory`: every language's rules", { istring: "pluralCategory" }, 9900],
  ["`formatChoice`", { istring: "formatChoice" }, 13_100],
  [
    "`IString`, `GlyphString` and `NormString`",
    { istring: "IString, GlyphString, NormString" },
    40_500,
  ],
  ["`ResBundle`", { istring: "ResBundle" }, 41_100],
  ["`formatMessage`", { "istring/icu": "formatMessage" }, 18_700],
  ["`createI18n` with `icu`", { "istring/i18n": "createI18n", "istring/icu": "icu" }, 33_900],
  ["`createI18n` with `i18next`", { "istring/i18n": "createI18n, i18next" }, 33_700],
  ["`parsePo`", { "istring/i18n": "parsePo" }, 4800],
  ["`clampElement`", { "istring/dom": "clampElement" }, 1750],
  ["`ellipsizeElement`", { "istring/dom": "ellipsizeElement" }, 28_800],
  [
    "`attachParticle` and `resolveParticles`",
    { "istring/korean": "attachParticle, resolveParticles" },
    3300,
  ],
  [
    "`DateFmt`, `DateFactory` and `TimeZone`",
    { "istring/datetime": "DateFmt, DateFactory, TimeZone" },
    23_100,
  ],
];

const PEERS: Imports = {
  "unicode-segmenter/grapheme": "countGraphemes",
  "intl-messageformat": "IntlMessageFormat",
  i18next: "createInstance",
  "cli-truncate": "default",
  "truncate-html": "default",
  "fast-wrap-ansi": "wrapAnsi",
  shave: "default",
};

/** A Hangul syllable, as esbuild writes it. */
const ESCAPED_SYLLABLE = /\\u(A[C-F]|[BC][\dA-F]|D[0-7])[\dA-F]{2}/;

function sourceOf(imports: Imports): string {
  return Object.entries(imports)
    .map(([entry, names]) => `export { ${names} } from "${entry}";`)
    .join("");
}

function gzipped(bundle: string): number {
  return gzipSync(bundle, { level: 9 }).length;
}

function kilobytes(bytes: number): string {
  return (bytes / 1000).toFixed(1);
}

function byEsbuild(contents: string): string {
  const stdin = { contents, resolveDir: "." };
  const options = { bundle: true, minify: true, format: "esm", write: false } as const;
  return buildSync({ stdin, ...options }).outputFiles[0].text;
}

/** It drops less of a file than esbuild does, so the package's layout shows here first. */
async function byWebpack(contents: string): Promise<string> {
  const path = resolve("build/size");
  mkdirSync(path, { recursive: true });
  writeFileSync(`${path}/entry.js`, contents);
  const stats = await promisify<Configuration, Stats | undefined>(webpack)({
    mode: "production",
    entry: `${path}/entry.js`,
    output: { path, filename: "bundle.js", library: "all" },
  });
  if (stats?.hasErrors()) throw new Error(stats.toString());
  return readFileSync(`${path}/bundle.js`, "utf8");
}

function fail(reason: string): void {
  console.error(reason);
  process.exitCode = 1;
}

export async function measureSize(filter: string): Promise<Table[]> {
  const rows: string[][] = [];
  for (const [label, imports, budget] of OURS) {
    if (!label.includes(filter)) continue;
    const source = sourceOf(imports);
    const sizes = [byEsbuild(source), await byWebpack(source)].map(gzipped);
    if (Math.max(...sizes) > budget) fail(`${label} is over its budget of ${budget} bytes`);
    rows.push([label, ...[...sizes, budget].map(kilobytes)]);
  }
  for (const [entry, names] of Object.entries(PEERS)) {
    if (!entry.includes(filter)) continue;
    const size = gzipped(byEsbuild(sourceOf({ [entry]: names })));
    rows.push([`\`${entry.split("/")[0]}\``, kilobytes(size), "", ""]);
  }
  if (ESCAPED_SYLLABLE.test(byEsbuild(`export * from "istring"`))) {
    fail("istring holds Korean text, which belongs in istring/korean");
  }
  return [{ name: "size", head: ["Import", "esbuild, kB", "webpack, kB", "Budget"], rows }];
}
