// What each import adds to a browser bundle, minified and gzipped. Fails if one is over its budget.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import webpack, { type Configuration, type Stats } from "webpack";

/** A budget is about a tenth above the size. Those without one are peers. */
const BUDGETS: [imports: Record<string, string>, bytes?: number][] = [
  [{ istring: "countGraphemes" }, 2900],
  [{ istring: "ellipsize" }, 7400],
  [{ istring: "wrap" }, 11_500],
  [{ "istring/html": "ellipsize" }, 12_700],
  [{ "istring/terminal": "ellipsize" }, 9000],
  [{ istring: "formatChoice" }, 8000],
  [{ istring: "IString, GlyphString, NormString" }, 22_000],
  [{ istring: "ResBundle" }, 26_500],
  [{ "istring/icu": "formatMessage" }, 13_000],
  [{ "istring/i18n": "createI18n", "istring/icu": "icu" }, 20_000],
  [{ "istring/i18n": "createI18n, i18next" }, 16_000],
  [{ "istring/i18n": "parsePo" }, 4100],
  [{ "istring/dom": "ellipsizeElement" }, 20_000],
  [{ "istring/korean": "attachParticle, resolveParticles" }, 3100],
  [{ "istring/datetime": "DateFmt, DateFactory, TimeZone" }, 22_500],
  [{ "intl-messageformat": "IntlMessageFormat" }],
  [{ i18next: "createInstance" }],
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

for (const [imports, budget] of BUDGETS) {
  const entries = Object.entries(imports);
  const contents = entries.map(([entry, names]) => `export { ${names} } from "${entry}";`).join("");
  const label = entries.map(([entry, names]) => `${names} from ${entry}`).join(" and ");
  const sizes = [byEsbuild(contents), await byWebpack(contents)].map(
    (bundle) => gzipSync(bundle, { level: 9 }).length,
  );
  const isOver = budget !== undefined && Math.max(...sizes) > budget;
  const verdict = budget ? ` (${isOver ? "OVER" : "within"} ${budget})` : "";
  console.log(`${label}: ${sizes[0]} bytes by esbuild, ${sizes[1]} by webpack${verdict}`);
  if (isOver) process.exitCode = 1;
}

// esbuild writes a Hangul syllable as an escape.
if (/\\u(A[C-F]|[BC][\dA-F]|D[0-7])[\dA-F]{2}/.test(byEsbuild(`export * from "istring"`))) {
  console.log("istring holds Korean text, which belongs in istring/korean");
  process.exitCode = 1;
}
