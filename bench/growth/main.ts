// How time and memory grow when hard input grows tenfold. Usage: npm run bench:growth -- [CHARACTERS] [PART OF A NAME]
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { IStringError } from "istring";
import { CALLS } from "./calls.js";
import { inputsFor, textOf } from "./inputs.js";

/** What one call took, at the small size and at the large one. */
interface Growth {
  input: string;
  milliseconds: number[];
}

/** Below this, a time says more about the clock and the compiler than about the algorithm. */
const NOISE_MILLISECONDS = 5;
const LONGEST_RUN_MILLISECONDS = 300_000;

const [characters = "1000000", filter = ""] = process.argv.slice(2);
const SIZES = [Number(characters), 10 * Number(characters)];

function time(call: (text: string) => unknown, text: string): number {
  const start = performance.now();
  try {
    call(text);
  } catch (error) {
    // Refusing malformed input is a result too, but a wrapped overflow is not.
    if (!(error instanceof IStringError) || /stack/i.test(error.message)) throw error;
  }
  return performance.now() - start;
}

/** The small size goes first for every input, so that the peak memory after each size is its own. */
function measure(name: string): { growths: Growth[]; megabytes: number[] } {
  const call = CALLS[name];
  const growths = inputsFor(name).map((input): Growth => ({ input, milliseconds: [] }));
  for (const { input } of growths) time(call, textOf(input, 20_000));
  const before = process.resourceUsage().maxRSS;
  const megabytes = SIZES.map((size) => {
    for (const { input, milliseconds } of growths) {
      const text = textOf(input, size);
      globalThis.gc?.();
      milliseconds.push(time(call, text));
    }
    return (process.resourceUsage().maxRSS - before) / 1024;
  });
  return { growths, megabytes };
}

function report(name: string): string {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...process.execArgv, "--expose-gc", fileURLToPath(import.meta.url), characters],
    {
      env: { ...process.env, BENCH_CALL: name },
      encoding: "utf8",
      timeout: LONGEST_RUN_MILLISECONDS,
    },
  );
  if (status !== 0) {
    process.exitCode = 1;
    return `FAILED: ${/.*(Error|ERROR).*/.exec(stderr)?.[0] ?? "out of time"}`;
  }
  const { growths, megabytes } = JSON.parse(stdout) as ReturnType<typeof measure>;
  const factor = ({ milliseconds: [small, large] }: Growth): number =>
    large / Math.max(small, NOISE_MILLISECONDS);
  const [steepest] = [...growths].sort((first, second) => factor(second) - factor(first));
  const [slowest] = [...growths].sort(
    (first, second) => second.milliseconds[1] - first.milliseconds[1],
  );
  return [
    `steepest ${factor(steepest).toFixed(1)}× (${steepest.input})`,
    `slowest ${slowest.milliseconds[1].toFixed(0)} ms (${slowest.input})`,
    `peak +${megabytes.map((amount) => amount.toFixed(0)).join(" → ")} MB`,
  ].join(", ");
}

if (process.env.BENCH_CALL) {
  console.log(JSON.stringify(measure(process.env.BENCH_CALL)));
} else {
  console.log(`From ${SIZES.join(" to ")} characters: linear is 10×, quadratic 100×.\n`);
  for (const name of Object.keys(CALLS)) {
    if (name.includes(filter)) console.log(`${name}: ${report(name)}`);
  }
}
