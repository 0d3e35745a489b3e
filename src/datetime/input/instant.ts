import { invalidArgument } from "../../base/error.js";
import { isLocalizedText, type TextLike } from "../../base/text.js";
import type { Calendar } from "../calendar/calendar.js";
import { DAY, LAST_INSTANT, MINUTE, UNIX_EPOCH_JULIAN_DAY } from "../units.js";
import { fixedZone, fromWallTime, toZone, type Zone, zoneOption } from "../zone/zone.js";
import { isEditedCopy, originalOf, withOverrides } from "./copies.js";
import {
  type ForeignDate,
  foreignInstant,
  isTemporalDate,
  isWrappedDate,
  wrappedOffset,
} from "./foreign.js";
import { fromIsoString } from "./iso.js";
import { type DateComponents, hasParts, occurrenceOf, wallTimeOf } from "./parts.js";
import { refuseStrayMembers } from "./stray-members.js";

/**
 * A `Date`, milliseconds since 1970, an ISO 8601 string, an object with a date's parts, or a value of
 * Temporal, Luxon, Day.js or Moment.
 */
export type DateLike =
  | Date
  | number
  | TextLike
  | DateComponents
  | {
      /** As in Luxon. */
      toJSDate(): Date;
    }
  | {
      /** As in Day.js and Moment. */
      toDate(): Date;
    };

/** Whether an object gives a time, as an instant or by its parts. */
export function hasDate(date: DateComponents): boolean {
  return exactTime(date) !== undefined || hasParts(date);
}

/** A date that names no zone is a wall time in `zone`, never in the machine's. */
export function toInstant(date: DateLike, zone: Zone, calendar?: Calendar): number {
  let instant: unknown = date;
  if (date instanceof Date) instant = date.getTime();
  else if (isText(date)) instant = fromIsoString(String(date), zone);
  else if (typeof date === "object" && date) {
    instant = fromObject(date as DateComponents, zone, calendar);
  }
  if (typeof instant === "number" && Math.abs(instant) <= LAST_INSTANT) return Math.floor(instant);
  throw invalidArgument(
    "a date",
    "a valid Date, milliseconds, an ISO 8601 string or a date's parts",
    date instanceof Date || isText(date) ? String(date) : date,
  );
}

/**
 * The wall time on a date's own clock: its parts if it has them, else its time in its zone or in
 * UTC.
 */
export function toWallTime(date: DateLike): number {
  const utc = fixedZone(0);
  if (typeof date !== "object" || isText(date)) return toInstant(date, utc);
  const parts = withOverrides(date as DateComponents);
  const instant = toInstant(date, utc);
  if (isWrappedDate(date as ForeignDate)) {
    return instant + wrappedOffset(date as ForeignDate) * MINUTE;
  }
  // Parts are read as they are written, since their own zone may skip that time.
  const isWritten = parts.epochMilliseconds === undefined || isEditedCopy(parts);
  if (isWritten && Object.hasOwn(parts, "year")) return wallTimeOf(parts);
  return instant + zoneOf(parts, utc).offsetAt(instant);
}

function isText(date: unknown): boolean {
  return typeof date === "string" || date instanceof String || isLocalizedText(date);
}

function fromObject(date: DateComponents, zone: Zone, calendar?: Calendar): unknown {
  const instant = exactTime(date);
  if (instant !== undefined) return instant;
  if (isTemporalDate(date as ForeignDate)) return fromIsoString(String(date), zone);
  refuseStrayMembers(date);
  return hasParts(date) ? fromParts(withOverrides(date), zone, calendar) : undefined;
}

/** The instant that an object gives other than by its parts. `toInstant` checks that it is a number. */
function exactTime(date: DateComponents): unknown {
  const { unixtime, julianday } = date;
  if (unixtime != null) return unixtime;
  if (typeof julianday === "number") return Math.round((julianday - UNIX_EPOCH_JULIAN_DAY) * DAY);
  if (julianday != null) return julianday;
  if (isEditedCopy(date)) return undefined;
  return date.epochMilliseconds ?? foreignInstant(date as ForeignDate);
}

function zoneOf(date: DateComponents, fallback: Zone): Zone {
  const given = zoneOption(date);
  return given === undefined ? fallback : toZone(given);
}

function fromParts(date: DateComponents, fallback: Zone, calendar?: Calendar): number {
  const zone = zoneOf(date, fallback);
  const wall = wallTimeOf(date, calendar);
  // A copy stays on its original's side of an hour that repeats.
  const offset = date.dst === undefined ? originalOf(date)?.offset : undefined;
  if (offset !== undefined && zone.offsetAt(wall - offset) === offset) return wall - offset;
  return fromWallTime(zone, wall, occurrenceOf(date));
}
