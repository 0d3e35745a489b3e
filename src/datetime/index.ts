/**
 * Time zones and date formatting, on the host's `Intl`.
 *
 * @module istring/datetime
 */
export type { CalendarName } from "./calendar/calendars.js";
export { DateFactory, type DateFactoryOptions, type ZonedDate } from "./date-factory.js";
export { DateFmt, type DateFmtOptions } from "./format/date-fmt.js";
export type { MeridiemRange } from "./format/meridiems.js";
export type { DateLength } from "./format/options.js";
export type { DateLike } from "./input/instant.js";
export type { DateComponents } from "./input/parts.js";
export type { Ready } from "./ready.js";
export type { Offset } from "./zone/offsets.js";
export { TimeZone, type TimeZoneOptions } from "./time-zone.js";
