/** The interface of a calendar in ilib. */
export interface Cal {
  /** The calendar's name, such as `gregorian`. */
  getType(): string;
  /**
   * The number of months in a year.
   *
   * @param year - In this calendar's own numbering.
   */
  getNumMonths(year: number): number;
  /**
   * The number of days in a month.
   *
   * @param month - Counted from 1.
   * @param year - In this calendar's own numbering.
   */
  getMonLength(month: number, year: number): number;
  /**
   * Whether a year is a leap year.
   *
   * @param year - In this calendar's own numbering.
   */
  isLeapYear(year: number): boolean;
}
