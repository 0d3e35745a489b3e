import { oneOf, toOptions } from "../base/arguments.js";
import { invalidArgument } from "../base/error.js";
import type { LocaleLike } from "../base/locale-like.js";
import { type TextLike, toText } from "../base/text.js";
import { isKnownZone } from "../locale/defaults.js";
import { tagOrDefault } from "../locale/settings.js";
import { type DateLike, toInstant, toWallTime } from "./input/instant.js";
import { type DateComponents, occurrenceOf } from "./input/parts.js";
import { type Ready, whenReady } from "./ready.js";
import { DAY, MINUTE } from "./units.js";
import { zoneEntries } from "./zone/directory.js";
import { type Offset, toOffset, toOffsetString, toRfc822 } from "./zone/offsets.js";
import { CELL_LENGTH, zoneNames } from "./zone/transitions.js";
import {
  abbreviationAt,
  chooseZone,
  fixedZone,
  fromWallTime,
  savingAt,
  type Zone,
  zoneOption,
} from "./zone/zone.js";

/** Options of {@link TimeZone}. With neither `id` nor `offset`, it is the default zone, else the locale's. */
export interface TimeZoneOptions extends Ready<TimeZone> {
  /** An IANA name or alias, `"local"`, or an offset such as `UTC-0700`. */
  id?: TextLike;
  /** Another name for `id`, so that a formatter's options serve here too. */
  timezone?: TextLike;
  /** Another spelling of `timezone`. */
  timeZone?: TextLike;
  /** A fixed offset in minutes; west is negative. */
  offset?: number | string;
  /** The default is the default locale. */
  locale?: LocaleLike;
}

/**
 * A time zone, with its history. Where a method's date is left out, it is now.
 *
 * @example
 * new TimeZone({ id: "Europe/London" }).getDisplayName("2024-07-01"); // "BST"
 */
export class TimeZone {
  readonly #zone: Zone;

  /**
   * Creates a time zone.
   *
   * @param options - The zone's id or a fixed offset.
   * @throws `INVALID_ARGUMENT` if the host does not know the zone, or the offset is invalid.
   *   `INVALID_LOCALE` for a malformed locale.
   */
  constructor(options?: TimeZoneOptions) {
    const given = toOptions(options);
    const { offset, locale } = given;
    const id = given.id === undefined && offset === undefined ? zoneOption(given) : given.id;
    this.#zone =
      id === undefined && offset !== undefined
        ? fixedZone(toMinutes(offset) * MINUTE)
        : chooseZone(id, tagOrDefault(locale));
    whenReady(this, given);
  }

  /**
   * Lists the ids of time zones.
   *
   * @param country - An ISO 3166 code. Without it, the list has `"local"` and every zone and alias
   *   that the host knows.
   * @param sync - If false, `onLoad` is called later. The list is returned at once in any case.
   * @param onLoad - Called with the list.
   * @throws `INVALID_ARGUMENT` if `country` is not a string.
   */
  static getAvailableIds(
    country?: TextLike,
    sync?: boolean,
    onLoad?: (ids: string[]) => void,
  ): string[] {
    const code = country ? toText(country, "country").toUpperCase() : "";
    const entries = zoneEntries().filter(
      (entry) => (!code || entry.country === code) && isKnownZone(entry.ids[0]),
    );
    const ids = code
      ? entries.map((entry) => entry.ids[0]).sort()
      : ["local", ...entries.flatMap((entry) => entry.ids).sort()];
    whenReady(ids, { sync, onLoad });
    return ids;
  }

  /** The id as it was given; for a fixed offset, its RFC 822 name. */
  getId(): string {
    return this.#zone.id;
  }

  /** The ISO 3166 code of the zone's country, if it has one. */
  getCountry(): string | undefined {
    return this.#zone.entry?.country;
  }

  /**
   * The zone's name at a date.
   *
   * @param date - The default is now. A date without a zone is read in this zone.
   * @param style - `"standard"` (the default) gives `PDT`, `"rfc822"` gives `UTC-0700`, and
   *   `"long"` gives `Pacific Daylight Time`. The local zone and fixed offsets always use
   *   `"rfc822"`.
   * @throws `INVALID_ARGUMENT` for an invalid date or an unknown style.
   */
  getDisplayName(date?: DateLike | null, style?: "standard" | "rfc822" | "long"): string {
    const zone = this.#zone;
    const instant = this.#toInstant(date);
    const chosen = oneOf("style", style, ["standard", "rfc822", "long"]);
    if (chosen === "standard") return abbreviationAt(zone, instant);
    if (chosen === "rfc822" || !zone.isNamed) return toRfc822(zone.offsetAt(instant));
    return zoneNames(zone.id, "long")(instant);
  }

  /**
   * The offset from UTC at a date, as `{ h: -2, m: 30 }`.
   *
   * @param date - The default is now. A date without a zone is read in this zone.
   * @throws `INVALID_ARGUMENT` for an invalid date.
   */
  getOffset(date?: DateLike | null): Offset {
    return toOffset(this.getOffsetMillis(date));
  }

  /**
   * The offset from UTC at a date, in milliseconds.
   *
   * @param date - The default is now. A date without a zone is read in this zone.
   * @throws `INVALID_ARGUMENT` for an invalid date.
   */
  getOffsetMillis(date?: DateLike | null): number {
    return this.#zone.offsetAt(this.#toInstant(date));
  }

  /**
   * The offset from UTC at a date, as `"-7:0"`.
   *
   * @param date - The default is now. A date without a zone is read in this zone.
   * @throws `INVALID_ARGUMENT` for an invalid date.
   */
  getOffsetStr(date?: DateLike | null): string {
    return toOffsetString(this.getOffsetMillis(date));
  }

  /**
   * The offset of standard time at a date, as `{ h: -3, m: 30 }`.
   *
   * @param date - The default is now. A date without a zone is read in this zone.
   * @throws `INVALID_ARGUMENT` for an invalid date.
   */
  getRawOffset(date?: DateLike | null): Offset {
    return toOffset(this.getRawOffsetMillis(date));
  }

  /**
   * The offset of standard time at a date, in milliseconds.
   *
   * @param date - The default is now. A date without a zone is read in this zone.
   * @throws `INVALID_ARGUMENT` for an invalid date.
   */
  getRawOffsetMillis(date?: DateLike | null): number {
    const instant = this.#toInstant(date);
    return this.#zone.offsetAt(instant) - savingAt(this.#zone, instant);
  }

  /**
   * The offset of standard time at a date, as `"-8:0"`.
   *
   * @param date - The default is now. A date without a zone is read in this zone.
   * @throws `INVALID_ARGUMENT` for an invalid date.
   */
  getRawOffsetStr(date?: DateLike | null): string {
    return toOffsetString(this.getRawOffsetMillis(date));
  }

  /**
   * How far daylight time moves the clock in the year that follows a date, as `{ h: 0, m: 30 }`.
   *
   * @param date - The default is now. A date without a zone is read in this zone.
   * @throws `INVALID_ARGUMENT` for an invalid date.
   */
  getDSTSavings(date?: DateLike | null): Offset {
    return toOffset(this.#savingInYearFrom(this.#toInstant(date)));
  }

  /**
   * Like {@link getDSTSavings}, as a string such as `"0:30"`.
   *
   * @param date - The default is now. A date without a zone is read in this zone.
   * @throws `INVALID_ARGUMENT` for an invalid date.
   */
  getDSTSavingsStr(date?: DateLike | null): string {
    return toOffsetString(this.#savingInYearFrom(this.#toInstant(date)));
  }

  /**
   * Whether daylight time is in force at a date.
   *
   * @param date - The default is now. A date without a zone is read in this zone.
   * @param wallTime - If true, the time on the date's own clock is read as a time in this zone.
   *   That is the date's parts if it has them, and otherwise its time in its own zone or in UTC.
   * @throws `INVALID_ARGUMENT` for an invalid date.
   */
  inDaylightTime(date?: DateLike | null, wallTime?: boolean): boolean {
    if (!wallTime || date == null) return savingAt(this.#zone, this.#toInstant(date)) > 0;
    const instant = fromWallTime(
      this.#zone,
      toWallTime(date),
      occurrenceOf(date as DateComponents),
    );
    return savingAt(this.#zone, instant) > 0;
  }

  /**
   * Whether the zone has daylight time in a year.
   *
   * @param year - A Gregorian year. The default is the current year.
   * @throws `INVALID_ARGUMENT` if `year` is not a whole number from -270,000 to 275,000.
   */
  useDaylightTime(year?: number): boolean {
    const start = toInstant({ year: year ?? new Date().getUTCFullYear() }, this.#zone);
    return this.#savingInYearFrom(start) > 0;
  }

  /** The id. */
  toString(): string {
    return this.#zone.id;
  }

  #toInstant(date: DateLike | null | undefined): number {
    return date == null ? Date.now() : toInstant(date, this.#zone);
  }

  #savingInYearFrom(start: number): number {
    let most = 0;
    for (let instant = start; instant < start + 365 * DAY; instant += CELL_LENGTH) {
      most = Math.max(most, savingAt(this.#zone, instant));
    }
    return most;
  }
}

function toMinutes(offset: number | string): number {
  const minutes = typeof offset === "string" && offset ? Number(offset) : (offset as number);
  // Adding 0 turns -0 into 0.
  if (Number.isInteger(minutes) && Math.abs(minutes) < 24 * 60) return minutes + 0;
  throw invalidArgument("offset", "whole minutes, less than a day", offset);
}
