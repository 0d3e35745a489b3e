import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median } from "../median.js";
import { type Table, times } from "../table.js";
import type { Job } from "./job.js";
import { JOBS } from "./jobs.js";
import { geometricMean, lowestOf, type Speedups } from "./timing.js";

const RUN_JOB = fileURLToPath(new URL("run-job.ts", import.meta.url));

/** A job and its peer share a process, and no other job has left its mark on the compiler there. */
function runApart(table: string, index: number): Speedups {
  const args = [...process.execArgv, RUN_JOB, table, `${index}`];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })) as Speedups;
}

function medianOfRuns(runs: Speedups[]): Speedups {
  const sets = Object.keys(runs[0]);
  return Object.fromEntries(sets.map((set) => [set, median(runs.map((run) => run[set]))]));
}

function verdict(what: string, ratio: number, target: number | undefined): string {
  if (!target) return "";
  return `; ${what} ${times(target)} ${ratio >= target ? "met" : "MISSED"}`;
}

/** Prints every set's speed-up, and gives the job's row. */
function summarize({ name, peer, target, lowestTarget }: Job, speedups: Speedups): string[] {
  const sets = Object.entries(speedups);
  const mean = geometricMean(speedups);
  const [lowestSet, lowest] = lowestOf(speedups);
  const verdicts = verdict("target", mean, target) + verdict("each", lowest, lowestTarget);
  console.log(`${name}: ${mean.toFixed(2)}× ${peer}${verdicts}`);
  console.log(`  ${sets.map(([set, ratio]) => `${set} ${ratio.toFixed(2)}×`).join(", ")}`);
  return [name, peer, times(mean), sets.length > 1 ? `${times(lowest)}, ${lowestSet}` : lowestSet];
}

export function measureSpeed(table: string, filter: string): Table[] {
  const rows = JOBS[table].flatMap((job, index) => {
    if (!job.name.includes(filter)) return [];
    if (job.skipped) return [[job.name, job.peer, "SKIPPED", job.skipped]];
    const runs = Array.from({ length: job.processes ?? 1 }, () => runApart(table, index));
    return [summarize(job, medianOfRuns(runs))];
  });
  return [{ name: table, head: ["Job", "Peer", "Speed-up", "Lowest set"], rows }];
}
