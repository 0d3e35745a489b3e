import { invalidArgument } from "../../base/error.js";
import { DAY } from "../units.js";
import { Calendar, type Month, inconsistentYear } from "./calendar.js";
import { correctLeapMonth, correctStart } from "./corrections.js";

/** Outside these years, hosts disagree or fail. */
const FIRST_YEAR = 2;
const LAST_YEAR = 9999;

/** A walk from month to month that takes more than four years has gone wrong. */
const MOST_STEPS = 52;

/** A month, as the host reports it for one of its days. */
interface Sighting {
  year: number;
  name: string;
  start: number;
}

type Ask = (day: number) => Sighting;

/** A calendar whose months Intl knows. Chinese years go by the Gregorian year that they begin in. */
export function intlCalendar(name: string, intlId: string): Calendar {
  const ask = askerFor(intlId);
  const yearLength = intlId.startsWith("islamic") ? 354.367 : 365.245;
  // These end their year with a month of five or six days.
  const shortestMonth = /coptic|ethio/.test(intlId) ? 5 : 28;
  const yearOf1970 = ask(0).year;

  const monthsOf = (year: number): Month[] => {
    if (year < FIRST_YEAR || year > LAST_YEAR) {
      throw invalidArgument(
        `a year of the ${name} calendar`,
        `from ${FIRST_YEAR} to ${LAST_YEAR}`,
        year,
      );
    }
    let sightings: Sighting[] | undefined;
    try {
      const inYearBefore = Math.round((year - 1 - yearOf1970) * yearLength);
      sightings = walk(ask, year, inYearBefore, shortestMonth);
    } catch (error) {
      throw inconsistentYear(name, year, error);
    }
    const months = toMonths(sightings ?? [], intlId);
    if (months.length !== 12 && months.length !== 13) throw inconsistentYear(name, year);
    correctLeapMonth(months, year, intlId);
    return months;
  };
  const estimateYear = (day: number): number =>
    Math.min(Math.max(yearOf1970 + 0.5 + day / yearLength, FIRST_YEAR), LAST_YEAR);
  return new Calendar(name, intlId, monthsOf, estimateYear);
}

function askerFor(intlId: string): Ask {
  const format = new Intl.DateTimeFormat("en", {
    calendar: intlId,
    timeZone: "UTC",
    year: "numeric",
    month: "long",
    day: "numeric",
  });
  // A host answers in the Gregorian calendar for one that it lacks.
  if (format.resolvedOptions().calendar !== intlId) {
    throw invalidArgument("calendar", "supported by the host's Intl", intlId);
  }
  return (day) => {
    const parts = Object.fromEntries(
      format.formatToParts(day * DAY).map(({ type, value }) => [type, value]),
    );
    return {
      year: Number(parts.relatedYear ?? parts.year),
      name: parts.month,
      start: day - Number(parts.day) + 1,
    };
  };
}

/** A year's months and the month after them, or `undefined` if the host's answers do not add up. */
function walk(ask: Ask, year: number, near: number, shortestMonth: number): Sighting[] | undefined {
  let current: Sighting | undefined = ask(near);
  // Back into the year before, and then forward.
  for (let steps = 0; current.year >= year; steps++) {
    if (steps === MOST_STEPS) return undefined;
    current = ask(current.start - 2);
  }
  const sightings: Sighting[] = [];
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    current = monthAfter(current, ask, shortestMonth);
    if (!current) return undefined;
    if (current.year >= year) sightings.push(current);
    if (current.year > year) return sightings;
  }
  return undefined;
}

/**
 * Asks for a day that should lie in the next month. A second day is tried in case the first is still
 * in this month, or the host gets it wrong: ICU has a day 60 in the Chinese year 4743.
 */
function monthAfter({ start }: Sighting, ask: Ask, shortestMonth: number): Sighting | undefined {
  for (const distance of shortestMonth < 28 ? [7, 32] : [32, 36]) {
    const next = ask(start + distance);
    const length = next.start - start;
    if (length >= shortestMonth && length <= 31) return next;
  }
  return undefined;
}

function toMonths(sightings: Sighting[], intlId: string): Month[] {
  const starts = sightings.map(({ start }) => correctStart(start, intlId));
  let number = 0;
  const months = sightings.slice(0, -1).map(({ name }, index): Month => {
    // Intl's English name for a leap month, as in "Second Monthbis".
    const isLeap = name.endsWith("bis");
    if (!isLeap) number++;
    const start = starts[index];
    const length = starts[index + 1] - start;
    // A few days in, the host agrees on the month even where its start was corrected.
    return { number, isLeap, start, length, key: name, namedOn: start + 3 };
  });
  // As in ilib, Hebrew months count from Nisan, although the year begins with the seventh.
  if (intlId === "hebrew") {
    for (const month of months) month.number = ((month.number + 5) % months.length) + 1;
  }
  return months;
}
