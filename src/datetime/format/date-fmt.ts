import { oneOf, toOptions } from "../../base/arguments.js";
import { toText } from "../../base/text.js";
import { Locale } from "../../locale/locale.js";
import { forIntl, tagOfName } from "../../locale/tag.js";
import { type CalendarName, chooseCalendar } from "../calendar/calendars.js";
import { type DateLike, toInstant } from "../instant.js";
import { type Moment, toMoment } from "../moment.js";
import { type Ready, whenReady } from "../ready.js";
import { TimeZone } from "../time-zone.js";
import { DAY, HOUR } from "../units.js";
import { chooseZone } from "../zone/zone.js";
import { type Field, type FieldContext, fieldOf } from "./fields.js";
import { type MeridiemRange, meridiemRanges } from "./meridiems.js";
import { namesFor } from "./names.js";
import { type DateFmtOptions, type DateLength, LENGTHS, toComponents } from "./options.js";
import { type Request, templateFor } from "./patterns.js";
import { formatDistance } from "./relative.js";
import { tokenize, withClock } from "./tokens.js";

/**
 * Formats dates and times. Make one for each purpose and keep it: it does its work once, and then
 * formats without calling Intl.
 *
 * @example
 * new DateFmt({ locale: "de", length: "long", timezone: "UTC" }).format("2024-03-10"); // "10. März 2024"
 */
export class DateFmt {
  readonly #locale: Locale;
  readonly #context: FieldContext;
  /** With a template of the caller's, only the clock counts. */
  readonly #request: Request;
  readonly #template: string;
  readonly #parts: (string | Field)[];
  /** The Ethiopian day begins at dawn. */
  readonly #clockShift: number;
  #relative: Intl.RelativeTimeFormat | undefined;

  /** Throws on an unknown option value, zone or calendar, and on an unclosed quote. */
  constructor(options?: DateFmtOptions) {
    const given = toOptions(options);
    const locale = (this.#locale = new Locale(given.locale));
    const names = namesFor(
      locale,
      chooseCalendar(given.calendar, locale),
      given.useNative == null ? undefined : Boolean(given.useNative),
    );
    const zone = chooseZone(given.timezone, given.locale === undefined ? undefined : locale);
    const style = oneOf("meridiems", given.meridiems, [
      "default",
      "gregorian",
      "chinese",
      "ethiopic",
    ]);
    const clock =
      given.clock === undefined ? undefined : oneOf("clock", String(given.clock), ["12", "24"]);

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

    const tokens = tokenize(this.#template);
    const hasEra = tokens.some((token) => "code" in token && token.code === "G");
    this.#context = { names, zone, hasEra, meridiems: style === "default" ? "gregorian" : style };
    const fields = new Map<string, string | Field>();
    this.#parts = tokens.map((token) => {
      if ("text" in token) return token.text;
      // As in ilib, letters that are no code are text.
      if (!fields.has(token.code))
        fields.set(token.code, fieldOf(token.code, this.#context) ?? token.code);
      return fields.get(token.code) as string | Field;
    });
    this.#clockShift = style === "ethiopic" && names.calendar.name === "ethiopic" ? 6 * HOUR : 0;
    whenReady(this, given);
  }

  /** The parts of the day that a locale and a style of meridiems tell apart. */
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

  /** Whether the host has date formats for a locale. */
  static isIntlDateTimeAvailable(locale?: string): boolean {
    const tag = locale && tagOfName(locale);
    return Boolean(tag && globalThis.Intl?.DateTimeFormat?.supportedLocalesOf(forIntl(tag)).length);
  }

  /** Formats a date in this formatter's zone and calendar. A date that names no zone is in that zone. */
  format(date: DateLike): string {
    const moment = this.#toMoment(date);
    let result = "";
    for (const part of this.#parts) result += typeof part === "string" ? part : part(moment);
    return result;
  }

  /** Says how far `date` is from `reference`, as in "3 days ago". */
  formatRelative(reference: DateLike, date: DateLike): string {
    const { zone, names } = this.#context;
    const { length } = this.#request;
    const style = length === "short" ? "narrow" : length === "medium" ? "short" : "long";
    this.#relative ??= new Intl.RelativeTimeFormat(forIntl(this.#locale), {
      style,
      numberingSystem: names.numberingSystem,
    } as object);
    return formatDistance(toInstant(date, zone) - toInstant(reference, zone), this.#relative);
  }

  /** The names of a year's months by their number, so index 0 is empty. A leap month is left out. */
  getMonthsOfYear(options?: {
    length?: DateLength;
    date?: DateLike;
    year?: number;
  }): (string | undefined)[] {
    const { length, date = Date.now(), year } = toOptions(options);
    const { calendar } = this.#context.names;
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

  /** The names of the days of the week, from Sunday. */
  getDaysOfWeek(options?: { length?: DateLength }): string[] {
    const name = this.#namesAt(toOptions(options).length, ["c", "cc", "ccc", "cccc"]);
    return Array.from({ length: 7 }, (_, weekday) =>
      name(toMoment((weekday + 3) * DAY, 0, this.#context.names.calendar)),
    );
  }

  /** The parts of the day that the code `a` tells apart. */
  getMeridiemsRange(): MeridiemRange[] {
    return meridiemRanges(this.#context.meridiems, this.#context.names);
  }

  /** The order of day, month and year in the locale's dates, such as `"mdy"`. */
  getDateComponentOrder(): string {
    const template = templateFor(
      { date: "dmy", time: "", length: "short", clock: "24" },
      this.#context.names,
    );
    const letters = template
      .replace(/'[^']*'/g, "")
      .replace(/[LNl]/g, "M")
      .match(/[dMy]/g);
    return [...new Set(letters)].join("").toLowerCase();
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

  #namesAt(length: DateLength | undefined, codes: string[]): Field {
    const chosen = oneOf("length", length ?? (this.getLength() || "full"), LENGTHS);
    return fieldOf(codes[LENGTHS.indexOf(chosen)], this.#context) as Field;
  }
}
