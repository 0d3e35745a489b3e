// Memory that tables, caches and the command line take, each in a new process.
import { execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { paragraphsOf } from "../scripts/lib/udhr.js";

const FILE_BYTES = 200e6;

const times = (count: number, work: string): string => `for (let n = 0; n < ${count}; n++) ${work}`;

const TABLES: Record<string, string> = {
  "grapheme tables": `core.countGraphemes("नमस्ते")`,
  "grapheme and width tables": `core.ellipsize("नमस्ते 서울", 5, { unit: "column" })`,
  "normalization tables, Latin NFC": `core.NormString.init({ form: "nfc", script: "Latn" })`,
  "normalization tables, all forms and scripts": `core.NormString.init()`,
  "every table": `core.NormString.init(); core.ellipsize("नमस्ते 서울", 5, { unit: "column" })`,
};

const CACHES: Record<string, string> = {
  "a million templates": times(1e6, "core.format(`{a} of ${n}`, { a: 1 })"),
  "a million choice strings": times(1e6, "core.formatChoice(`one#{a} of ${n}|#{a}`, 1, { a: 1 })"),
  "a million ICU messages": times(1e6, "icu.formatMessage(`{a} of ${n}`, { a: 1 })"),
  "a million locale tags": times(1e6, "core.pluralCategory(2, `ru-x-${n}`)"),
};

/** Kilobytes of heap and array buffers that are still held after the work. */
function retainedBy(work: string, ...flags: string[]): number {
  const code = `import * as core from "istring"; import * as icu from "istring/icu";
    const held = () => { gc(); gc(); const { heapUsed, arrayBuffers } = process.memoryUsage(); return heapUsed + arrayBuffers; };
    held(); const before = held(); ${work}; const after = held(); console.log(after - before);`;
  return (
    Number(
      execFileSync(process.execPath, [...flags, "--expose-gc", "--input-type=module", "-e", code]),
    ) / 1000
  );
}

/** Fills a file with decomposed prose, and returns the hash of what the host makes of it. */
function writeProse(file: string): string {
  const prose =
    ["vie", "kor", "hin", "fra"].flatMap((code) => paragraphsOf(code)).join("\n") + "\n";
  const [input, output] = ["NFD", "NFC"].map((form) => Buffer.from(prose.normalize(form)));
  const hash = createHash("sha256");
  for (let written = 0; written < FILE_BYTES; written += input.length) {
    appendFileSync(file, input);
    hash.update(output);
  }
  return hash.digest("hex");
}

/** The peak resident megabytes of `istring normalize`, whose output must be right. */
async function peakOfNormalizing(file: string, expected: string): Promise<number> {
  const report = `data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))`;
  const child = spawn(process.execPath, [
    "--import",
    report,
    "dist/esm/cli.js",
    "normalize",
    "nfc",
    file,
  ]);
  const hash = createHash("sha256");
  const errors = text(child.stderr);
  for await (const chunk of child.stdout) hash.update(chunk as Buffer);
  if (hash.digest("hex") !== expected) throw new Error(`wrong output: ${await errors}`);
  return (Number(await errors) * 1024) / 1e6;
}

for (const [name, work] of Object.entries(TABLES)) {
  // Without the optimizer, whose machine code would count as part of the tables.
  console.log(`${name}: ${retainedBy(work, "--no-opt", "--no-sparkplug").toFixed(0)} kB retained`);
}
for (const [name, work] of Object.entries(CACHES)) {
  console.log(`${name}: ${retainedBy(work).toFixed(0)} kB retained`);
}
const directory = mkdtempSync(join(tmpdir(), "istring-"));
try {
  const file = join(directory, "prose.txt");
  const peak = await peakOfNormalizing(file, writeProse(file));
  console.log(
    `istring normalize, ${FILE_BYTES / 1e6} MB: right, with a peak of ${peak.toFixed(0)} MB`,
  );
} finally {
  rmSync(directory, { recursive: true });
}
