// Dates as text, by RFC 9557 and the grammar of Temporal.
import { invalidArgument } from "../../base/error.js";
import { toCalendarName } from "../calendar/calendars.js";
import { DAY, HOUR, MINUTE, SECOND } from "../units.js";
import { fromWallTime, toZone, type Zone } from "../zone/zone.js";
import { type DateComponents, wallTimeOf } from "./parts.js";

const YEAR = String.raw`(?<year>\d{4}|(?!-0{6})[+-]\d{6})`;
const DATE = String.raw`${YEAR}(?<dash>-?)(?<month>\d\d)(?:\k<dash>(?<day>\d\d))?`;
const TIME = String.raw`\d[\d:.,]*`;
const DATE_TIME = /* @__PURE__ */ new RegExp(
  String.raw`^${DATE}(?:[T ](?<time>${TIME})(?<offset>Z|[+-]${TIME})?)?(?<suffix>\[.*\])?$`,
  "i",
);

/** A time of day or the size of an offset, with all its colons or none. */
const CLOCK = /^(\d\d)(?:(:?)(\d\d)(?:\2(\d\d)(?:[.,](\d+))?)?)?$/;

const ZONE_ANNOTATION = /^\[!?([+-]\d\d(?::?\d\d)?|[A-Za-z._][\w.+/-]*)\]/;
const KEYED_ANNOTATION = /\[(!?)([a-z_][a-z\d_-]*)=([A-Za-z\d][A-Za-z\d-]*)\]/y;

/** The instant that a text names, or `undefined` if it is malformed. `zone` is for a text with none. */
export function fromIsoString(text: string, zone: Zone): number | undefined {
  const fields: Partial<Record<string, string>> | undefined = DATE_TIME.exec(text)?.groups;
  if (!fields) return undefined;
  const { year, dash, month, day, time = "00", offset, suffix = "" } = fields;
  // Without a day there is no time, and the hyphen is required: 240310 is not October 2403.
  if (!day && (!dash || fields.time)) return undefined;
  const [zoneAnnotation = "", zoneId] = ZONE_ANNOTATION.exec(suffix) ?? [];
  const sinceMidnight = toTimeOfDay(time);
  if (sinceMidnight === undefined || !areValidAnnotations(suffix.slice(zoneAnnotation.length))) {
    return undefined;
  }

  const wall = wallTimeOf({ year, month, day } as DateComponents) + sinceMidnight;
  const named = zoneId ? toZone(zoneId) : undefined;
  if (!offset) return fromWallTime(named ?? zone, wall);
  // Z gives the instant, and says nothing about the wall time in the zone.
  if (offset.toUpperCase() === "Z") return wall;
  const written = toOffset(offset);
  if (written === undefined) return undefined;
  if (!named) return wall - written;

  const instant = withOffset(named, wall, written);
  if (instant === undefined) {
    throw invalidArgument("a date's offset", `one that ${zoneId} has at that time`, text);
  }
  return instant;
}

/** Hours, minutes, seconds and milliseconds. */
function readClock(text: string): number[] | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const [, hours, , minutes = 0, seconds = 0, fraction = ""] = match;
  return [hours, minutes, seconds, fraction.slice(0, 3).padEnd(3, "0")].map(Number);
}

/** The end of a day is 24:00, as for `Date`. A leap second is the second before it, as for Temporal. */
function toTimeOfDay(text: string): number | undefined {
  const clock = readClock(text);
  if (!clock) return undefined;
  if (/^24[0:.,]*$/.test(text)) return DAY;
  const [hours, minutes, seconds, milliseconds] = clock;
  if (hours > 23 || minutes > 59 || seconds > 60) return undefined;
  return hours * HOUR + minutes * MINUTE + Math.min(seconds, 59) * SECOND + milliseconds;
}

/** An offset is written like a time of day, but has no 24:00 and no leap second. */
function toOffset(text: string): number | undefined {
  const digits = text.slice(1);
  const size = toTimeOfDay(digits);
  if (size === undefined || size === DAY || readClock(digits)?.[2] === 60) return undefined;
  return text.startsWith("-") ? -size : size;
}

/**
 * The instant at which a zone has both this wall time and this offset, if there is one. An offset of
 * local mean time has seconds, which the text may have rounded away.
 */
function withOffset(zone: Zone, wall: number, written: number): number | undefined {
  const toMinutes = (offset: number): number =>
    Math.sign(offset) * Math.round(Math.abs(offset) / MINUTE) * MINUTE;
  return (["first", "second"] as const)
    .map((occurrence) => fromWallTime(zone, wall, occurrence))
    .find((instant) => {
      const offset = zone.offsetAt(instant);
      return instant + offset === wall && (offset === written || toMinutes(offset) === written);
    });
}

/**
 * Checks the `[key=value]` annotations, none of which changes the instant: the digits are Gregorian
 * whatever calendar is named. An unknown key is passed over, unless `!` marks it as critical.
 */
function areValidAnnotations(text: string): boolean {
  const calendars: { name: string; isCritical: boolean }[] = [];
  for (let offset = 0; offset < text.length; offset = KEYED_ANNOTATION.lastIndex) {
    KEYED_ANNOTATION.lastIndex = offset;
    const [, mark, key, value] = KEYED_ANNOTATION.exec(text) ?? [];
    if (!key || /--|-$/.test(value) || (mark && key !== "u-ca")) return false;
    if (key === "u-ca") calendars.push({ name: value.toLowerCase(), isCritical: mark === "!" });
  }
  // Throws if the calendar is unknown.
  if (calendars.length) toCalendarName(calendars[0].name);
  return calendars.length < 2 || !calendars.some(({ isCritical }) => isCritical);
}
