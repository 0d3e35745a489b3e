import { intlDateFormat } from "../../../formats/intl-date.js";
import { perLocale } from "../../../formats/per-locale.js";
import type { Format, FormatContext } from "../../../tree/tree.js";
import { dateFieldName } from "./names.js";

/** Literal text, or a field. */
export type DatePatternPart = string | [letter: string, width: number];

const DAY_LENGTH = 86_400_000;

/** A custom pattern of Dart's `DateFormat`, such as `EEE, d MMM yyyy`. */
export function flutterDatePatternFormat(parts: DatePatternPart[]): Format {
  const wallClockOf = wallClockReader();
  const digitsFor = perLocale("flutter digits", (locale) => {
    const numbers = new Intl.NumberFormat(locale);
    return Array.from({ length: 10 }, (_, digit) => numbers.format(digit));
  });
  return {
    write(value, context, name) {
      const date = wallClockOf(value, context, name);
      const digits = digitsFor(context);
      const writeField = (letter: string, width: number): string =>
        dateFieldName(letter, width, date, context.locale) ??
        fieldDigits(letter, width, date).replace(/\d/g, (digit) => digits[Number(digit)]);
      return parts.map((part) => (typeof part === "string" ? part : writeField(...part))).join("");
    },
  };
}

/** Reads a value as a `Date` whose UTC fields are those of a clock in the reader's zone. */
function wallClockReader(): (value: unknown, context: FormatContext, name: string) => Date {
  const allFields = intlDateFormat({
    era: "short",
    year: "numeric",
    month: "numeric",
    day: "numeric",
    hour: "numeric",
    minute: "numeric",
    second: "numeric",
    fractionalSecondDigits: 3,
    hourCycle: "h23",
  });
  return (value, context, name) => {
    const text = allFields.write(value, { ...context, locale: "en-US" }, name);
    const [month, day, year, hour, minute, second, millisecond] = Array.from(
      text.matchAll(/\d+/g),
      Number,
    );
    const date = new Date(Date.UTC(1970, 0, 1, hour, minute, second, millisecond));
    date.setUTCFullYear(text.includes("B") ? 1 - year : year, month - 1, day);
    return date;
  };
}

function fieldDigits(letter: string, width: number, date: Date): string {
  const padded = (number: number, length = width): string => `${number}`.padStart(length, "0");
  const hour = date.getUTCHours();
  switch (letter) {
    case "y":
      return padded(Math.abs(date.getUTCFullYear()) % (width === 2 ? 100 : Infinity));
    case "Q":
      return padded(Math.floor(date.getUTCMonth() / 3) + 1);
    case "M":
    case "L":
      return padded(date.getUTCMonth() + 1);
    case "d":
      return padded(date.getUTCDate());
    case "c":
      // In Dart this is the day of the month, not of the week.
      return padded(date.getUTCDate(), 1);
    case "D":
      return padded((date.getTime() - new Date(date).setUTCMonth(0, 0)) / DAY_LENGTH);
    case "H":
      return padded(hour);
    case "k":
      return padded(hour || 24);
    case "K":
      return padded(hour % 12);
    case "h":
      return padded(hour % 12 || 12);
    case "m":
      return padded(date.getUTCMinutes());
    case "s":
      return padded(date.getUTCSeconds());
    case "S":
      return padded(date.getUTCMilliseconds(), 3).padEnd(width, "0");
    default:
      // Dart writes nothing for a zone.
      return "";
  }
}
