import { oneOf } from "../../base/arguments.js";
import { forIntl, type Tag } from "../../locale/tag.js";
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
  | "hebrew"
  | "chinese"
  | "han"
  | "persian"
  | "thaisolar"
  | "coptic"
  | "ethiopic";

const INTL_IDS: Record<CalendarName, string> = {
  gregorian: "gregory",
  julian: "gregory",
  islamic: "islamic-civil",
  arabic: "islamic-civil",
  "islamic-umalqura": "islamic-umalqura",
  hebrew: "hebrew",
  chinese: "chinese",
  han: "chinese",
  persian: "persian",
  thaisolar: "buddhist",
  coptic: "coptic",
  ethiopic: "ethiopic",
};

const calendars: Partial<Record<CalendarName, Calendar>> = {};

/** The named calendar, else the locale's, else the Gregorian. */
export function chooseCalendar(given: unknown, tag?: Tag): Calendar {
  const names = Object.keys(INTL_IDS) as CalendarName[];
  const sought =
    given ??
    (tag &&
      new Intl.DateTimeFormat(forIntl(tag))
        .resolvedOptions()
        .calendar.replace("iso8601", "gregory"));
  const name = oneOf(
    "calendar",
    names.find((known) => INTL_IDS[known] === sought) ?? sought,
    names,
  );
  return (calendars[name] ??= create(name, INTL_IDS[name]));
}

function create(name: CalendarName, intlId: string): Calendar {
  if (name === "thaisolar") return romanCalendar(name, intlId, gregorianStart, 543);
  if (intlId !== "gregory") return intlCalendar(name, intlId);
  return romanCalendar(name, intlId, name === "julian" ? julianStart : gregorianStart);
}
