import { deepStrictEqual, strictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { DateFmt } from "istring/datetime";
import { compare, type Speedups } from "./compare.js";
import { fromIlib } from "./ilib.js";
import type { Job } from "./job.js";

/** A year of dates, in the locales whose patterns ilib and CLDR agree on. */
function compareDates(
  theirsFor: (locale: string, timezone: string) => { format(date: Date): string },
): Speedups {
  const dates = Array.from(
    { length: 365 },
    (_, day) => new Date(Date.UTC(2024, 0, day, 12, day % 60, 30)),
  );
  const sets = Object.entries({ "en-US": "America/New_York", "de-DE": "Europe/Berlin" }).map(
    ([locale, timezone]) => {
      const ours = new DateFmt({ locale, timezone, type: "datetime", length: "long" });
      const theirs = theirsFor(locale, timezone);
      return [locale, dates.map((date) => ({ ours, theirs, date }))] as const;
    },
  );
  return compare(
    Object.fromEntries(sets),
    ({ ours, date }) => ours.format(date),
    ({ theirs, date }) => theirs.format(date),
    // Versions of CLDR differ in the kind of space before AM.
    ({ ours, theirs, date }) =>
      strictEqual(ours.format(date).replace(/\s/g, " "), theirs.format(date).replace(/\s/g, " ")),
  );
}

const ROUNDS = 7;

const LOCALES = "ar cs da de es fa fi fr hi hu id it ja ko nl pl pt ro ru sv th tr uk vi zh".split(
  " ",
);

/** Our options, and Intl's for the same output. */
const STYLES = {
  "short date": [{}, { dateStyle: "short" }],
  "long date and time": [
    { type: "datetime", length: "long" },
    { dateStyle: "long", timeStyle: "short" },
  ],
  "full date and time": [
    { type: "datetime", length: "full", date: "dmwy" },
    { dateStyle: "full", timeStyle: "short" },
  ],
};

/** In a new process that has formatted in English, the time for a first date in every other locale. */
function timeFirstUse(imports: string, formatter: string): [milliseconds: number, texts: string[]] {
  const code = `${imports};
    const format = (locale) => ${formatter}.format(Date.UTC(2024, 2, 10, 6, 5));
    format("en");
    const start = performance.now();
    const texts = ${JSON.stringify(LOCALES)}.map(format);
    console.log(JSON.stringify([performance.now() - start, texts]));`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", code], {
    encoding: "utf8",
  });
  return JSON.parse(output) as [number, string[]];
}

function compareFirstUse([options, intlOptions]: object[]): number {
  const zone = `timeZone: "Asia/Seoul"`;
  const ours = `new DateFmt({ locale, ${zone}, ...${JSON.stringify(options)} })`;
  const theirs = `new Intl.DateTimeFormat(locale, { ${zone}, ...${JSON.stringify(intlOptions)} })`;
  let [best, theirBest] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    const [time, texts] = timeFirstUse(`import { DateFmt } from "istring/datetime"`, ours);
    const [theirTime, theirTexts] = timeFirstUse("", theirs);
    deepStrictEqual(texts, theirTexts);
    [best, theirBest] = [Math.min(best, time), Math.min(theirBest, theirTime)];
  }
  return theirBest / best;
}

export const DATE_JOBS: Job[] = [
  {
    name: "DateFmt",
    peer: "Intl.DateTimeFormat",
    target: 2,
    run: () =>
      compareDates(
        (locale, timeZone) =>
          new Intl.DateTimeFormat(locale, { timeZone, dateStyle: "long", timeStyle: "short" }),
      ),
  },
  {
    name: "DateFmt",
    peer: "ilib",
    target: 40,
    run: () =>
      compareDates(
        (locale, timezone) =>
          new (fromIlib("DateFmt"))({ locale, timezone, type: "datetime", length: "long" }),
      ),
  },
  {
    name: "DateFmt, first date in a locale",
    peer: "Intl.DateTimeFormat",
    target: 0.25,
    run: () =>
      Object.fromEntries(
        Object.entries(STYLES).map(([name, style]) => [name, compareFirstUse(style)]),
      ),
  },
];
