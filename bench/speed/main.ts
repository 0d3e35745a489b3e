// Speed beside each specialist, on the built package. Usage: npm run bench -- [PART OF A JOB'S NAME]
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { CATALOG_JOBS } from "./catalog-jobs.js";
import { CHECK_JOBS } from "./check-jobs.js";
import type { Speedups } from "./compare.js";
import { DATE_JOBS } from "./date-jobs.js";
import { FIRST_USE_JOB } from "./first-use-job.js";
import { MESSAGE_JOBS } from "./message-jobs.js";
import { STARTUP_JOB } from "./startup-job.js";
import { TEXT_JOBS } from "./text-jobs.js";
import { TRANSLATE_JOBS } from "./translate-jobs.js";

const JOBS = [
  ...TEXT_JOBS,
  ...MESSAGE_JOBS,
  FIRST_USE_JOB,
  ...CATALOG_JOBS,
  ...TRANSLATE_JOBS,
  ...CHECK_JOBS,
  ...DATE_JOBS,
  STARTUP_JOB,
];

const show = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;

/** A job and its peer share a process, and no other job has left its mark on the compiler there. */
function runApart(index: number): Speedups {
  const env = { ...process.env, BENCH_JOB: `${index}` };
  const output = execFileSync(
    process.execPath,
    [...process.execArgv, fileURLToPath(import.meta.url)],
    { env, encoding: "utf8" },
  );
  return JSON.parse(output) as Speedups;
}

if (process.env.BENCH_JOB) {
  console.log(JSON.stringify(await JOBS[Number(process.env.BENCH_JOB)].run()));
} else {
  console.log(`Node ${process.version}, ${cpus()[0].model}\n`);
  for (const [index, { name, peer, target, skipped }] of JOBS.entries()) {
    if (!name.includes(process.argv[2] ?? "")) continue;
    if (skipped) {
      console.log(`${name}: SKIPPED, ${skipped}`);
      continue;
    }
    const speedups = Object.entries(runApart(index));
    const mean = Math.exp(
      speedups.reduce((sum, [, ratio]) => sum + Math.log(ratio), 0) / speedups.length,
    );
    const verdict = target ? ` (target ${target}×: ${mean >= target ? "met" : "MISSED"})` : "";
    console.log(
      `${name}: ${mean.toFixed(2)}× ${peer}${verdict}\n  ${speedups.map(([set, ratio]) => `${set} ${show(ratio)}`).join(", ")}`,
    );
  }
}
