import { expect, test, vi } from "vitest";
import { intlCalendar } from "../../src/datetime/calendar/from-intl.js";
import { DateFactory, DateFmt } from "../../src/datetime/index.js";
import { failure } from "../support/errors.js";

const DAY = 86_400_000;

/** Around two changes of reign, before the Republic of China, and in common and leap years. */
const DATES = "1900-06-01 1989-01-07 1989-01-08 2019-04-30 2019-05-01 2024-06-21 2025-06-21"
  .split(" ")
  .map((date) => new Date(date));

test.each([
  ["japanese", "ja en de"],
  ["roc", "zh-TW en"],
  ["dangi", "en"],
  ["indian", "hi en"],
  ["ethioaa", "am"],
  ["islamic-tbla", "ar"],
  ["hebrew", "cs sk ja fi"],
])("a tag with the %s calendar formats as Intl does", (calendar, languages) => {
  for (const locale of languages.split(" ").map((language) => `${language}-u-ca-${calendar}`)) {
    for (const [options, intlOptions] of [
      ...["short", "medium", "long"].map((length) => [{ length }, { dateStyle: length }]),
      [{ date: "dm" }, { day: "numeric", month: "numeric" }],
    ]) {
      const ours = new DateFmt({ locale, timeZone: "UTC", ...options });
      const theirs = new Intl.DateTimeFormat(locale, { timeZone: "UTC", ...intlOptions });
      expect(DATES.map((date) => ours.format(date))).toEqual(DATES.map(theirs.format));
    }
  }
});

test.each(Intl.supportedValuesOf("calendar"))("a date's parts in %s lead back to it", (id) => {
  const date = DateFactory({ locale: `en-u-ca-${id}`, timezone: "UTC", unixtime: 20_000 * DAY });
  const { year, month, leapMonth, day, type } = date;
  expect(DateFactory({ year, month, leapMonth, day, type, timezone: "UTC" }).getTime()).toBe(
    20_000 * DAY,
  );
});

// From the tables of lunar-javascript and, for Korea, korean-lunar-calendar.
test.each([
  ["chinese", "2027-02-06", 2027, 1, false, "First Month 1, 2027(ding-wei)"],
  ["chinese", "2030-02-03", 2030, 1, false, "First Month 1, 2030(geng-xu)"],
  ["chinese", "2018-11-08", 2018, 10, false, "Tenth Month 1, 2018(wu-xu)"],
  ["chinese", "1987-07-26", 1987, 6, true, "Sixth Monthbis 1, 1987(ding-mao)"],
  ["chinese", "1987-08-24", 1987, 7, false, "Seventh Month 1, 1987(ding-mao)"],
  ["dangi", "2017-02-26", 2017, 2, false, "Second Month 1, 2017(ding-you)"],
  ["dangi", "2027-02-07", 2027, 1, false, "First Month 1, 2027(ding-wei)"],
])("a %s month begins on %s", (calendar, date, year, month, leapMonth, text) => {
  const first = DateFactory({ calendar, year, month, leapMonth, timezone: "UTC" });
  expect(first.getJSDate()).toEqual(new Date(date));
  expect(new DateFmt({ calendar, template: "MMMM d, y(U)", timezone: "UTC" }).format(first)).toBe(
    text,
  );
});

test("a day that the host gets wrong is passed over", () => {
  const formatter = new DateFmt({ calendar: "chinese", template: "y M d", timezone: "UTC" });
  const { relatedYear, month, day } = Object.fromEntries(
    new Intl.DateTimeFormat("en-u-ca-chinese", { timeZone: "UTC" })
      .formatToParts(new Date("4743-07-01"))
      .map(({ type, value }) => [type, value]),
  );
  expect(formatter.format("4743-07-01")).toBe(`${relatedYear} ${month} ${day}`);
});

test.each([
  ["never leaves its year", () => ({ year: 1348, day: 1 })],
  ["never leaves its month", (day) => ({ year: 1348, day: day + 1 })],
  ["gives no numbers", () => ({ year: "x", day: "y" })],
  ["runs backwards", (day) => ({ year: 1348 - Math.floor(day / 360), day: (day % 30) + 1 })],
  ["fails", (day) => (day ? null : { year: 1348, day: 1 })],
])("a host that %s gives an error", (_, answer) => {
  vi.spyOn(Intl.DateTimeFormat.prototype, "formatToParts").mockImplementation((instant) =>
    Object.entries(answer(instant / DAY)).map(([type, value]) => ({ type, value: `${value}` })),
  );
  expect(() => intlCalendar("persian", "persian").dateOf(20_000)).toThrow(
    failure("INVALID_ARGUMENT", "the host's persian calendar is inconsistent"),
  );
});
