import { match, strictEqual } from "node:assert";
import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { median } from "../median.js";
import type { Job } from "./job.js";
import { inScratchFolder } from "./processes.js";
import { readCatalog, SEERR_LOCALES, skipped } from "./real-catalogs.js";
import { sampleParams } from "./sample-params.js";
import type { Speedups } from "./timing.js";

const CLI = resolve("dist/esm/cli.js");
const ROUNDS = 7;

/** Reads every file with the library's loader, and compiles every message. */
const READ_AND_PARSE = `import { FileLoader } from "istring/node"; import { compileMessage } from "istring/icu";
  const loader = new FileLoader("locales");
  let count = 0;
  for (const catalog of loader.loadFiles(Object.values(loader.listAvailableFiles())[0], true))
    for (const source of Object.values(catalog)) try { count++; compileMessage(source); } catch {}
  console.log(count);`;

/** A project with seerr's catalogs, their keys repeated under other names up to a number. */
export function inProject(keysPerLocale: number, measure: (root: string) => Speedups): Speedups {
  return inScratchFolder((root) => {
    mkdirSync(join(root, "locales"));
    mkdirSync(join(root, "node_modules"));
    symlinkSync(resolve("."), join(root, "node_modules/istring"));
    const keys = Object.keys(readCatalog("seerr", "en"));
    for (const locale of SEERR_LOCALES) {
      const catalog = readCatalog("seerr", locale);
      const entries = Array.from({ length: keysPerLocale }, (_, index) => {
        const [key, copy] = [keys[index % keys.length], Math.floor(index / keys.length)];
        // Each copy's texts differ too, so that no cache can serve them.
        return [`${key}${copy}`, catalog[key] ? `${catalog[key]} ${copy}` : ""];
      });
      writeFileSync(
        join(root, "locales", `${locale}.json`),
        JSON.stringify(Object.fromEntries(entries), null, 2),
      );
    }
    return measure(root);
  });
}

function runNode(cwd: string, args: string[]): string {
  return spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: Infinity }).stdout;
}

/** The median time of each, in milliseconds, when they take turns. */
function timeByTurns(jobs: (() => void)[]): number[] {
  const rounds = Array.from({ length: ROUNDS }, () =>
    jobs.map((job) => {
      const start = performance.now();
      job();
      return performance.now() - start;
    }),
  );
  return jobs.map((_, index) => median(rounds.map((round) => round[index])));
}

function compareChecking(root: string): Speedups {
  const [checking, parsing] = timeByTurns([
    () => match(runNode(root, [CLI, "check", "locales"]), /^8 files, /m),
    () => strictEqual(runNode(root, ["--input-type=module", "-e", READ_AND_PARSE]), "100000\n"),
  ]);
  return { [`${Math.round(checking)} ms against ${Math.round(parsing)}`]: parsing / checking };
}

const PRELUDE = `import type { Translator } from "istring/i18n";
import { Trans } from "istring/react";
declare const t: Translator;
declare const components: any;`;

/** The ways to use a key. The arguments are code. */
const USES: Record<string, (key: string, values: string) => string> = {
  "`t`": (key, values) => `t(${key}, ${values});`,
  descriptors: (key, values) => `t({ id: ${key}, defaultMessage: "Text" }, ${values});`,
  "`<Trans>`": (key, values) => `<Trans id=${key} values={${values}} components={components} />;`,
};

/** On programs that use one key in ten. */
function compareCompiling(root: string): Speedups {
  symlinkSync(resolve("node_modules/@types"), join(root, "node_modules/@types"));
  writeFileSync(join(root, "messages.d.mts"), runNode(root, [CLI, "types", "locales"]));
  const source = Object.entries(readCatalog("seerr", "en")).slice(0, 500);
  const flags = "--noEmit --strict --module preserve --jsx react-jsx --lib es2024,dom".split(" ");
  const tsc = [resolve("node_modules/typescript/bin/tsc"), ...flags, "main.tsx"];
  const speedups: Speedups = {};
  for (const [name, use] of Object.entries(USES)) {
    const calls = source.map(
      ([key, text], index) =>
        `const values${index} = ${JSON.stringify(sampleParams(text))};\n${use(`"${key}0"`, `values${index}`)}`,
    );
    writeFileSync(join(root, "main.tsx"), [PRELUDE, ...calls].join("\n"));
    const [typed, untyped] = timeByTurns(
      [[...tsc, "messages.d.mts"], tsc].map((args) => () => strictEqual(runNode(root, args), "")),
    );
    speedups[`${name}, ${Math.round(typed - untyped)} ms more`] = untyped / typed;
  }
  return speedups;
}

export const CHECK_JOBS: Job[] = [
  {
    name: "`istring check` on 100,000 messages",
    peer: "only reading and parsing them",
    target: 0.5,
    skipped,
    run: () => inProject(12_500, compareChecking),
  },
  {
    name: "`tsc` on 500 calls, with a declaration of 5,000 keys",
    peer: "`tsc` without it",
    skipped,
    run: () => inProject(5000, compareCompiling),
  },
];
