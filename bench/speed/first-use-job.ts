import { strictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { type Call, callsIn } from "./catalog-calls.js";
import type { Job } from "./job.js";
import { skipped } from "./real-catalogs.js";

const ROUNDS = 7;

const OURS = `import { formatMessage } from "istring/icu";
  const format = ({ source, params, locale }) => formatMessage(source, params, { locale });`;
const THEIRS = `import { IntlMessageFormat } from "intl-messageformat";
  const format = ({ source, params, locale }) =>
    new IntlMessageFormat(source, locale, undefined, { ignoreTag: true }).format(params);`;

/** Formats each message once in a new process, where no code is warm. The import is not timed. */
function timeProcess(prelude: string, calls: Call[]): [milliseconds: number, text: string] {
  const code = `import { readFileSync } from "node:fs"; ${prelude}
    const calls = JSON.parse(readFileSync(0, "utf8"));
    const start = performance.now();
    const text = calls.map(format).join();
    console.log(JSON.stringify([performance.now() - start, text]));`;
  const options = { input: JSON.stringify(calls), encoding: "utf8" } as const;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", code], options);
  return JSON.parse(output) as [number, string];
}

function speedup(locale: string): number {
  const calls = callsIn(locale);
  const rounds = Array.from({ length: ROUNDS }, () => {
    const [ours, theirs] = [timeProcess(OURS, calls), timeProcess(THEIRS, calls)];
    strictEqual(ours[1], theirs[1]);
    return [ours[0], theirs[0]];
  });
  return Math.min(...rounds.map(([, time]) => time)) / Math.min(...rounds.map(([time]) => time));
}

export const FIRST_USE_JOB: Job = {
  name: "ICU catalog, parsed and formatted in a new process",
  peer: "intl-messageformat",
  target: 3,
  skipped,
  run: () => Object.fromEntries(["en", "ru", "ja"].map((locale) => [locale, speedup(locale)])),
};
