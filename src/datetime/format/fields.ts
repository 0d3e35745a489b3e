import type { Moment } from "../moment.js";
import { DAY, weekdayOf } from "../units.js";
import { toRfc822 } from "../zone/offsets.js";
import { abbreviationAt, type Zone } from "../zone/zone.js";
import { meridiemsOf, type MeridiemStyle } from "./meridiems.js";
import type { Names, Width } from "./names.js";
import { ordinalSuffix } from "./ordinals.js";
import { weekOfMonth, weekOfYear } from "./weeks.js";

export type Field = (moment: Moment) => string;

export interface FieldContext {
  names: Names;
  zone: Zone;
  meridiems: MeridiemStyle;
  /** With an era, years count back from 1 BCE; without one they are negative. */
  hasEra: boolean;
}

const WIDTHS: Width[] = ["narrow", "short", "short", "long"];

const CODE = /^(?:([dMhHkKmsw])\1?|([MLEc])\2{0,3}|NN?|D{1,3}|y|yy|yyyy|S|SSS|[aBGlOUWzZ])$/;

/** What a code of a template stands for, or `undefined` if it is no code. */
export function fieldOf(code: string, context: FieldContext): Field | undefined {
  if (!CODE.test(code)) return undefined;
  const { names, zone, hasEra } = context;
  const { length } = code;
  const number = (value: (moment: Moment) => number): Field => numeric(value, length, names.digits);

  switch (code[0]) {
    case "y":
      return number(({ year }) => {
        const shown = hasEra && year.number < 1 ? 1 - year.number : year.number;
        return length === 2 ? Math.abs(shown) % 100 : shown;
      });
    case "M": {
      if (length > 2) return monthName(length, false, names);
      const [plain, leap] = [number(({ month }) => month.number), shortMonth(names)];
      return (moment) => (moment.month.isLeap ? leap : plain)(moment);
    }
    case "l":
      return shortMonth(names);
    case "N":
    case "L":
      return monthName(length, code[0] === "L", names);
    case "E":
    case "c":
      return remembered(
        ({ day }) => weekdayOf(day),
        ({ day }) =>
          clip(names.weekday(weekdayOf(day), WIDTHS[length - 1], code[0] === "c"), length),
      );
    case "d":
      return number(({ dayOfMonth }) => dayOfMonth);
    case "O": {
      const day = number(({ dayOfMonth }) => dayOfMonth);
      return (moment) => day(moment) + ordinalSuffix(moment.dayOfMonth, names.tag.language);
    }
    case "D":
      return number(({ day, year }) => day - year.start + 1);
    case "w":
      return number((moment) => weekOfYear(moment, names.calendar));
    case "W":
      return number(weekOfMonth(names.tag));
    case "G":
      return remembered(
        ({ year }) => year.number > 0,
        ({ year, day }) => eraName(year.number > 0, day, names),
      );
    case "U":
      return remembered(
        ({ year }) => year.number % 60,
        ({ day }) => names.part("yearName", { dateStyle: "long" }, day * DAY),
      );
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
      return remembered(
        ({ hour, minute }) => hour * 2 + Math.sign(minute),
        ({ hour, minute }) => names.dayPeriod(hour, minute === 0),
      );
    case "z":
      return ({ instant }) => abbreviationAt(zone, instant);
    default:
      return ({ instant }) => toRfc822(zone.offsetAt(instant));
  }
}

function numeric(
  value: (moment: Moment) => number,
  width: number,
  digits: string[] | undefined,
): Field {
  const write = (number: number): string => {
    const ascii = (number < 0 ? "-" : "") + String(Math.abs(number)).padStart(width, "0");
    return digits ? ascii.replace(/\d/g, (digit) => digits[Number(digit)]) : ascii;
  };
  const small = Array.from({ length: 60 }, (_, number) => write(number));
  return (moment) => {
    const number = value(moment);
    return number >= 0 && number < 60 ? small[number] : write(number);
  };
}

/** Asks Intl once for each of a few keys. */
function remembered(keyOf: (moment: Moment) => unknown, ask: Field): Field {
  const known = new Map<unknown, string>();
  return (moment) => {
    const key = keyOf(moment);
    return known.get(key) ?? (known.set(key, ask(moment)).get(key) as string);
  };
}

/** A leap month may renumber the months after it. */
function monthKey({ year, month }: Moment): string {
  return year.months.length === 13 ? `${month.key}+` : month.key;
}

function monthName(length: number, isAlone: boolean, names: Names): Field {
  return remembered(monthKey, ({ month }) =>
    clip(names.month(month, WIDTHS[length - 1], isAlone), length),
  );
}

/** As the locale's short dates have it, which for Hebrew and Chinese months is not our number. */
function shortMonth(names: Names): Field {
  return remembered(monthKey, ({ month }) =>
    names.part("month", { dateStyle: "short" }, month.namedOn * DAY),
  );
}

/** Intl has no two-letter names. Only an alphabet's can be cut to that and still be read. */
function clip(name: string, codeLength: number): string {
  return (codeLength === 2 && /^[\p{Lu}\p{Ll}]{2}(?!.*\d)/u.exec(name)?.[0]) || name;
}

function eraName(isCommonEra: boolean, day: number, names: Names): string {
  if (names.calendar.intlId !== "gregory") return names.part("era", { era: "short" }, day * DAY);
  // English has ilib's words, which Intl does not offer.
  if (names.tag.language === "en") return isCommonEra ? "CE" : "BCE";
  return names.part("era", { era: "short" }, isCommonEra ? 0 : -1e14);
}
