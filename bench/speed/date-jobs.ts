import { deepStrictEqual, strictEqual } from "node:assert";
import { DateFmt } from "istring/datetime";
import { compare } from "./compare.js";
import { fromIlib } from "./ilib.js";
import type { Job } from "./job.js";
import { compareProcesses, type Program } from "./processes.js";
import type { Speedups } from "./timing.js";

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

const ROUNDS = 15;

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

/** In a new process that has formatted in English, a first date in every other locale. */
function firstDates(imports: string, formatter: string): Program {
  return {
    setUp: `${imports}; const format = (locale) => ${formatter}.format(Date.UTC(2024, 2, 10, 6, 5)); format("en")`,
    work: `const result = ${JSON.stringify(LOCALES)}.map(format)`,
  };
}

function compareFirstUse([options, intlOptions]: object[]): number {
  const zone = `timeZone: "Asia/Seoul"`;
  const ours = `new DateFmt({ locale, ${zone}, ...${JSON.stringify(options)} })`;
  const theirs = `new Intl.DateTimeFormat(locale, { ${zone}, ...${JSON.stringify(intlOptions)} })`;
  return compareProcesses(
    firstDates(`import { DateFmt } from "istring/datetime"`, ours),
    firstDates("", theirs),
    ROUNDS,
    deepStrictEqual,
  );
}

export const DATE_JOBS: Job[] = [
  {
    name: "`DateFmt`",
    peer: "`Intl.DateTimeFormat`",
    target: 2,
    run: () =>
      compareDates(
        (locale, timeZone) =>
          new Intl.DateTimeFormat(locale, { timeZone, dateStyle: "long", timeStyle: "short" }),
      ),
  },
  {
    name: "`DateFmt`",
    peer: "`ilib`",
    target: 40,
    run: () =>
      compareDates(
        (locale, timezone) =>
          new (fromIlib("DateFmt"))({ locale, timezone, type: "datetime", length: "long" }),
      ),
  },
  {
    name: "`DateFmt`, a first date in a locale",
    peer: "`Intl.DateTimeFormat`",
    lowestTarget: 0.25,
    run: () =>
      Object.fromEntries(
        Object.entries(STYLES).map(([name, style]) => [name, compareFirstUse(style)]),
      ),
  },
];
