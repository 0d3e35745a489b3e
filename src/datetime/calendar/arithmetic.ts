// `calendar/` converts between days and the dates of each calendar. A calendar only has to list the
// months of a year. This file computes them for the calendars with Roman months, and from-intl.ts
// reads the others from `Intl`.

import { Calendar, type Month } from "./calendar.js";

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** 1 January of the year 1 in each calendar, as a day counted from 1970. */
const GREGORIAN_EPOCH = -719162;
const JULIAN_EPOCH = -719164;

/** The day on which a Gregorian year begins. */
export function gregorianStart(year: number): number {
  const past = year - 1;
  const leapDays = Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400);
  return GREGORIAN_EPOCH + past * 365 + leapDays;
}

/** The day on which a Julian year begins. */
export function julianStart(year: number): number {
  const past = year - 1;
  return JULIAN_EPOCH + past * 365 + Math.floor(past / 4);
}

/** A calendar with the Roman months, extended without end. Year 0 is 1 BCE. */
export function romanCalendar(
  name: string,
  intlId: string,
  startOf: (year: number) => number,
  yearsAhead = 0,
): Calendar {
  const monthsOf = (year: number): Month[] => {
    let start = startOf(year - yearsAhead);
    const leapDays = startOf(year - yearsAhead + 1) - start - 365;
    return MONTH_LENGTHS.map((usual, index) => {
      const length = usual + (index === 1 ? leapDays : 0);
      const month = {
        number: index + 1,
        isLeap: false,
        start,
        length,
        key: `${index}`,
        // The middle of that month in 1970, since Intl has no Julian calendar to ask.
        namedOn: 14 + 30 * index,
      };
      start += length;
      return month;
    });
  };
  return new Calendar(name, intlId, monthsOf, (day) => 1970 + yearsAhead + day / 365.2425);
}
