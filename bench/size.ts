// What each import adds to a browser bundle, minified and gzipped. Fails if one is over its budget.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import webpack, { type Configuration, type Stats } from "webpack";

const BUDGETS: [names: string, entry: string, bytes?: number][] = [
  ["countGraphemes", "istring", 3000],
  ["ellipsize", "istring", 7000],
  ["formatChoice", "istring", 8000],
  ["IString, GlyphString, NormString", "istring", 21_000],
  ["attachParticle, resolveParticles", "istring/korean", 3100],
  ["DateFmt, DateFactory, TimeZone", "istring/datetime", 22_500],
  ["ResBundle", "istring"],
  ["ellipsizeElement", "istring/dom"],
  ["formatMessage", "istring/icu", 13_000],
  ["IntlMessageFormat", "intl-messageformat"],
];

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

for (const [names, entry, budget] of BUDGETS) {
  const contents = `export { ${names} } from "${entry}"`;
  const sizes = [byEsbuild(contents), await byWebpack(contents)].map(
    (bundle) => gzipSync(bundle, { level: 9 }).length,
  );
  const isOver = budget !== undefined && Math.max(...sizes) > budget;
  const verdict = budget ? ` (${isOver ? "OVER" : "within"} ${budget})` : "";
  console.log(
    `${names} from ${entry}: ${sizes[0]} bytes by esbuild, ${sizes[1]} by webpack${verdict}`,
  );
  if (isOver) process.exitCode = 1;
}

// esbuild writes a Hangul syllable as an escape.
if (/\\u(A[C-F]|[BC][\dA-F]|D[0-7])[\dA-F]{2}/.test(byEsbuild(`export * from "istring"`))) {
  console.log("istring holds Korean text, which belongs in istring/korean");
  process.exitCode = 1;
}
