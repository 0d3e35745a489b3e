import { perLocale } from "../../../formats/per-locale.js";

const NAME_WIDTHS = { 3: "short", 4: "long", 5: "narrow" } as const;

type Options = Intl.DateTimeFormatOptions;

/**
 * The name, such as a month's, that a pattern field shows for a UTC date. `undefined` for a numeric
 * field.
 */
export function dateFieldName(
  letter: string,
  width: number,
  date: Date,
  locale: string,
): string | undefined {
  const formatter = (options: Options): Intl.DateTimeFormat =>
    perLocale(
      `flutter names ${JSON.stringify(options)}`,
      (tag) => new Intl.DateTimeFormat(tag, { ...options, calendar: "gregory", timeZone: "UTC" }),
    )({ locale, timeZone: undefined });
  const alone = (options: Options): string => formatter(options).format(date);
  const within = (options: Options, wanted: string): string =>
    formatter(options)
      .formatToParts(date)
      .find(({ type }) => type === wanted)?.value ?? "";
  const form = (NAME_WIDTHS as Partial<Record<number, "short" | "long" | "narrow">>)[width];

  switch (letter) {
    case "G":
      return within({ era: width < 4 ? "short" : "long", year: "numeric" }, "era");
    case "a":
      return within({ hour: "numeric", hourCycle: "h12" }, "dayPeriod");
    case "E":
      return within({ weekday: form ?? "short", month: "long", day: "numeric" }, "weekday");
    case "c":
      return form && alone({ weekday: form });
    case "L":
      return form && alone({ month: form });
    case "M": {
      if (!form) return undefined;
      // A month's name may be inflected beside a day. If the locale uses a number there, the
      // standalone name is used.
      const name = within({ month: form, day: "numeric" }, "month");
      return /\p{L}/u.test(name) ? name : alone({ month: form });
    }
    default:
      return undefined;
  }
}
