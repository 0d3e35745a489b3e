// Memory that tables, caches and the command line take, each in a new process.
import { execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { paragraphsOf } from "../scripts/lib/udhr.js";
import type { Table } from "./table.js";

const FILE_BYTES = 200e6;

const aMillion = (work: string): string => `for (let n = 0; n < 1e6; n++) ${work}`;

const TABLES: Record<string, string> = {
  "Importing `istring` and `istring/icu`, and finding graphemes": `core.countGraphemes("नमस्ते")`,
  "Loading the tables for NFC of Latin": `core.NormString.init({ form: "nfc", script: "Latn" })`,
  "Loading every normalization table": `core.NormString.init()`,
  "Using every Unicode table": `core.NormString.init(); core.wrap("नमस्ते 서울", 5, { unit: "column" })`,
};

const CACHES: Record<string, string> = {
  "A million templates": aMillion("core.format(`{a} of ${n}`, { a: 1 })"),
  "A million choice strings": aMillion("core.formatChoice(`one#{a} of ${n}|#{a}`, 1, { a: 1 })"),
  "A million ICU messages": aMillion("icu.formatMessage(`{a} of ${n}`, { a: 1 })"),
  "A million locale tags": aMillion("core.pluralCategory(2, `ru-x-${n}`)"),
};

/** Megabytes of heap and array buffers that are held after the import and the work. */
function retainedBy(work: string, ...flags: string[]): number {
  const code = `const held = () => { gc(); gc(); const { heapUsed, arrayBuffers } = process.memoryUsage(); return heapUsed + arrayBuffers; };
    await import("node:fs"); held(); const before = held();
    const core = await import("istring"), icu = await import("istring/icu");
    ${work}; const after = held(); console.log(after - before);`;
  const args = [...flags, "--expose-gc", "--input-type=module", "-e", code];
  return Number(execFileSync(process.execPath, args)) / 1e6;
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

async function peakOnLargeFile(): Promise<string> {
  const directory = mkdtempSync(join(tmpdir(), "istring-"));
  try {
    const file = join(directory, "prose.txt");
    return `${(await peakOfNormalizing(file, writeProse(file))).toFixed(0)} MB at its peak`;
  } finally {
    rmSync(directory, { recursive: true });
  }
}

export async function measureMemory(filter: string): Promise<Table[]> {
  const rowsOf = (works: Record<string, string>, ...flags: string[]): string[][] =>
    Object.entries(works)
      .filter(([name]) => name.includes(filter))
      .map(([name, work]) => [name, `${retainedBy(work, ...flags).toFixed(2)} MB`]);
  // Without the optimizer, whose machine code would count as part of the tables.
  const rows = [...rowsOf(TABLES, "--no-opt", "--no-sparkplug"), ...rowsOf(CACHES)];
  const command = `\`istring normalize\` on ${FILE_BYTES / 1e6} MB`;
  if (command.includes(filter)) rows.push([command, await peakOnLargeFile()]);
  return [{ name: "memory", head: ["After", "Held"], rows }];
}
