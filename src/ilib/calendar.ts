/** What a calendar implements. */
export interface Cal {
  /** The calendar's name, such as `gregorian`. */
  getType(): string;
  /** The number of months in a year. */
  getNumMonths(year: number): number;
  /** The number of days in a month, which is counted from 1. */
  getMonLength(month: number, year: number): number;
  /** Whether a year is a leap year. */
  isLeapYear(year: number): boolean;
}
