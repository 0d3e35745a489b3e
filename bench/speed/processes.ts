import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { speedupByTurns } from "../median.js";

export interface Program {
  /** Runs before the clock starts. */
  setUp?: string;
  /** Is timed. It declares `result`. */
  work: string;
  type?: "module" | "commonjs";
  /** Its standard input. */
  input?: string;
  cwd?: string;
}

/** Runs a program in a new process, where no code is warm. */
function timeOnce({ setUp = "", work, type = "module", input, cwd }: Program): [number, unknown] {
  const code = `${setUp}; const start = performance.now(); ${work};
    const time = performance.now() - start; console.log(JSON.stringify([time, result]));`;
  const args = [`--input-type=${type}`, "-e", code];
  const output = execFileSync(process.execPath, args, { input, cwd, encoding: "utf8" });
  return JSON.parse(output) as [number, unknown];
}

/** How many times as fast our program is, once their results have passed the check. */
export function compareProcesses(
  ours: Program,
  theirs: Program,
  rounds: number,
  check: (ourResult: unknown, theirResult: unknown) => void,
): number {
  check(timeOnce(ours)[1], timeOnce(theirs)[1]);
  return speedupByTurns(
    rounds,
    () => timeOnce(ours)[0],
    () => timeOnce(theirs)[0],
  );
}

export function inScratchFolder<Result>(work: (root: string) => Result): Result {
  const root = mkdtempSync(join(tmpdir(), "istring-bench-"));
  try {
    return work(root);
  } finally {
    rmSync(root, { recursive: true });
  }
}
