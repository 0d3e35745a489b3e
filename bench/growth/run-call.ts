// Prints how one call grows, as JSON. Usage: tsx --expose-gc run-call.ts NAME SMALL LARGE
import { IStringError } from "istring";
import { CALLS } from "./calls.js";
import { inputsFor, textOf } from "./inputs.js";

/** What a call took at each size. */
export interface Growth {
  inputs: { input: string; milliseconds: number[] }[];
  /** How far it raised the peak of the process's memory, the text included. */
  megabytes: number;
}

const WARM_UP_SIZE = 20_000;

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

function measure(name: string, sizes: number[]): Growth {
  const call = CALLS[name];
  for (const input of inputsFor(name)) time(call, textOf(input, WARM_UP_SIZE));
  const before = process.resourceUsage().maxRSS;
  const inputs = inputsFor(name).map((input) => ({
    input,
    milliseconds: sizes.map((size) => {
      const text = textOf(input, size);
      globalThis.gc?.();
      return time(call, text);
    }),
  }));
  return { inputs, megabytes: (process.resourceUsage().maxRSS - before) / 1024 };
}

const [name, ...sizes] = process.argv.slice(2);
console.log(JSON.stringify(measure(name, sizes.map(Number))));
