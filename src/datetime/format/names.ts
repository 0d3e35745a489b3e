import { BoundedCache } from "../../base/bounded-cache.js";
import { invalidArgument } from "../../base/error.js";
import { forIntl, type LocaleTag } from "../../locale/tag.js";
import type { Calendar, Month } from "../calendar/calendar.js";
import { habitsOf } from "../habits.js";
import { DAY, dayOnWeekday, HOUR, MINUTE } from "../units.js";
import { digitsOf, nativeSystem } from "./digits.js";
import { alternativesTo, showsWeekYear } from "./week-year.js";

export type Width = "narrow" | "short" | "long";
/** Many languages inflect a name in a date, and not where it stands alone. */
export type NameUsage = "in-date" | "alone";
type Options = Intl.DateTimeFormatOptions;

const NARROW_SPACE = "\u202f";

/** The cache is small, because each entry holds Intl objects of tens of kilobytes. */
const cache = /* @__PURE__ */ new BoundedCache<Names>(64);

export function namesFor(
  tag: LocaleTag,
  calendar: Calendar,
  useNative: boolean | undefined,
): Names {
  const key = `${tag.spec} ${calendar.name} ${useNative}`;
  return cache.get(key) ?? cache.set(key, new Names(tag, calendar, useNative));
}

/** Whether a text has a letter. Callers share this pattern, because `\p{L}` is slow to compile. */
export function isWord(text: string): boolean {
  return /\p{L}/u.test(text);
}

/** A locale's words and digits for one calendar, from Intl. */
export class Names {
  /** `undefined` for ASCII digits. */
  readonly digits: string[] | undefined;
  readonly numberingSystem: string;
  readonly clock: "12" | "24";
  /** The templates that have been derived, by request. */
  readonly templates = new Map<string, string>();
  readonly #formats = new Map<string, Intl.DateTimeFormat>();

  constructor(
    readonly tag: LocaleTag,
    readonly calendar: Calendar,
    useNative: boolean | undefined,
  ) {
    const habits = habitsOf(tag);
    this.clock = habits.clock;
    if (useNative === undefined) this.numberingSystem = habits.numberingSystem;
    else this.numberingSystem = useNative ? nativeSystem(tag) : "latn";
    this.digits = this.numberingSystem === "latn" ? undefined : digitsOf(this.numberingSystem);
  }

  /** A format of wall times, which are given to it as if they were in UTC. */
  intl(options: Options): Intl.DateTimeFormat {
    const key = JSON.stringify(options);
    const format = this.#formats.get(key) ?? this.#formatWithoutWeekYear(options);
    this.#formats.set(key, format);
    return format;
  }

  /** The format for these options, or the nearest one without the mistake that week-year.ts describes. */
  #formatWithoutWeekYear(options: Options): Intl.DateTimeFormat {
    const { intlId } = this.calendar;
    if (!options.dateStyle && !options.year && !options.era) return this.#create(options, intlId);
    // The other calendars share their patterns with the Buddhist one, where the mistake shows.
    const witness = intlId === "gregory" ? intlId : "buddhist";
    for (const candidate of alternativesTo(options)) {
      const format = this.#create(candidate, witness);
      if (showsWeekYear(format, this.digits)) continue;
      return witness === intlId ? format : this.#create(candidate, intlId);
    }
    throw invalidArgument("locale", "one for which Intl prints the right year", this.tag.spec);
  }

  /**
   * The locale's default calendar and digits are not passed: naming them makes ICU load the locale
   * again.
   */
  #create(options: Options, calendar: string): Intl.DateTimeFormat {
    const { tag, numberingSystem } = this;
    const habits = habitsOf(tag);
    return new Intl.DateTimeFormat(forIntl(tag.spec), {
      ...options,
      calendar: calendar === habits.calendar ? undefined : calendar,
      numberingSystem: numberingSystem === habits.numberingSystem ? undefined : numberingSystem,
      timeZone: "UTC",
    });
  }

  part(type: string, options: Options, wall: number): string {
    return this.partsOf(options, wall).find((part) => part.type === type)?.value ?? "";
  }

  /**
   * The parts, with the spaces that `format` prints. In V8, `formatToParts` has narrow no-break
   * spaces where `format` has plain ones.
   */
  partsOf(options: Options, wall: number): Intl.DateTimeFormatPart[] {
    const format = this.intl(options);
    const parts = format.formatToParts(wall);
    const hasNarrowSpace = parts.some(({ value }) => value.includes(NARROW_SPACE));
    if (hasNarrowSpace && !format.format(wall).includes(NARROW_SPACE)) {
      for (const part of parts) part.value = part.value.replaceAll(NARROW_SPACE, " ");
    }
    return parts;
  }

  month({ namedOn }: Month, width: Width, usage: NameUsage): string {
    const wall = namedOn * DAY;
    if (usage === "alone") return this.#monthAlone(width, wall);
    const contexts: Options[] = [{ month: width, day: "numeric" }];
    if (width !== "narrow") contexts.unshift({ dateStyle: width === "long" ? "long" : "medium" });
    for (const options of contexts) {
      const name = this.part("month", options, wall);
      if (isWord(name)) return name;
    }
    // Where a date has the month as a number, as in 3月10日, the name is the month on its own.
    return this.#monthAlone(width, wall);
  }

  /** Greek names a month on its own in the genitive, and has the nominative only beside a year. */
  #monthAlone(width: Width, wall: number): string {
    const withYear =
      this.tag.language === "el" && this.part("month", { month: width, year: "numeric" }, wall);
    return withYear || this.intl({ month: width }).format(wall);
  }

  weekday(weekday: number, width: Width, usage: NameUsage): string {
    const inDate: Options =
      width === "long" ? { dateStyle: "full" } : { weekday: width, month: "short", day: "numeric" };
    const wall = dayOnWeekday(weekday) * DAY;
    return (
      (usage === "in-date" && this.part("weekday", inDate, wall)) ||
      this.part("weekday", { weekday: width }, wall)
    );
  }

  /** AM or PM. Taiwan's usual pattern has finer periods, but these two hours have the plain words. */
  meridiem(half: "am" | "pm"): string {
    return this.part(
      "dayPeriod",
      { hour: "numeric", hourCycle: "h12" },
      (half === "am" ? 10 : 15) * HOUR,
    );
  }

  /** A part of the day in words, such as "in the morning". */
  dayPeriod(hour: number, minute: number): string {
    return this.part(
      "dayPeriod",
      { hour: "numeric", minute: "numeric", hourCycle: "h12", dayPeriod: "short" },
      hour * HOUR + minute * MINUTE,
    );
  }
}
