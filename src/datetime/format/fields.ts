import { eraYearOf } from "../calendar/eras.js";
import type { FieldWriter, Moment } from "../moment.js";
import { toRfc822 } from "../zone/offsets.js";
import { abbreviationAt, type Zone } from "../zone/zone.js";
import { inDigits } from "./digits.js";
import { meridiemsOf, type MeridiemStyle } from "./meridiems.js";
import type { Names } from "./names.js";
import { ordinalSuffixes } from "./ordinals.js";
import { weekOfMonth, weekOfYear } from "./weeks.js";
import { eraName, monthName, remembered, shortMonth, weekdayName, yearName } from "./words.js";

export interface FieldContext {
  names: Names;
  zone: Zone;
  meridiems: MeridiemStyle;
  /** With an era, years count back from 1 BCE; without one they are negative. */
  hasEra?: boolean;
  /** Before 年, Japanese writes the first year of a reign as 元. */
  hasYearSign?: boolean;
}

const CODES = /* @__PURE__ */ new Set(
  /* @__PURE__ */ `y yy yyyy G GGGG GGGGG U M MM MMM MMMM N NN L LL LLL LLLL l ll lll d dd O D DD DDD
  E EE EEE EEEE c cc ccc cccc w ww W h hh H HH k kk K KK m mm s ss S SSS a B z Z`.split(/\s+/),
);

/** The function that prints a code of a template, or `undefined` for an unknown code. */
export function fieldOf(code: string, context: FieldContext): FieldWriter | undefined {
  if (!CODES.has(code)) return undefined;
  const { names, zone } = context;
  const { length } = code;
  const number = (value: (moment: Moment) => number): FieldWriter =>
    numeric(value, length, names.digits);

  switch (code[0]) {
    case "y":
      return yearNumber(length, context);
    case "M": {
      if (length > 2) return monthName(length, "in-date", names);
      // A leap month repeats a number, so it needs the locale's mark.
      const [plain, leap] = [number(({ month }) => month.number), shortMonth(names)];
      return (moment) => (moment.month.isLeap ? leap : plain)(moment);
    }
    case "l":
      if (length === 1) return shortMonth(names);
      return numeric(({ year, month }) => year.months.indexOf(month) + 1, length - 1, names.digits);
    case "N":
    case "L":
      return monthName(length, code[0] === "L" ? "alone" : "in-date", names);
    case "E":
    case "c":
      return weekdayName(length, code[0] === "c" ? "alone" : "in-date", names);
    case "d":
      return number(({ dayOfMonth }) => dayOfMonth);
    case "O": {
      const day = number(({ dayOfMonth }) => dayOfMonth);
      const suffixOf = ordinalSuffixes(names.tag.language);
      return (moment) => day(moment) + suffixOf(moment.dayOfMonth);
    }
    case "D":
      return number(({ day, year }) => day - year.start + 1);
    case "w":
      return number((moment) => weekOfYear(moment, names.calendar));
    case "W":
      return number(weekOfMonth(names.tag));
    case "G":
      return eraName(length, names);
    case "U":
      return yearName(names);
    case "h":
      return number(({ hour }) => hour % 12 || 12);
    case "K":
      return number(({ hour }) => hour % 12);
    case "H":
      return number(({ hour }) => hour);
    case "k":
      return number(({ hour }) => hour || 24);
    case "m":
      return number(({ minute }) => minute);
    case "s":
      return number(({ second }) => second);
    case "S":
      return number(({ millisecond }) => millisecond);
    case "a": {
      const latestFirst = meridiemsOf(context.meridiems, names).reverse();
      return ({ hour, minute }) =>
        latestFirst.find(({ start }) => hour * 60 + minute >= start)?.name as string;
    }
    case "B":
      // The period depends on the hour, and on whether it is on the hour: 12:00 is "noon".
      return remembered(
        ({ hour, minute }) => hour * 2 + Math.sign(minute),
        ({ hour, minute }) => names.dayPeriod(hour, Math.sign(minute)),
      );
    case "z":
      return ({ instant }) => abbreviationAt(zone, instant);
    default: // Z
      return ({ instant }) => toRfc822(zone.offsetAt(instant));
  }
}

function yearNumber(length: number, { names, hasEra, hasYearSign }: FieldContext): FieldWriter {
  const { calendar, digits, tag } = names;
  const isJapanese = calendar.name === "japanese";
  const yearOf = (moment: Moment): number =>
    hasEra || isJapanese ? eraYearOf(moment, calendar).year : moment.year.number;
  const shown = length === 2 ? (moment: Moment) => Math.abs(yearOf(moment)) % 100 : yearOf;
  const number = numeric(shown, length, digits);
  if (!isJapanese || !hasYearSign || tag.language !== "ja") return number;
  return (moment) => (yearOf(moment) === 1 ? "元" : number(moment));
}

function numeric(
  value: (moment: Moment) => number,
  width: number,
  digits: string[] | undefined,
): FieldWriter {
  const write = (number: number): string =>
    inDigits((number < 0 ? "-" : "") + String(Math.abs(number)).padStart(width, "0"), digits);
  // Numbers below 60 are cached, which covers days, hours, minutes and seconds.
  const small = new Array<string | undefined>(60);
  return (moment) => {
    const number = value(moment);
    if (number < 0 || number >= small.length) return write(number);
    small[number] ??= write(number);
    return small[number];
  };
}
