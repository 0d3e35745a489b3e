// The fields that are words, which Intl is asked for when each is first needed.
import { eraYearOf } from "../calendar/eras.js";
import type { FieldWriter, Moment } from "../moment.js";
import { DAY, weekdayOf } from "../units.js";
import type { Names, NameUsage, Width } from "./names.js";

/** By the length of a code. */
const WIDTHS: Width[] = ["narrow", "short", "short", "long"];

const WEEKDAYS = [0, 1, 2, 3, 4, 5, 6];

/** A field that calls `ask` once for each key, of which there must be few. */
export function remembered(keyOf: (moment: Moment) => unknown, ask: FieldWriter): FieldWriter {
  const known = new Map<unknown, string>();
  return (moment) => {
    const key = keyOf(moment);
    let word = known.get(key);
    if (word === undefined) {
      word = ask(moment);
      known.set(key, word);
    }
    return word;
  };
}

/** Years of 13 months have keys of their own, since a leap month may renumber those after it. */
function monthKey({ year, month }: Moment): string {
  return year.months.length === 13 ? `${month.key}+` : month.key;
}

export function monthName(length: number, usage: NameUsage, names: Names): FieldWriter {
  return remembered(monthKey, ({ month }) => {
    const name = names.month(month, WIDTHS[length - 1], usage);
    return length === 2 ? twoLetters(name) : name;
  });
}

/** The month as in the locale's short dates. For Hebrew and Chinese months, that is not our number. */
export function shortMonth(names: Names): FieldWriter {
  return remembered(monthKey, ({ month }) =>
    names.part("month", { dateStyle: "short" }, month.namedOn * DAY),
  );
}

export function weekdayName(length: number, usage: NameUsage, names: Names): FieldWriter {
  if (length === 2) {
    const week = shortestDistinctWeek(usage, names);
    return ({ day }) => week[weekdayOf(day)];
  }
  return remembered(
    ({ day }) => weekdayOf(day),
    ({ day }) => names.weekday(weekdayOf(day), WIDTHS[length - 1], usage),
  );
}

/** Two letters would not tell Portuguese "qua." from "qui.". */
function shortestDistinctWeek(usage: NameUsage, names: Names): string[] {
  const weekAt = (width: Width): string[] =>
    WEEKDAYS.map((weekday) => names.weekday(weekday, width, usage));
  const short = weekAt("short");
  const isDistinct = (week: string[]): boolean => new Set(week).size === week.length;
  return [short.map(twoLetters), short].find(isDistinct) ?? weekAt("long");
}

/**
 * Intl has no two-letter names. A name is cut to two letters only in a script with letter case,
 * where it stays readable.
 */
function twoLetters(name: string): string {
  return /^(?:[\p{Lu}\p{Ll}]\p{M}*){2}(?!.*\d)/u.exec(name)?.[0] ?? name;
}

/** Some time in 1200 BCE. */
const BEFORE_COMMON_ERA = -1e14;

export function eraName(length: number, names: Names): FieldWriter {
  const { calendar, tag } = names;
  const era = length === 1 ? "short" : length === 4 ? "long" : "narrow";
  return remembered(
    (moment) => eraYearOf(moment, calendar).era,
    ({ year, day }) => {
      if (calendar.intlId !== "gregory") return names.part("era", { era }, day * DAY);
      const isCommonEra = year.number > 0;
      // English has ilib's words, which Intl does not offer.
      if (tag.language === "en" && era === "short") return isCommonEra ? "CE" : "BCE";
      return names.part("era", { era }, isCommonEra ? 0 : BEFORE_COMMON_ERA);
    },
  );
}

/** A year's name in the cycle of sixty. It is asked for mid-year, as the host may begin a day off. */
export function yearName(names: Names): FieldWriter {
  return remembered(
    ({ year }) => year.number % 60,
    ({ year }) => names.part("yearName", { dateStyle: "long" }, (year.start + 180) * DAY),
  );
}
