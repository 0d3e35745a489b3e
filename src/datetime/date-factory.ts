// `datetime/` holds ilib's `DateFmt`, `TimeZone` and `DateFactory`, built on the host's `Intl`.
// input/ turns any date into an instant, zone/ finds the offset at that instant, calendar/ finds
// the year, month and day, and format/ prints them by a template.

import { toOptions } from "../base/arguments.js";
import { invalidArgument } from "../base/error.js";
import type { LocaleLike } from "../base/locale-like.js";
import { toTag } from "../locale/tag.js";
import { type CalendarName, chooseCalendar } from "./calendar/calendars.js";
import { ORIGINAL, type OriginalDate, withOverrides } from "./input/copies.js";
import { type ForeignDate, foreignInstant, isWrappedDate } from "./input/foreign.js";
import { hasDate, toInstant } from "./input/instant.js";
import type { DateComponents } from "./input/parts.js";
import { toMoment } from "./moment.js";
import { type Ready, whenReady } from "./ready.js";
import { DAY, UNIX_EPOCH_JULIAN_DAY, weekdayOf } from "./units.js";
import { chooseZone, zoneOption } from "./zone/zone.js";

/** Options of {@link DateFactory}. */
export interface DateFactoryOptions extends DateComponents, Ready<ZonedDate> {
  /** Supplies the calendar and the zone, where they are not given. */
  locale?: LocaleLike;
}

/** An instant, with its parts in one calendar and zone. It never changes. */
export interface ZonedDate extends Readonly<
  Required<Omit<DateComponents, "dst" | "timeZone" | "calendar" | "unixtime" | "julianday">>
> {
  /** The zone's id. */
  readonly timezone: string;
  /** Milliseconds since 1970. */
  getTime(): number;
  /** The same instant as a `Date`. */
  getJSDate(): Date;
  /** The Julian day, with its fraction. */
  getJulianDay(): number;
  /** The zone's id. */
  getTimeZone(): string;
  /** The calendar's name. */
  getCalendar(): CalendarName;
  /** The year. */
  getYears(): number;
  /** The month, from 1. */
  getMonths(): number;
  /** The day of the month. */
  getDays(): number;
  /** The hour. */
  getHours(): number;
  /** The minute. */
  getMinutes(): number;
  /** The second. */
  getSeconds(): number;
  /** The millisecond. */
  getMilliseconds(): number;
  /** The day of the week; 0 is Sunday. */
  getDayOfWeek(): number;
  /** The day of the year, from 1. */
  getDayOfYear(): number;
}

/** The options that say nothing about when the date is. */
const SETTINGS = [
  "timezone",
  "timeZone",
  "type",
  "calendar",
  "locale",
  "sync",
  "onLoad",
  "loadParams",
];

/**
 * Creates a date.
 *
 * @param options - The date's parts, `unixtime` or `julianday`, with its zone and calendar. Without
 *   any of the three, the date is now.
 * @throws `INVALID_ARGUMENT` for a part that is out of range or misspelt, or an unknown zone or
 *   calendar. `INVALID_LOCALE` for a malformed locale.
 * @example
 * DateFactory({ year: 2024, month: 3, day: 10, hour: 9, timezone: "Asia/Seoul" }).getTime();
 */
export function DateFactory(options?: DateFactoryOptions): ZonedDate {
  const given = toFactoryOptions(options);
  const tag = given.locale === undefined ? undefined : toTag(given.locale);
  const calendar = chooseCalendar(given.type ?? given.calendar, tag);
  const type = calendar.name as CalendarName;
  const zone = chooseZone(zoneOption(given), tag);
  const instant = hasDate(given) ? toInstant(given, zone, calendar) : now(given);

  const offset = zone.offsetAt(instant);
  const moment = toMoment(instant, offset, calendar);
  const { year, month, day, dayOfMonth, hour, minute, second, millisecond } = moment;
  const parts = {
    year: year.number,
    month: month.number,
    leapMonth: month.isLeap,
    day: dayOfMonth,
    hour,
    minute,
    second,
    millisecond,
    timezone: zone.id,
    type,
  };
  const date: ZonedDate = Object.freeze({
    ...parts,
    [ORIGINAL]: { ...parts, offset } satisfies OriginalDate,
    epochMilliseconds: instant,
    getTime: () => instant,
    getJSDate: () => new Date(instant),
    getJulianDay: () => instant / DAY + UNIX_EPOCH_JULIAN_DAY,
    getTimeZone: () => zone.id,
    getCalendar: () => type,
    getYears: () => year.number,
    getMonths: () => month.number,
    getDays: () => dayOfMonth,
    getHours: () => hour,
    getMinutes: () => minute,
    getSeconds: () => second,
    getMilliseconds: () => millisecond,
    getDayOfWeek: () => weekdayOf(day),
    getDayOfYear: () => day - year.start + 1,
  });
  whenReady(date, given);
  return date;
}

/** The current time. A misspelt or undefined part is an error, and must not silently mean "now". */
function now(options: DateFactoryOptions): number {
  const stray = Object.keys(options).find((key) => !SETTINGS.includes(key));
  if (stray) throw invalidArgument("an option", "a known date part with a value", stray);
  return Date.now();
}

/** A value of Luxon or Moment has a `locale` and a `calendar` of its own kind, which are no options. */
function toFactoryOptions(options: DateFactoryOptions | undefined): DateFactoryOptions {
  const given = toOptions(options);
  const foreign = given as ForeignDate;
  return isWrappedDate(foreign) ? { unixtime: foreignInstant(foreign) } : withOverrides(given);
}
