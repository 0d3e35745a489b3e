import { DAY, HOUR, MINUTE, SECOND } from "../units.js";
import type { Zone } from "../zone/zone.js";
import type { DateLength } from "./options.js";

type Unit = Intl.RelativeTimeFormatUnit;
type Style = Intl.RelativeTimeFormatStyle;

/** The styles to try for each length, in order. */
const STYLES: Record<DateLength, Style[]> = {
  short: ["narrow", "short", "long"],
  medium: ["short", "long"],
  long: ["long"],
  full: ["long"],
};

/** Where a phrase has a sign in place of "ago" and "in", as French "-5 j" does. */
const SIGNED = /^\p{Cf}*[-+−–]/u;

/** Puts the distance between two instants in words, in the shortest style that has words for it. */
export function relativeFormat(
  locale: string,
  numberingSystem: string,
  length: DateLength,
  zone: Zone,
): (from: number, to: number) => string {
  const formats: Partial<Record<Style, Intl.RelativeTimeFormat>> = {};
  return (from, to) => {
    const [count, unit] = distanceBetween(from, to, zone);
    let phrase = "";
    for (const style of STYLES[length]) {
      formats[style] ??= new Intl.RelativeTimeFormat(locale, { style, numberingSystem } as object);
      phrase = formats[style].format(to < from ? -count : count, unit);
      if (!SIGNED.test(phrase)) break;
    }
    return phrase;
  };
}

/**
 * Hours and smaller units count elapsed time. Days follow the clock, so a day may have 23 or 25
 * hours.
 */
function distanceBetween(from: number, to: number, zone: Zone): [count: number, unit: Unit] {
  const elapsed = Math.abs(to - from);
  const seconds = Math.round(elapsed / SECOND);
  if (seconds < 60) return [seconds, "second"];
  const minutes = Math.round(elapsed / MINUTE);
  if (minutes < 60) return [minutes, "minute"];

  const onClock = Math.abs(to + zone.offsetAt(to) - from - zone.offsetAt(from));
  const hours = Math.round(elapsed / HOUR);
  // A zone that crosses the date line moves its clock by a day in no time.
  const isUnderADay = hours < 12 || (hours < 24 && Math.round(onClock / HOUR) < 24);
  if (isUnderADay) return [hours, "hour"];

  const days = onClock / DAY;
  if (Math.round(days) < 14) return [Math.max(Math.round(days), 1), "day"];
  if (days < 12 * 7) return [Math.round(days / 7), "week"];
  if (days < 2 * 365) return [Math.round(days / 30.4), "month"];
  return [Math.round(days / 365.25), "year"];
}
