import { IStringError } from "../../base/error.js";

/** Here and in `Year`, a day is a number counted from 1 January 1970. */
export interface Month {
  number: number;
  isLeap: boolean;
  start: number;
  length: number;
  /** Months that share a name have the same key. */
  key: string;
  /** A day on which Intl has this month's name. */
  namedOn: number;
}

export interface Year {
  number: number;
  start: number;
  /** The first day of the next year. */
  end: number;
  /** In the order in which they pass. */
  months: Month[];
}

export interface CalendarDate {
  year: Year;
  month: Month;
  /** Counted from 1970, as opposed to from the start of the month. */
  day: number;
}

/** How many years a calendar caches. */
const MOST_YEARS = 512;

/** In years. An estimate that is further off means that the host's answers are inconsistent. */
const MOST_ESTIMATE_ERROR = 8;

export function inconsistentYear(calendar: string, year: number, cause?: unknown): IStringError {
  const message = `the host's ${calendar} calendar is inconsistent around its year ${year}`;
  return new IStringError("INVALID_ARGUMENT", message, cause ? { cause } : undefined);
}

/**
 * A calendar is defined by a function that lists a year's months. Everything else is derived from
 * that.
 */
export class Calendar {
  readonly #years = new Map<number, Year>();

  constructor(
    readonly name: string,
    readonly intlId: string,
    private readonly monthsOf: (year: number) => Month[],
    /** May be off by a few years. */
    private readonly estimateYear: (day: number) => number,
  ) {}

  year(number: number): Year {
    let year = this.#years.get(number);
    if (!year) {
      const months = this.monthsOf(number);
      const last = months[months.length - 1];
      if (this.#years.size === MOST_YEARS) this.#years.clear();
      year = { number, start: months[0].start, end: last.start + last.length, months };
      this.#years.set(number, year);
    }
    return year;
  }

  dateOf(day: number): CalendarDate {
    let year = this.year(Math.floor(this.estimateYear(day)));
    for (let steps = 0; day < year.start || day >= year.end; steps++) {
      if (steps === MOST_ESTIMATE_ERROR) throw inconsistentYear(this.name, year.number);
      year = this.year(year.number + (day < year.start ? -1 : 1));
    }
    let index = year.months.length - 1;
    while (day < year.months[index].start) index--;
    return { year, month: year.months[index], day };
  }
}
