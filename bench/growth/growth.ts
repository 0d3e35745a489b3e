// How time grows when hard input grows tenfold. CHARACTERS sets the smaller size.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { type Table, times } from "../table.js";
import { CALLS } from "./calls.js";
import type { Growth } from "./run-call.js";

const RUN_CALL = fileURLToPath(new URL("run-call.ts", import.meta.url));

const SMALL = Number(process.env.CHARACTERS ?? 200_000);

/** Below this, a time says more about the clock and the compiler than about the algorithm. */
const NOISE_MILLISECONDS = 5;
const LONGEST_RUN_MILLISECONDS = 300_000;

/** A figure, and the call and input that it is of. */
type Finding = [value: number, where: string];

type Findings = Record<"steepest" | "slowest" | "largest", Finding>;

function highest(findings: Finding[]): Finding {
  return findings.reduce((high, finding) => (finding[0] > high[0] ? finding : high));
}

function examine(name: string): Findings {
  const args = [...process.execArgv, "--expose-gc", RUN_CALL, name, `${SMALL}`, `${10 * SMALL}`];
  const options = { encoding: "utf8", timeout: LONGEST_RUN_MILLISECONDS } as const;
  const { inputs, megabytes } = JSON.parse(execFileSync(process.execPath, args, options)) as Growth;
  const worst = (figure: (small: number, large: number) => number): Finding =>
    highest(
      inputs.map(({ input, milliseconds: [small, large] }) => [
        figure(small, large),
        `${name}: ${input}`,
      ]),
    );
  const steepest = worst((small, large) => large / Math.max(small, NOISE_MILLISECONDS));
  const slowest = worst((_, large) => large);
  console.log(
    `${steepest[1]}: ${times(steepest[0])}; at most ${slowest[0].toFixed(0)} ms and ${megabytes.toFixed(0)} MB`,
  );
  return { steepest, slowest, largest: [megabytes, name] };
}

export function measureGrowth(filter: string): Table[] {
  const all = Object.keys(CALLS)
    .filter((name) => name.includes(filter))
    .map(examine);
  if (!all.length) return [];
  const rowOf = (
    label: string,
    kind: keyof Findings,
    show: (value: number) => string,
  ): string[] => {
    const [value, where] = highest(all.map((findings) => findings[kind]));
    return [label, show(value), where];
  };
  const [small, large] = [SMALL, 10 * SMALL].map((size) => size.toLocaleString("en"));
  const rows = [
    rowOf("Steepest growth of time", "steepest", times),
    rowOf("Longest time", "slowest", (time) => `${(time / 1000).toFixed(1)} s`),
    rowOf("Most memory", "largest", (megabytes) => `${megabytes.toFixed(0)} MB`),
  ];
  return [
    {
      name: "growth",
      head: [`From ${small} to ${large} characters`, "Figure", "Call and input"],
      rows,
    },
  ];
}
