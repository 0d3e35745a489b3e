import { invalidArgument } from "../../base/error.js";
import { DAY } from "../units.js";
import { Calendar, type Month } from "./calendar.js";

/** Beyond this, hosts disagree or fail. */
const LAST_YEAR = 9999;

/** A calendar whose months Intl knows. Chinese years go by the Gregorian year that they begin in. */
export function intlCalendar(name: string, intlId: string): Calendar {
  const format = new Intl.DateTimeFormat("en", {
    calendar: intlId,
    timeZone: "UTC",
    year: "numeric",
    month: "long",
    day: "numeric",
  });
  const ask = (day: number): { year: number; month: string; start: number } => {
    const parts = Object.fromEntries(
      format.formatToParts(day * DAY).map(({ type, value }) => [type, value]),
    );
    return {
      year: Number(parts.relatedYear ?? parts.year),
      month: parts.month,
      start: day - Number(parts.day) + 1,
    };
  };
  const yearLength = intlId.startsWith("islamic") ? 354.367 : 365.245;
  const yearOf1970 = ask(0).year;

  const monthsOf = (year: number): Month[] => {
    if (year < 2 || year > LAST_YEAR)
      throw invalidArgument(`a year of the ${name} calendar`, `from 2 to ${LAST_YEAR}`, year);
    // Go back to the end of the year before, and then forward month by month.
    let current = ask(Math.round((year - yearOf1970) * yearLength));
    while (current.year >= year) current = ask(current.start - 1);
    const months: Month[] = [];
    while (current.year <= year) {
      // Some months have only five days, and none over 31.
      let next = current;
      for (
        let day = current.start + (/coptic|ethiopic/.test(intlId) ? 5 : 29);
        next.start === current.start;
        day += 2
      )
        next = ask(day);
      const { start, month: key } = current;
      const isLeap = key.endsWith("bis");
      const number = (months.at(-1)?.number ?? 0) + (isLeap ? 0 : 1);
      if (current.year === year)
        months.push({ number, isLeap, start, length: next.start - start, key, namedOn: start });
      current = next;
    }
    // As in ilib, Hebrew months count from Nisan, although the year begins with the seventh.
    if (intlId === "hebrew")
      for (const month of months) month.number = ((month.number + 5) % months.length) + 1;
    return months;
  };
  return new Calendar(name, intlId, monthsOf, (day) => yearOf1970 + 0.5 + day / yearLength);
}
