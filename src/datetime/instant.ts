import { invalidArgument } from "../base/error.js";
import type { Calendar } from "./calendar/calendar.js";
import { type CalendarName, chooseCalendar } from "./calendar/calendars.js";
import { DAY, HOUR, LAST_INSTANT, MINUTE, SECOND, UNIX_EPOCH_JULIAN_DAY } from "./units.js";
import { parseOffset } from "./zone/offsets.js";
import { fixedZone, fromWallTime, toZone, type Zone } from "./zone/zone.js";

/** A date by its parts, or by `unixtime` or `julianday`. Parts that are left out are their lowest. */
export interface DateComponents {
  /** Year 0 is 1 BCE. A time alone is on the first day of the year that 1970 began in. */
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
  timezone?: string;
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

/** A `Date`, milliseconds since 1970, an ISO 8601 string, or an object with a date's parts. */
export type DateLike = Date | number | string | DateComponents;

const PARTS = ["year", "month", "day", "hour", "minute", "second", "millisecond"] as const;

const ISO =
  /^([+-]\d{6}|\d{4})-(\d\d)(?:-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(Z|[+-][\d:]+)?)?)?(?:\[!?([\w/+:-]+)\])?$/i;

/** Whether an object says when it is, in any way. */
export function hasDate(date: DateComponents): boolean {
  return exactTime(date) !== undefined || PARTS.some((part) => date[part] !== undefined);
}

/** A date that names no zone is a wall time in `zone`, never in the machine's. */
export function toInstant(date: DateLike, zone: Zone, calendar?: Calendar): number {
  let instant: unknown = date;
  if (date instanceof Date) instant = date.getTime();
  else if (typeof date === "string") instant = fromIsoString(date, zone);
  else if (typeof date === "object" && date && hasDate(date))
    instant = exactTime(date) ?? fromParts(date, zone, calendar);
  if (typeof instant === "number" && Math.abs(instant) <= LAST_INSTANT) return Math.floor(instant);
  throw invalidArgument(
    "a date",
    "a valid Date, milliseconds, an ISO 8601 string or a date's parts",
    date instanceof Date ? `${date}` : date,
  );
}

function exactTime(date: DateComponents): unknown {
  // The methods are those of ilib's dates, and of a `Date` from another realm.
  const foreign = date as Partial<Record<"getTimeExtended" | "getTime", () => number>>;
  const { julianday } = date;
  const fromJulian =
    typeof julianday === "number"
      ? Math.round((julianday - UNIX_EPOCH_JULIAN_DAY) * DAY)
      : julianday;
  return (
    date.epochMilliseconds ??
    date.unixtime ??
    fromJulian ??
    foreign.getTimeExtended?.() ??
    foreign.getTime?.()
  );
}

function fromIsoString(text: string, zone: Zone): number | undefined {
  const match = ISO.exec(text) as (string | undefined)[] | null;
  if (!match) return undefined;
  const [fraction = "", written, timezone] = match.slice(7);
  const parts = Object.fromEntries(PARTS.map((part, index) => [part, match[index + 1]]));
  const date = { ...parts, millisecond: Number(fraction.slice(0, 3).padEnd(3, "0")) };
  if (!written) return fromParts({ ...date, timezone }, zone);
  const offset = /z/i.test(written) ? 0 : parseOffset(written);
  return offset === undefined ? undefined : fromParts(date, fixedZone(offset));
}

function fromParts(
  date: DateComponents,
  zone: Zone,
  calendar = chooseCalendar(date.type ?? date.calendar),
): number {
  const part = (
    name: (typeof PARTS)[number],
    lowest: number,
    highest: number,
    usual = lowest,
  ): number => {
    const given: unknown = date[name] ?? usual;
    // ilib takes digits in a string too.
    const value =
      typeof given === "string" && /^[+-]?\d+$/.test(given) ? Number(given) : (given as number);
    if (Number.isInteger(value) && value >= lowest && value <= highest) return value;
    throw invalidArgument(name, `a whole number from ${lowest} to ${highest}`, given);
  };
  const { months } = calendar.year(part("year", -270_000, 275_000, calendar.dateOf(0).year.number));
  const number = part(
    "month",
    1,
    Math.max(...months.map((month) => month.number)),
    months[0].number,
  );
  const month = months.find(
    (known) => known.number === number && known.isLeap === Boolean(date.leapMonth),
  );
  if (!month) throw invalidArgument("a leap month", "one that the year has", number);

  const day = month.start + part("day", 1, month.length) - 1;
  const time =
    part("hour", 0, 23) * HOUR +
    part("minute", 0, 59) * MINUTE +
    part("second", 0, 59) * SECOND +
    part("millisecond", 0, 999);
  return fromWallTime(
    date.timezone === undefined ? zone : toZone(date.timezone),
    day * DAY + time,
    date.dst === false,
  );
}
