import { invalidArgument } from "../../base/error.js";
import { isLocalizedText } from "../../base/text.js";
import { type PerLocale, perLocale } from "./per-locale.js";
import type { Format } from "../tree/tree.js";

const DAY = "\\d{4}-\\d\\d-\\d\\d";
const CLOCK = "\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?";
const OFFSET = "Z|[+-]\\d\\d(?::?\\d\\d)?";
const ISO_8601 = /* @__PURE__ */ new RegExp(`^(${DAY})(?:[T ](${CLOCK})(${OFFSET})?)?$`, "i");

/**
 * A style given as options of `Intl.DateTimeFormat`. It throws at once if `Intl` refuses them.
 *
 * An ISO 8601 string with no offset names a day or a time of day, not an instant, so it is shown as
 * it is written in every zone: a birthday does not move.
 */
export function intlDateFormat(given: Intl.DateTimeFormatOptions): Format {
  const options = { ...given };
  const formatterIn = (fixedZone?: string): PerLocale<Intl.DateTimeFormat> =>
    perLocale(
      `date ${fixedZone} ${JSON.stringify(options)}`,
      (locale, zone) =>
        new Intl.DateTimeFormat(locale, { ...options, timeZone: fixedZone ?? zone }),
    );
  const formatterFor = formatterIn(options.timeZone);
  const zonelessFormatterFor = formatterIn("UTC");
  const namesZone = options.timeZoneName || /long|full/.test(options.timeStyle ?? "");
  formatterFor(); // Checks the options.

  return {
    write(value, context, name) {
      const { time, isZoneless } = readDate(isLocalizedText(value) ? value.toString() : value);
      const refuse = (expected: string): never => {
        throw invalidArgument(`the value of {${name}}`, expected, value);
      };
      if (Number.isNaN(time)) refuse("a valid Date, milliseconds or an ISO 8601 date");
      if (isZoneless && namesZone) refuse("a time with a UTC offset, to show its zone");
      return (isZoneless ? zonelessFormatterFor : formatterFor)(context).format(time);
    },
  };
}

function readDate(value: unknown): { time: number; isZoneless?: boolean } {
  if (typeof value === "string") return readIsoDate(value);
  const { epochMilliseconds = value } = Object(value) as { epochMilliseconds?: unknown };
  const isInstant = epochMilliseconds instanceof Date || typeof epochMilliseconds === "number";
  return { time: new Date(isInstant ? epochMilliseconds : NaN).getTime() };
}

function readIsoDate(text: string): { time: number; isZoneless?: boolean } {
  const [, day, clock = "00:00", offset] = ISO_8601.exec(text) ?? [];
  // `Date` would read 30 February as a day in March.
  const exists = day && new Date(day).getUTCDate() === Number(day.slice(-2));
  const zone = (offset ?? "Z")
    .toUpperCase()
    .replace(/(\d\d):?(.*)/, (_, hours, minutes) => `${hours}:${minutes || "00"}`);
  return { time: exists ? Date.parse(`${day}T${clock}${zone}`) : NaN, isZoneless: !offset };
}
