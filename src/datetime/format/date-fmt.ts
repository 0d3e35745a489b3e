import { oneOf, toOptions } from "../../base/arguments.js";
import type { LocaleLike } from "../../base/locale-like.js";
import { type TextLike, toText } from "../../base/text.js";
import { Locale } from "../../locale/locale.js";
import { forIntl, tagOfName } from "../../locale/tag.js";
import { type CalendarName, chooseCalendar } from "../calendar/calendars.js";
import { type DateLike, toInstant } from "../input/instant.js";
import { type FieldWriter, type Moment, toMoment } from "../moment.js";
import { type Ready, whenReady } from "../ready.js";
import { TimeZone } from "../time-zone.js";
import { DAY, dayOnWeekday, HOUR } from "../units.js";
import { chooseZone, zoneOption } from "../zone/zone.js";
import { compile } from "./compile.js";
import { type FieldContext, fieldOf } from "./fields.js";
import { type MeridiemRange, meridiemRanges } from "./meridiems.js";
import { namesFor } from "./names.js";
import { type DateLength, LENGTHS, toComponents } from "./options.js";
import { componentOrder, type Request, templateFor } from "./patterns.js";
import { relativeFormat } from "./relative.js";
import { withClock } from "./tokens.js";

/** Options of {@link DateFmt}. */
export interface DateFmtOptions extends Ready<DateFmt> {
  /** The default is the default locale. */
  locale?: LocaleLike;
  /** The default is the locale's. */
  calendar?: CalendarName;
  /** The default is that of `setDefaults`, else the zone of the `locale` option, else the local one. */
  timezone?: TextLike | TimeZone;
  /** Another spelling of `timezone`. */
  timeZone?: TextLike | TimeZone;
  /** The default is `"date"`. */
  type?: "date" | "time" | "datetime";
  /** The default is `"short"`. */
  length?: DateLength;
  /** Letters of `dmwy` and `n`, or an ICU skeleton for its components alone. The default is `"dmy"`. */
  date?: string;
  /** Letters of `ahmsz`, or an ICU skeleton for its components alone. The default is `"ahm"`. */
  time?: string;
  /** The default is the locale's, or with a template, the template's. */
  clock?: "12" | "24";
  /** A fixed format, in place of `type`, `length`, `date` and `time`. */
  template?: TextLike;
  /**
   * Whether to use the digits of the locale's script. By default, the locale's usual digits are
   * used.
   */
  useNative?: boolean;
  /** Which parts of the day the code `a` tells apart. */
  meridiems?: "default" | "gregorian" | "chinese" | "ethiopic";
  /** Ignored: names and patterns always come from Intl. */
  useIntl?: boolean;
}

/**
 * Formats dates and times. Make one for each purpose and keep it: it asks Intl once for each
 * pattern, name and offset, and remembers the answer.
 *
 * @example
 * new DateFmt({ locale: "de", length: "long", timezone: "UTC" }).format("2024-03-10"); // "10. März 2024"
 */
export class DateFmt {
  readonly #locale: Locale;
  readonly #context: FieldContext;
  /** If the caller gave a template, only `clock` is used. */
  readonly #request: Request;
  readonly #template: string;
  readonly #print: FieldWriter;
  /** The Ethiopian day begins at dawn. */
  readonly #clockShift: number;
  #relative: ((from: number, to: number) => string) | undefined;

  /**
   * Creates a formatter.
   *
   * @param options - What to show, and in which locale, zone and calendar. By default, a short
   *   date.
   * @throws `INVALID_ARGUMENT` for an unknown option value, zone or calendar. `SYNTAX_ERROR` for an
   *   unclosed quote in the template. `INVALID_LOCALE` for a malformed locale.
   */
  constructor(options?: DateFmtOptions) {
    const given = toOptions(options);
    const locale = new Locale(given.locale);
    this.#locale = locale;
    const names = namesFor(
      locale,
      chooseCalendar(given.calendar, locale),
      given.useNative == null ? undefined : Boolean(given.useNative),
    );
    const zone = chooseZone(zoneOption(given), given.locale === undefined ? undefined : locale);
    const style = oneOf("meridiems", given.meridiems, [
      "default",
      "gregorian",
      "chinese",
      "ethiopic",
    ]);
    const clock =
      given.clock === undefined ? undefined : oneOf("clock", String(given.clock), ["12", "24"]);

    // The type is empty with a template, which stands in for the components and the length.
    const type =
      given.template === undefined ? oneOf("type", given.type, ["date", "time", "datetime"]) : "";
    this.#request = {
      date: type.startsWith("date") ? toComponents("date", given.date ?? "dmy") : "",
      time: type.endsWith("time") ? toComponents("time", given.time ?? "ahm") : "",
      length: type ? oneOf("length", given.length, LENGTHS) : "long",
      clock: clock ?? names.clock,
    };
    const template = type ? templateFor(this.#request, names) : toText(given.template, "template");
    this.#template = clock && !type ? withClock(template, clock) : template;

    const meridiems = style === "default" ? "gregorian" : style;
    this.#context = { names, zone, meridiems };
    this.#print = compile(this.#template, this.#context);
    this.#clockShift = style === "ethiopic" && names.calendar.name === "ethiopic" ? 6 * HOUR : 0;
    whenReady(this, given);
  }

  /**
   * The parts of the day that a locale and a style of meridiems tell apart.
   *
   * @param options - The locale and the style, with the same defaults as for the constructor.
   * @throws `INVALID_ARGUMENT` for an unknown style. `INVALID_LOCALE` for a malformed locale.
   */
  static getMeridiemsRange(
    options?: Pick<DateFmtOptions, "locale" | "meridiems"> & Ready<MeridiemRange[]>,
  ): MeridiemRange[] {
    const given = toOptions(options);
    const ranges = new DateFmt({
      locale: given.locale,
      meridiems: given.meridiems,
      template: "",
    }).getMeridiemsRange();
    whenReady(ranges, given);
    return ranges;
  }

  /**
   * Whether the host has date formats for a locale.
   *
   * @param locale - A tag. If it is missing or malformed, the result is `false`.
   */
  static isIntlDateTimeAvailable(locale?: string): boolean {
    const tag = locale && tagOfName(locale);
    return Boolean(
      tag && globalThis.Intl?.DateTimeFormat?.supportedLocalesOf(forIntl(tag.spec)).length,
    );
  }

  /**
   * Formats a date in this formatter's zone and calendar.
   *
   * @param date - A date without a zone is read in the formatter's zone.
   * @throws `INVALID_ARGUMENT` for an invalid date, or one outside the calendar's range.
   */
  format(date: DateLike): string {
    return this.#print(this.#toMoment(date));
  }

  /**
   * Says how far `date` is from `reference`, as in "3 days ago".
   *
   * @param reference - The date to count from, usually now.
   * @param date - The date to describe. If it is earlier than `reference`, the phrase is about the
   *   past.
   * @throws `INVALID_ARGUMENT` for an invalid date.
   */
  formatRelative(reference: DateLike, date: DateLike): string {
    const { zone, names } = this.#context;
    const { length } = this.#request;
    this.#relative ??= relativeFormat(
      forIntl(this.#locale.spec),
      names.numberingSystem,
      length,
      zone,
    );
    return this.#relative(toInstant(reference, zone), toInstant(date, zone));
  }

  /**
   * The names of a year's months by their number, so index 0 is empty. A leap month is left out.
   *
   * @param options - `length` defaults to the formatter's, or with a template to `"full"`. `year`,
   *   or else `date`, chooses the year. The default is the current year.
   * @throws `INVALID_ARGUMENT` for an invalid length, year or date.
   */
  getMonthsOfYear(options?: {
    length?: DateLength;
    date?: DateLike;
    year?: number;
  }): (string | undefined)[] {
    const { length, date = Date.now(), year } = toOptions(options);
    const { calendar } = this.#context.names;
    // Day 2, because a clock that counts from dawn would put day 1 in the year before.
    const { months } = this.#toMoment(
      year === undefined ? date : { year, day: 2, type: calendar.name as CalendarName },
    ).year;
    const name = this.#namesAt(length, ["L", "LL", "LLL", "LLLL"]);
    const names: (string | undefined)[] = [undefined];
    for (const month of months) {
      if (!month.isLeap) names[month.number] = name(toMoment(month.start * DAY, 0, calendar));
    }
    return names;
  }

  /**
   * The names of the days of the week, from Sunday.
   *
   * @param options - `length` defaults to the formatter's, or with a template to `"full"`.
   * @throws `INVALID_ARGUMENT` for an unknown length.
   */
  getDaysOfWeek(options?: { length?: DateLength }): string[] {
    const name = this.#namesAt(toOptions(options).length, ["c", "cc", "ccc", "cccc"]);
    return Array.from({ length: 7 }, (_, weekday) =>
      name(toMoment(dayOnWeekday(weekday) * DAY, 0, this.#context.names.calendar)),
    );
  }

  /** The parts of the day that the code `a` tells apart. */
  getMeridiemsRange(): MeridiemRange[] {
    return meridiemRanges(this.#context.meridiems, this.#context.names);
  }

  /** The order of day, month and year in the locale's dates, such as `"mdy"`. */
  getDateComponentOrder(): string {
    return componentOrder(this.#context.names);
  }

  /** A template that gives the same output, with the same locale, calendar, zone and digits. */
  getTemplate(): string {
    return this.#template;
  }

  /** The formatter's locale. */
  getLocale(): Locale {
    return this.#locale;
  }

  /** The name of the formatter's calendar. */
  getCalendar(): string {
    return this.#context.names.calendar.name;
  }

  /** The formatter's zone. */
  getTimeZone(): TimeZone {
    return new TimeZone({ id: this.#context.zone.id });
  }

  /** `"date"`, `"time"` or `"datetime"`; empty with a template. */
  getType(): string {
    return (this.#request.date && "date") + (this.#request.time && "time");
  }

  /** The length; empty with a template. */
  getLength(): string {
    return this.getType() && this.#request.length;
  }

  /** The date's components in alphabetical order; empty if it shows no date, or has a template. */
  getDateComponents(): string {
    return this.#request.date;
  }

  /** The time's components in alphabetical order; empty if it shows no time, or has a template. */
  getTimeComponents(): string {
    return this.#request.time;
  }

  /** The clock that was asked for, else the locale's. */
  getClock(): "12" | "24" {
    return this.#request.clock;
  }

  /** The template. */
  toString(): string {
    return this.#template;
  }

  #toMoment(date: DateLike): Moment {
    const { zone, names } = this.#context;
    const instant = toInstant(date, zone);
    return toMoment(instant, zone.offsetAt(instant) - this.#clockShift, names.calendar);
  }

  /** The field of one of four codes, which are in the order of `LENGTHS`. */
  #namesAt(length: DateLength | undefined, codes: string[]): FieldWriter {
    const chosen = oneOf("length", length ?? (this.getLength() || "full"), LENGTHS);
    return fieldOf(codes[LENGTHS.indexOf(chosen)], this.#context) as FieldWriter;
  }
}
