// `input/` turns every kind of date that the API accepts into an instant. instant.ts tells the
// kinds apart, and the other files each read one.
//
// `{ ...date, day: 11 }` has both the parts and the instant of a date from `DateFactory`. The parts
// count only if one of them was changed, so such a date carries its original parts.
import { type DateComponents, PARTS } from "./parts.js";

/** A symbol, which spreading copies and JSON omits. It is registered so that ESM and CJS share it. */
export const ORIGINAL = /* @__PURE__ */ Symbol.for("istring.date.original");

export interface OriginalDate extends DateComponents {
  offset: number;
}

const EDITABLE = [...PARTS, "leapMonth", "dst"] as const;

export function originalOf(date: object): OriginalDate | undefined {
  return (date as { [ORIGINAL]?: OriginalDate })[ORIGINAL];
}

export function isEditedCopy(date: DateComponents): boolean {
  const original = originalOf(date);
  return original !== undefined && EDITABLE.some((part) => date[part] !== original[part]);
}

/**
 * In `{ ...date, timeZone }` the new `timeZone` must win over the copied `timezone`, and likewise
 * `calendar` over `type`.
 */
export function withOverrides<Given extends DateComponents>(date: Given): Given {
  const original = originalOf(date);
  if (!original || (date.timeZone == null && date.calendar == null)) return date;
  const { timezone, timeZone = timezone, type, calendar = type } = date;
  return {
    ...date,
    timezone: timezone === original.timezone ? timeZone : timezone,
    type: type === original.type ? calendar : type,
  };
}
