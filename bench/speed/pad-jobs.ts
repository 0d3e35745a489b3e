import { strictEqual } from "node:assert";
import fastStringWidth from "fast-string-width";
import { measure, pad } from "istring";
import { compare } from "./compare.js";
import type { Job } from "./job.js";
import { CORPUS } from "./texts.js";

/** Wider than nearly every text, so that there is padding to add. */
const WIDTH = 400;

const ours = (text: string): string => pad(text, WIDTH);
const theirs = (text: string): string => text.padEnd(text.length + WIDTH - fastStringWidth(text));

/** The peer disagrees with us on the widths of marks, so it is the judge only of ASCII. */
function check(text: string): void {
  strictEqual(measure(ours(text), "column"), Math.max(measure(text, "column"), WIDTH));
  if (/^\p{ASCII}*$/u.test(text)) strictEqual(ours(text), theirs(text));
}

export const PAD_JOBS: Job[] = [
  {
    name: "`pad`",
    peer: "`fast-string-width` and `padEnd`",
    target: 5,
    run: () => compare(CORPUS, ours, theirs, check),
  },
];
