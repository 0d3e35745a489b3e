import { invalidArgument } from "../../base/error.js";
import type { TextLike } from "../../base/text.js";
import type { Calendar } from "../calendar/calendar.js";
import { type CalendarName, chooseCalendar } from "../calendar/calendars.js";
import { DAY, HOUR, MINUTE, SECOND } from "../units.js";
import type { Occurrence } from "../zone/zone.js";

/** A date by its parts, or by `unixtime` or `julianday`. A missing part takes its lowest value. */
export interface DateComponents {
  /** Year 0 is 1 BCE. Without a year, it is the calendar's year that contains 1 January 1970. */
  year?: number;
  /** From 1. Hebrew months count from Nisan. */
  month?: number;
  /** In the Chinese calendar, whether it is the leap month after `month`. */
  leapMonth?: boolean;
  /** The day of the month, from 1. */
  day?: number;
  /** From 0 to 23. */
  hour?: number;
  /** From 0 to 59. */
  minute?: number;
  /** From 0 to 59. */
  second?: number;
  /** From 0 to 999. */
  millisecond?: number;
  /** `false` picks the second occurrence of a wall time that repeats. */
  dst?: boolean;
  /** The zone whose wall time the parts are. */
  timezone?: TextLike;
  /** Another spelling of `timezone`. */
  timeZone?: TextLike;
  /** The calendar that the parts are in. */
  type?: CalendarName;
  /** Another name for `type`. */
  calendar?: CalendarName;
  /** Milliseconds since 1970. */
  unixtime?: number;
  /** A Julian day, with its fraction. */
  julianday?: number;
  /** Milliseconds since 1970, as Temporal's objects and those of `DateFactory` have them. */
  epochMilliseconds?: number;
}

export const PARTS = ["year", "month", "day", "hour", "minute", "second", "millisecond"] as const;

export function hasParts(date: DateComponents): boolean {
  return PARTS.some((part) => date[part] !== undefined);
}

/** Where daylight time ends, the second occurrence of a wall time is the one in standard time. */
export function occurrenceOf({ dst }: DateComponents): Occurrence {
  return dst === false ? "second" : "first";
}

/** The wall time of a date's parts, as the instant at which a clock in UTC shows that time. */
export function wallTimeOf(
  date: DateComponents,
  calendar: Calendar = chooseCalendar(date.type ?? date.calendar),
): number {
  const part = (name: (typeof PARTS)[number], lowest: number, highest: number): number =>
    toWholeNumber(name, date[name] ?? lowest, lowest, highest);
  // The limits are round numbers within the range of a `Date`.
  const year = date.year == null ? calendar.dateOf(0).year.number : part("year", -270_000, 275_000);
  const { months } = calendar.year(year);
  const lastNumber = Math.max(...months.map((month) => month.number));
  const number = date.month == null ? months[0].number : part("month", 1, lastNumber);
  const month = months.find(
    (known) => known.number === number && known.isLeap === Boolean(date.leapMonth),
  );
  if (!month) throw invalidArgument("a leap month", "one that the year has", number);

  return (
    (month.start + part("day", 1, month.length) - 1) * DAY +
    part("hour", 0, 23) * HOUR +
    part("minute", 0, 59) * MINUTE +
    part("second", 0, 59) * SECOND +
    part("millisecond", 0, 999)
  );
}

function toWholeNumber(name: string, given: unknown, lowest: number, highest: number): number {
  // ilib takes digits in a string too.
  const value =
    typeof given === "string" && /^[+-]?\d+$/.test(given) ? Number(given) : (given as number);
  if (Number.isInteger(value) && value >= lowest && value <= highest) return value;
  throw invalidArgument(name, `a whole number from ${lowest} to ${highest}`, given);
}
