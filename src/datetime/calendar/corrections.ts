// ICU's astronomy is some minutes off. That moves a month's start by a day when the new moon is close
// to midnight, and moves the leap month when a solar term is. These are all such cases from 1901 to
// 2100 (in Korea, to 2049). A host that has them right is left as it is.
import { DAY } from "../units.js";
import type { Month } from "./calendar.js";

/** The true first days of months that ICU begins a day early or late. */
const FIRST_DAYS: Partial<Record<string, string>> = {
  chinese:
    "1954-02-03 1955-02-22 1999-01-17 2012-08-17 2018-11-08 2027-02-06 2030-02-03 2070-03-12",
  dangi: "2017-02-26",
};

/** Chinese leap months that ICU puts a month late, by year: the true number, and a day in a month of that name. */
const LEAP_MONTHS: Partial<Record<number, [number: number, namedOn: string]>> = {
  1917: [2, "2023-04-01"],
  1922: [5, "2009-07-01"],
  1987: [6, "2017-08-01"],
};

const toDay = (date: string): number => Date.parse(date) / DAY;

export function correctStart(start: number, intlId: string): number {
  const firstDays = FIRST_DAYS[intlId]?.split(" ").map(toDay);
  return firstDays?.find((day) => Math.abs(day - start) === 1) ?? start;
}

export function correctLeapMonth(months: Month[], year: number, intlId: string): void {
  const correction = intlId === "chinese" && LEAP_MONTHS[year];
  if (!correction) return;
  const [number, namedOn] = correction;
  // ICU has these two as an ordinary month and its leap month. They swap roles.
  const [leap, next] = months.slice(number);
  if (!next.isLeap) return;
  Object.assign(next, { isLeap: false, key: leap.key, namedOn: leap.namedOn });
  Object.assign(leap, { number, isLeap: true, key: namedOn, namedOn: toDay(namedOn) });
}
