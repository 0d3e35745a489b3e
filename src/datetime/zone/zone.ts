import { BoundedCache } from "../../base/bounded-cache.js";
import { invalidArgument, show } from "../../base/error.js";
import { isLocalizedText, type TextLike } from "../../base/text.js";
import { settings } from "../../locale/settings.js";
import type { LocaleTag } from "../../locale/tag.js";
import { DAY, HOUR, MINUTE, SECOND } from "../units.js";
import { findEntry, zoneEntries, type ZoneEntry } from "./directory.js";
import { parseOffset, toRfc822, toSignedDigits } from "./offsets.js";
import { offsetsOf, Season, seasonsOf } from "./transitions.js";

/** A zone's offsets, in milliseconds. */
export interface Zone {
  id: string;
  /** False for the local zone and for fixed offsets, which have no `entry` or `seasonAt`. */
  isNamed: boolean;
  entry?: ZoneEntry;
  offsetAt(instant: number): number;
  seasonAt?(instant: number): Season;
}

/** An id, or a `TimeZone`. */
export type ZoneLike = TextLike | { getId(): string };

const MONTH = 30 * DAY;

const LOCAL: Zone = {
  id: "local",
  isNamed: false,
  // Local mean time has seconds, which come as a fraction of a minute. `0 -` avoids -0.
  offsetAt: (instant) =>
    Math.round((0 - new Date(instant).getTimezoneOffset() * MINUTE) / SECOND) * SECOND,
};

const named = /* @__PURE__ */ new BoundedCache<Zone>(128);

export function fixedZone(offset: number): Zone {
  return { id: toRfc822(offset), isNamed: false, offsetAt: () => offset };
}

/** Intl throws a `RangeError` for an id that it does not know. */
function namedZone(id: string): Zone {
  return {
    id,
    isNamed: true,
    offsetAt: offsetsOf(id),
    seasonAt: seasonsOf(id),
    entry: findEntry(id),
  };
}

/** The id of a `TimeZone` or of any kind of text. Anything else is left for the caller to refuse. */
function idOf(zone: unknown): unknown {
  if (typeof zone !== "object" || !zone) return zone;
  if ("getId" in zone && typeof zone.getId === "function") return zone.getId();
  return zone instanceof String || isLocalizedText(zone) ? zone.toString() : zone;
}

/** The zone that an object names, in ilib's spelling or in Intl's. */
export function zoneOption(options: {
  timezone?: ZoneLike;
  timeZone?: ZoneLike;
}): ZoneLike | undefined {
  const { timezone, timeZone } = options;
  if (timezone == null || timeZone == null || idOf(timezone) === idOf(timeZone)) {
    return timezone ?? timeZone;
  }
  throw invalidArgument(
    "timeZone",
    `the same as timezone, ${show(idOf(timezone))}`,
    idOf(timeZone),
  );
}

export function toZone(zone: ZoneLike): Zone {
  const id = idOf(zone);
  if (id === "local") return LOCAL;
  if (typeof id === "string") {
    const offset = parseOffset(id);
    // GMT+0 and GMT-0 are names in the tz database.
    if (offset !== undefined && !/^GMT.0$/.test(id)) return fixedZone(offset);
    try {
      return named.get(id) ?? named.set(id, namedZone(id));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  throw invalidArgument("timezone", 'an IANA time zone, an offset or "local"', id);
}

/** The given zone, else the application's, else that of the given locale, else the local one. */
export function chooseZone(zone: ZoneLike | undefined, tag: LocaleTag | undefined): Zone {
  return toZone(zone ?? settings().timeZone ?? (tag && mainZoneOf(tag)) ?? "local");
}

function mainZoneOf({ language, script, region }: LocaleTag): string | undefined {
  const country = region ?? new Intl.Locale(language, { script }).maximize().region;
  return zoneEntries().find((entry) => country && entry.country === country)?.ids[0];
}

/**
 * How far the clock is ahead of standard time. If Intl does not say, an offset counts as daylight
 * time when it was lower within the last year, and is lower again within the next.
 */
export function savingAt({ offsetAt, seasonAt }: Zone, instant: number): number {
  const season = seasonAt?.(instant);
  if (season === Season.Standard) return 0;
  const offset = offsetAt(instant);
  const nearestLower = (step: number): number => {
    for (let months = 1; months <= 12; months++) {
      const other = offsetAt(instant + months * step);
      if (other < offset) return other;
    }
    return offset;
  };
  const saving = offset - Math.max(nearestLower(-MONTH), nearestLower(MONTH));
  return saving || (season === Season.Daylight ? HOUR : 0);
}

/** As the tz database has it: letters where they are in use, else digits such as `+0530` or `-03`. */
export function abbreviationAt(zone: Zone, instant: number): string {
  const offset = zone.offsetAt(instant);
  if (!zone.isNamed) return toRfc822(offset);
  // An offset may have one abbreviation as standard time and another as daylight time.
  const [first, second] =
    zone.entry?.abbreviations.filter((known) => known.offset === offset) ?? [];
  const isDaylight = (): boolean => savingAt(zone, instant) > 0;
  const chosen = second && second.isDaylight === isDaylight() ? second : first;
  return chosen?.letters || toSignedDigits(offset).replace(/00$/, "");
}

/** Which occurrence is meant, where a transition repeats a wall time. */
export type Occurrence = "first" | "second";

/**
 * The instant of a wall time. A time that a transition skips is read with the offset before the
 * transition.
 */
export function fromWallTime(
  { offsetAt }: Zone,
  wall: number,
  occurrence: Occurrence = "first",
): number {
  const [before, after] = [offsetAt(wall - DAY), offsetAt(wall + DAY)];
  const valid = [before, after].filter((offset) => offsetAt(wall - offset) === offset);
  return wall - (valid.at(occurrence === "first" ? 0 : -1) ?? before);
}
