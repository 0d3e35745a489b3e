import { oneOf } from "../../base/arguments.js";
import type { LocaleTag } from "../../locale/tag.js";
import { habitsOf } from "../habits.js";
import { gregorianStart, julianStart, romanCalendar } from "./arithmetic.js";
import type { Calendar } from "./calendar.js";
import { intlCalendar } from "./from-intl.js";

/** A calendar. `arabic` and `islamic` are the tabular one, as in ilib. */
export type CalendarName =
  | "gregorian"
  | "julian"
  | "arabic"
  | "islamic"
  | "islamic-umalqura"
  | "islamic-tbla"
  | "islamic-rgsa"
  | "hebrew"
  | "chinese"
  | "han"
  | "dangi"
  | "japanese"
  | "roc"
  | "indian"
  | "persian"
  | "thaisolar"
  | "coptic"
  | "ethiopic"
  | "ethioaa";

const INTL_IDS: Record<CalendarName, string> = {
  gregorian: "gregory",
  julian: "gregory",
  islamic: "islamic-civil",
  arabic: "islamic-civil",
  "islamic-umalqura": "islamic-umalqura",
  "islamic-tbla": "islamic-tbla",
  "islamic-rgsa": "islamic-rgsa",
  hebrew: "hebrew",
  chinese: "chinese",
  han: "chinese",
  dangi: "dangi",
  japanese: "japanese",
  roc: "roc",
  indian: "indian",
  persian: "persian",
  thaisolar: "buddhist",
  coptic: "coptic",
  ethiopic: "ethiopic",
  ethioaa: "ethioaa",
};

const NAMES = /* @__PURE__ */ Object.keys(INTL_IDS) as CalendarName[];

/** The calendars that have the Gregorian months, and how far their years are ahead. */
const YEARS_AHEAD: Partial<Record<CalendarName, number>> = {
  gregorian: 0,
  japanese: 0,
  roc: -1911,
  thaisolar: 543,
};

const calendars: Partial<Record<CalendarName, Calendar>> = {};

/** Reads one of our names, or one of Intl's. */
export function toCalendarName(given: unknown): CalendarName {
  const sought = given === "iso8601" ? "gregory" : given;
  return oneOf("calendar", NAMES.find((name) => INTL_IDS[name] === sought) ?? sought, NAMES);
}

/** The named calendar, else the locale's, else the Gregorian. */
export function chooseCalendar(given: unknown, tag?: LocaleTag): Calendar {
  const name = toCalendarName(given ?? (tag && habitsOf(tag).calendar));
  calendars[name] ??= create(name, INTL_IDS[name]);
  return calendars[name];
}

function create(name: CalendarName, intlId: string): Calendar {
  if (name === "julian") return romanCalendar(name, intlId, julianStart);
  const yearsAhead = YEARS_AHEAD[name];
  return yearsAhead === undefined
    ? intlCalendar(name, intlId)
    : romanCalendar(name, intlId, gregorianStart, yearsAhead);
}
