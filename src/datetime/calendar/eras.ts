import { BoundedCache } from "../../base/bounded-cache.js";
import { invalidArgument } from "../../base/error.js";
import { DAY } from "../units.js";
import type { Calendar, CalendarDate } from "./calendar.js";

/** A year as it is written beside an era. */
export interface EraYear {
  /** Identifies the era: all its days have the same value. */
  era: string | boolean;
  year: number;
}

/** Before this year, the host counts Japanese days by the Julian calendar. */
const FIRST_JAPANESE_YEAR = 1583;

const japaneseYears = /* @__PURE__ */ new BoundedCache<EraYear>();
let japaneseFormat: Intl.DateTimeFormat | undefined;

/** Outside Japan there are two eras at most, and the years of the earlier count backwards. */
export function eraYearOf({ year, day }: CalendarDate, calendar: Calendar): EraYear {
  const { number } = year;
  if (calendar.name !== "japanese") {
    return { era: number > 0, year: number > 0 ? number : 1 - number };
  }
  if (number < FIRST_JAPANESE_YEAR) {
    throw invalidArgument(
      "a year of the japanese calendar",
      `${FIRST_JAPANESE_YEAR} or later`,
      number,
    );
  }
  // Intl is asked about each day only in a year in which the reign changes.
  const first = japaneseYearOn(year.start);
  return first.era === japaneseYearOn(year.end - 1).era ? first : japaneseYearOn(day);
}

/** Asks the host, which learns of a new reign sooner than a table here would. */
function japaneseYearOn(day: number): EraYear {
  const known = japaneseYears.get(`${day}`);
  if (known) return known;
  japaneseFormat ??= new Intl.DateTimeFormat("en-u-ca-japanese", {
    timeZone: "UTC",
    era: "long",
    year: "numeric",
  });
  const parts = japaneseFormat.formatToParts(day * DAY);
  const [era = "", year] = ["era", "year"].map(
    (sought) => parts.find(({ type }) => type === sought)?.value,
  );
  return japaneseYears.set(`${day}`, { era, year: Number(year) });
}
