import { forIntl, type LocaleTag } from "../../locale/tag.js";
import type { Calendar, CalendarDate } from "../calendar/calendar.js";
import { THURSDAY, weekdayOf } from "../units.js";

function onOrAfter(day: number, weekday: number): number {
  return day + ((weekday - weekdayOf(day) + 7) % 7);
}

/** As in ilib, a week begins on Sunday and belongs to the year of its Thursday. */
export function weekOfYear({ day }: CalendarDate, calendar: Calendar): number {
  const thursday = day - weekdayOf(day) + THURSDAY;
  return Math.floor((thursday - calendar.dateOf(thursday).year.start) / 7) + 1;
}

/**
 * Weeks begin on the locale's first day. Week 1 is the first with at least four days of the month,
 * and any days before it are week 0.
 */
export function weekOfMonth(tag: LocaleTag): (date: CalendarDate) => number {
  // Older hosts have the property, and newer ones the method. Both count Sunday as 7.
  const locale: {
    getWeekInfo?(): { firstDay: number };
    weekInfo?: { firstDay: number };
    baseName: string;
  } = new Intl.Locale(forIntl(tag.spec));
  const firstDay = ((locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1) % 7;
  return ({ day, month }) => Math.floor((day - onOrAfter(month.start - 3, firstDay)) / 7) + 1;
}
