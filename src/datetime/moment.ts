import type { Calendar, CalendarDate } from "./calendar/calendar.js";
import { DAY, HOUR, MINUTE, SECOND } from "./units.js";

/** An instant as a calendar and a clock show it. */
export interface Moment extends CalendarDate {
  instant: number;
  dayOfMonth: number;
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
}

/** Prints one code of a template. */
export type FieldWriter = (moment: Moment) => string;

export function toMoment(instant: number, offset: number, calendar: Calendar): Moment {
  const day = Math.floor((instant + offset) / DAY);
  // `| 0` rounds down here, and lets the engine keep to small integers.
  const time = (instant + offset - day * DAY) | 0;
  const { year, month } = calendar.dateOf(day);
  return {
    instant,
    year,
    month,
    day,
    dayOfMonth: day - month.start + 1,
    hour: (time / HOUR) | 0,
    minute: ((time / MINUTE) | 0) % 60,
    second: ((time / SECOND) | 0) % 60,
    millisecond: time % SECOND,
  };
}
