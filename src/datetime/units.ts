export const SECOND = 1000;
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

/** The range of a `Date`, less a margin for offsets. */
export const LAST_INSTANT = 8.64e15 - 400 * DAY;

/** The Julian day at the start of 1970. */
export const UNIX_EPOCH_JULIAN_DAY = 2440587.5;

export const THURSDAY = 4;

/** 0 is Sunday. Days are counted from 1 January 1970, a Thursday. */
export function weekdayOf(day: number): number {
  return (((day + THURSDAY) % 7) + 7) % 7;
}

/** Some day that falls on a weekday. */
export function dayOnWeekday(weekday: number): number {
  return weekday + 7 - THURSDAY;
}
