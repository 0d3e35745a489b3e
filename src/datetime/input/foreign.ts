/** The members by which the dates of other libraries and realms are recognized. */
export interface ForeignDate {
  /** Luxon. */
  toJSDate?(): Date;
  /** Day.js and Moment. */
  toDate?(): Date;
  /** ilib. */
  getTimeExtended?(): number;
  /** A `Date`. */
  getTime?(): number;
  /** Day.js and Moment, in minutes. */
  utcOffset?(): number;
  /** Luxon, in minutes. */
  offset?: unknown;
  /** Temporal's dates, whose parts are counted otherwise than ours outside the ISO calendar. */
  calendarId?: unknown;
}

/** Whether it is a value of Luxon, Day.js or Moment, which wrap a `Date`. */
export function isWrappedDate(date: ForeignDate): boolean {
  return typeof (date.toJSDate ?? date.toDate) === "function";
}

export function foreignInstant(date: ForeignDate): number | undefined {
  if (isWrappedDate(date)) return Number(date.toJSDate?.() ?? date.toDate?.());
  const method = date.getTimeExtended ?? date.getTime;
  return typeof method === "function" ? method.call(date) : undefined;
}

/** Temporal has `calendarId` as a getter on the prototype, which a plain record has not. */
export function isTemporalDate(date: ForeignDate): boolean {
  return typeof date.calendarId === "string" && !Object.hasOwn(date, "calendarId");
}

/** A wrapped date's offset from UTC, in minutes. */
export function wrappedOffset(date: ForeignDate): number {
  return Number(date.utcOffset?.() ?? date.offset ?? 0);
}
