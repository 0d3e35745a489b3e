import { DAY, HOUR, MINUTE, SECOND } from "../units.js";

/** Each unit, its length, and the distance from which the next one takes over. */
const UNITS: [Intl.RelativeTimeFormatUnit, length: number, limit: number][] = [
  ["second", SECOND, MINUTE],
  ["minute", MINUTE, HOUR],
  ["hour", HOUR, DAY],
  ["day", DAY, 14 * DAY],
  ["week", 7 * DAY, 84 * DAY],
  ["month", 30.4 * DAY, 730 * DAY],
  ["year", 365.25 * DAY, Infinity],
];

export function formatDistance(milliseconds: number, format: Intl.RelativeTimeFormat): string {
  const distance = Math.abs(milliseconds);
  const [unit, length] = UNITS.find(([, , limit]) => distance < limit) as (typeof UNITS)[number];
  const count = Math.round(distance / length);
  return format.format(milliseconds < 0 ? -count : count, unit);
}
