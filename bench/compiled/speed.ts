import { match, strictEqual } from "node:assert";
import { execFileSync, spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { median, speedupByTurns } from "../median.js";
import { inProject } from "../speed/check-jobs.js";
import { compareProcesses } from "../speed/processes.js";
import type { Speedups } from "../speed/timing.js";
import { type Table, times } from "../table.js";
import { bundle } from "./bundle.js";
import { commonCatalogs, wholeCatalogs } from "./catalogs.js";
import { type Build, CLI, icuMinify, lingui, messageFormat, ours, paraglide } from "./libraries.js";

const RUN_PEER = fileURLToPath(new URL("run-peer.ts", import.meta.url));

/** These calls are so short that what the compiler inlines in a process decides their speed. */
const PROCESSES = 3;

const PEERS: [name: string, build: Build][] = [
  ["`icu-minify`", icuMinify],
  ["Lingui", lingui],
  ["Paraglide", paraglide],
  ["`@messageformat/core`", messageFormat],
];

export async function measureFormatting(root: string, filter: string): Promise<Table> {
  const catalogs = commonCatalogs(wholeCatalogs("seerr", "ru"));
  const peers = PEERS.filter(([name]) => name.includes(filter));
  const ourFolder = await bundle(join(root, "ours"), ours("icu"), catalogs);
  const rows: string[][] = [];
  for (const [name, build] of peers) {
    const folder = await bundle(join(root, `${rows.length}`), build, catalogs);
    const args = [...process.execArgv, RUN_PEER, ourFolder, folder];
    const runs = Array.from(
      { length: PROCESSES },
      () => JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })) as Speedups,
    );
    const sets = Object.keys(runs[0]);
    rows.push([name, ...sets.map((set) => times(median(runs.map((run) => run[set]))))]);
  }
  return {
    name: "compiled-speed",
    head: ["Peer", "Whole catalog", "Messages with values", "Plurals"],
    rows,
  };
}

async function compareFirstMessage(cwd: string): Promise<number> {
  const catalogs = wholeCatalogs("seerr", "ru");
  await ours("icu")(cwd, catalogs);
  const [key] =
    Object.entries(catalogs.ru).find(([, source]) => /^\{seasonCount, plural[^<]*$/.test(source)) ??
    [];
  const use = `const result = (await i18n.load("ru"))("${key}", { seasonCount: 3 })`;
  const compiled = `const i18n = (await import("./i18n/index.js")).createI18n(); ${use}`;
  const parsed = `const [{ createI18n }, { icu }, { FileLoader }] =
      await Promise.all([import("istring/i18n"), import("istring/icu"), import("istring/node")]);
    const i18n = createI18n({ syntax: icu, loader: new FileLoader("locales"), path: "{locale}.json", locales: ["en", "ru"] }); ${use}`;
  return compareProcesses({ cwd, work: compiled }, { cwd, work: parsed }, 11, (first, second) => {
    strictEqual(first, second);
    match(first as string, /сезон/i);
  });
}

function compareWithChecking(): number {
  return inProject(12_500, (cwd) => {
    function time(args: string[], summary: RegExp): number {
      rmSync(join(cwd, "out"), { recursive: true, force: true });
      const start = performance.now();
      const { stdout } = spawnSync(process.execPath, [CLI, ...args], {
        cwd,
        encoding: "utf8",
        maxBuffer: Infinity,
      });
      match(stdout, summary);
      return performance.now() - start;
    }
    const compiling = (): number =>
      time(["compile", "locales", "--out", "out"], /^Compiled 8 modules/);
    return { all: speedupByTurns(3, compiling, () => time(["check", "locales"], /^8 files, /m)) };
  }).all;
}

export async function measureStart(root: string, filter: string): Promise<Table> {
  const jobs: [name: string, peer: string, target: number, run: () => number | Promise<number>][] =
    [
      ["The first message", "`createI18n`", 2, () => compareFirstMessage(root)],
      ["`istring compile` on 100,000 messages", "`istring check`", 0.5, compareWithChecking],
    ];
  const rows: string[][] = [];
  for (const [name, peer, target, run] of jobs) {
    if (name.includes(filter)) rows.push([name, peer, times(await run()), times(target)]);
  }
  return { name: "compiled-start", head: ["Job", "Peer", "Speed-up", "Target"], rows };
}
