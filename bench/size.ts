// What each import adds to a browser bundle, minified and gzipped. Fails if one is over its budget.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const BUDGETS: [names: string, entry: string, bytes?: number][] = [
  ["countGraphemes", "istring", 3000],
  ["ellipsize", "istring", 6000],
  ["formatChoice", "istring", 7000],
  ["IString, GlyphString, NormString", "istring", 18_000],
  ["attachParticle, resolveParticles", "istring/korean", 2500],
  ["DateFmt, DateFactory, TimeZone", "istring/datetime", 20_000],
  ["ResBundle", "istring"],
  ["ellipsizeElement", "istring/dom"],
  ["formatMessage", "istring/icu"],
  ["IntlMessageFormat", "intl-messageformat"],
];

function bundle(contents: string): string {
  const stdin = { contents, resolveDir: "." };
  const options = { bundle: true, minify: true, format: "esm", write: false } as const;
  return buildSync({ stdin, ...options }).outputFiles[0].text;
}

for (const [names, entry, budget] of BUDGETS) {
  const bytes = gzipSync(bundle(`export { ${names} } from "${entry}"`), { level: 9 }).length;
  const isOver = budget !== undefined && bytes > budget;
  const verdict = budget ? ` (${isOver ? "OVER" : "within"} ${budget})` : "";
  console.log(`${names} from ${entry}: ${bytes} bytes${verdict}`);
  if (isOver) process.exitCode = 1;
}

// The minifier writes a Hangul syllable as an escape.
if (/\\u(A[C-F]|[BC][\dA-F]|D[0-7])[\dA-F]{2}/.test(bundle(`export * from "istring"`))) {
  console.log("istring holds Korean text, which belongs in istring/korean");
  process.exitCode = 1;
}
