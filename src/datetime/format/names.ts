import { BoundedCache } from "../../base/bounded-cache.js";
import { forIntl, type Tag } from "../../locale/tag.js";
import type { Calendar, Month } from "../calendar/calendar.js";
import { DAY, HOUR, MINUTE } from "../units.js";
import { withoutWeekYear } from "./week-year.js";

export type Width = "narrow" | "short" | "long";
type Options = Intl.DateTimeFormatOptions;

/** The numbering systems that are not simply their script's code. */
const NATIVE_DIGITS: Partial<Record<string, string>> = {
  fa: "arabext",
  ur: "arabext",
  ps: "arabext",
  ta: "tamldec",
  zh: "hanidec",
};

/** Few, because each holds Intl objects of tens of kilobytes. */
const cache = /* @__PURE__ */ new BoundedCache<Names>(64);

export function namesFor(tag: Tag, calendar: Calendar, useNative: boolean | undefined): Names {
  const key = `${tag.spec} ${calendar.name} ${useNative}`;
  return cache.get(key) ?? cache.set(key, new Names(tag, calendar, useNative));
}

/** A locale's words and digits for one calendar, from Intl. */
export class Names {
  /** `undefined` for ASCII digits. */
  readonly digits: string[] | undefined;
  readonly numberingSystem: string;
  readonly clock: "12" | "24";
  /** Templates that have been derived, by what was asked for. */
  readonly templates = new Map<string, string>();
  readonly #formats = new Map<string, Intl.DateTimeFormat>();

  constructor(
    readonly tag: Tag,
    readonly calendar: Calendar,
    useNative: boolean | undefined,
  ) {
    const native = (): string =>
      NATIVE_DIGITS[tag.language] ??
      new Intl.Locale(forIntl(tag)).maximize().script?.toLowerCase() ??
      "latn";
    const numberingSystem = useNative === undefined ? undefined : useNative ? native() : "latn";
    const resolved = new Intl.DateTimeFormat(forIntl(tag), {
      hour: "numeric",
      numberingSystem,
    }).resolvedOptions();
    this.numberingSystem = resolved.numberingSystem;
    this.clock = resolved.hour12 ? "12" : "24";
    const numbers = new Intl.NumberFormat(`en-u-nu-${this.numberingSystem}`);
    this.digits =
      this.numberingSystem === "latn"
        ? undefined
        : Array.from({ length: 10 }, (_, digit) => numbers.format(digit));
  }

  /** A format of wall times, which are given to it as if they were in UTC. */
  intl(options: Options): Intl.DateTimeFormat {
    const key = JSON.stringify(options);
    const { tag, calendar, numberingSystem } = this;
    const format =
      this.#formats.get(key) ??
      new Intl.DateTimeFormat(forIntl(tag), {
        ...withoutWeekYear(options, tag, calendar),
        calendar: calendar.intlId,
        numberingSystem,
        timeZone: "UTC",
      });
    this.#formats.set(key, format);
    return format;
  }

  part(type: string, options: Options, wall: number): string {
    return this.partsOf(options, wall).find((part) => part.type === type)?.value ?? "";
  }

  /** Cut from what `format` prints, as that has plain spaces where the parts have narrow ones. */
  partsOf(options: Options, wall: number): Intl.DateTimeFormatPart[] {
    const format = this.intl(options);
    const printed = format.format(wall);
    let offset = 0;
    return format
      .formatToParts(wall)
      .map(({ type, value }) => ({ type, value: printed.slice(offset, (offset += value.length)) }));
  }

  /** Many languages inflect a month's name beside a day. */
  month({ namedOn }: Month, width: Width, isAlone: boolean): string {
    const wall = namedOn * DAY;
    const contexts: Options[] = isAlone
      ? []
      : [{ dateStyle: width === "long" ? "long" : "medium" }, { month: width, day: "numeric" }];
    // Where a date has the month as a number, as in 3月10日, the name is the month on its own.
    const inDate = contexts
      .slice(width === "narrow" ? 1 : 0)
      .map((options) => this.part("month", options, wall));
    return inDate.find((name) => /\p{L}/u.test(name)) ?? this.#monthAlone(width, wall);
  }

  /** Greek names a month on its own in the genitive, and has the nominative only beside a year. */
  #monthAlone(width: Width, wall: number): string {
    const withYear =
      this.tag.language === "el" && this.part("month", { month: width, year: "numeric" }, wall);
    return withYear || this.intl({ month: width }).format(wall);
  }

  weekday(weekday: number, width: Width, isAlone: boolean): string {
    const inDate: Options =
      width === "long" ? { dateStyle: "full" } : { weekday: width, month: "short", day: "numeric" };
    const wall = (weekday + 3) * DAY;
    return (
      (!isAlone && this.part("weekday", inDate, wall)) ||
      this.part("weekday", { weekday: width }, wall)
    );
  }

  /** AM or PM. Taiwan's usual pattern has finer periods, but these two hours have the plain words. */
  meridiem(isAfternoon: boolean): string {
    return this.part(
      "dayPeriod",
      { hour: "numeric", hourCycle: "h12" },
      (isAfternoon ? 15 : 10) * HOUR,
    );
  }

  dayPeriod(hour: number, isOnTheHour: boolean): string {
    return this.part(
      "dayPeriod",
      { hour: "numeric", minute: "numeric", hourCycle: "h12", dayPeriod: "short" },
      hour * HOUR + (isOnTheHour ? 0 : MINUTE),
    );
  }
}
