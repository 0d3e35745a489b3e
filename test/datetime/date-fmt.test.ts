import { createRequire } from "node:module";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { DateFactory, DateFmt, TimeZone } from "../../src/datetime/index.js";
import { formatMessage } from "../../src/messages/icu/index.js";
import { setDefaults } from "../../src/index.js";
import { failure } from "../support/errors.js";

const require = createRequire(import.meta.url);
const [IlibFmt, IlibDate] = ["DateFmt", "DateFactory"].map((name) =>
  require(`ilib/lib/${name}.js`),
);

const INSTANT = Date.UTC(2024, 2, 10, 0, 5, 9, 42);
const DAY = 86_400_000;
const format = (options, date = INSTANT) =>
  new DateFmt({ timezone: "UTC", ...options }).format(date);
const instants = (from, to) => fc.integer({ min: Date.UTC(from, 0), max: Date.UTC(to, 0) });

afterEach(() => void vi.unstubAllEnvs());

const NUMBERS = "d dd M MM yy yyyy h hh k kk H HH K KK m mm s ss S SSS";

test.each([
  [
    "en-US",
    "Etc/UTC",
    `${NUMBERS} D DD DDD w ww W a O N NN MMM MMMM LLL LLLL E EE EEE EEEE G z Z T`,
  ],
  ["en-US", "America/Los_Angeles", `${NUMBERS} z Z`],
  ["de-DE", "Etc/UTC", "W O N MMM MMMM L LL LLL LLLL E EEE EEEE c ccc cccc"],
  ["ru-RU", "Etc/UTC", "MMM MMMM LLL LLLL EEE EEEE"],
])("codes agree with ilib in %s and %s", (locale, timezone, template) => {
  const [ours, theirs] = [DateFmt, IlibFmt].map(
    (Class) => new Class({ locale, timezone, template }),
  );
  // ilib keeps time as a fraction of a day, which is good to about ten milliseconds.
  const exact = instants(2008, 2037).map((instant) => instant - (instant % 675_000));
  fc.assert(
    fc.property(exact, (instant) => void expect(ours.format(instant)).toBe(theirs.format(instant))),
    { numRuns: 400 },
  );
});

test.each(["julian", "hebrew", "islamic", "coptic", "thaisolar"])(
  "the %s calendar agrees with ilib, both ways",
  (type) => {
    fc.assert(
      fc.property(fc.integer({ min: -20_000, max: 24_000 }), (days) => {
        const unixtime = (days + 0.5) * DAY;
        const { year, month, day } = IlibDate({ type, unixtime, timezone: "Etc/UTC" });
        fc.pre(day > 0); // ilib has a day 0 in some Islamic months.
        expect(format({ calendar: type, template: "y M d" }, unixtime)).toBe(
          `${year} ${month} ${day}`,
        );
        expect(DateFactory({ type, year, month, day, hour: 12, timezone: "UTC" }).getTime()).toBe(
          unixtime,
        );
      }),
      { numRuns: 150 },
    );
  },
);

test("Gregorian arithmetic agrees with Date over its whole range", () => {
  fc.assert(
    fc.property(fc.integer({ min: -8e15, max: 8e15 }), (instant) => {
      const date = new Date(instant);
      expect(format({ template: "y M d H S" }, date)).toBe(
        `${date.getUTCFullYear()} ${date.getUTCMonth() + 1} ${date.getUTCDate()} ${date.getUTCHours()} ${date.getUTCMilliseconds()}`,
      );
      expect(format({ template: "y M d H S" }, date.toISOString())).toBe(
        format({ template: "y M d H S" }, date),
      );
    }),
  );
});

test.each([
  [{ template: "h 'o''clock'" }, "12 o'clock"],
  [{ template: `"El" d ''yy "it's"` }, "El 10 '24 it's"],
  [{ template: "yyyy-MM-ddTHH:mm:ss.SSS S" }, "2024-03-10T00:05:09.042 42"],
  [{ template: "hh:mm 'h' KK", clock: "24" }, "00:05 h 24"],
  [{ template: "HH kk", clock: 12 }, "12 00"],
  [{ template: "B", timezone: "UTC+0900" }, "in the morning"],
  [{ template: "L LL c cc ccc cccc" }, "M Ma S Su Sun Sunday"],
  [{ template: "O", locale: "fr" }, "10"],
  [{ type: "time", clock: "24" }, "00:05"],
  [{ type: "time", clock: "12", locale: "en-GB" }, "12:05 am"],
  [{ type: "time", clock: "12", locale: "ja" }, "午前0:05"],
  [{ type: "time", time: "hm" }, "12:05"],
  [{ type: "time", time: "hms", locale: "ko" }, "12:05:09"],
  [{ type: "time", time: "hmaz", timezone: "Europe/Berlin" }, "1:05 AM CET"],
  [
    { type: "datetime", date: "yMMMdHm", time: "yMMMdHm", length: "long", locale: "de" },
    "10. März 2024 um 00:05",
  ],
  [{ date: "n", length: "medium" }, "Ma"],
  [{ date: "my" }, "3/24"],
  [{ locale: "hi", useNative: true }, "१०/३/२४"],
  [{ locale: "fa", useNative: false, calendar: "gregorian" }, "2024/3/10"],
  [{ locale: "zh", template: "ah", meridiems: "chinese" }, "凌晨12"],
  [
    {
      locale: "am",
      template: "a h",
      meridiems: "ethiopic",
      calendar: "ethiopic",
      timezone: "+09:00",
    },
    "ጥዋት 3",
  ],
  [
    { locale: "en-u-ca-hebrew-hc-h23", type: "datetime", length: "long" },
    "30 Adar I 5784 at 00:05",
  ],
  [{ calendar: "julian", length: "long" }, "February 26, 2024"],
])("%j", (options, expected) => expect(format(options)).toBe(expected));

test("years before the common era, and a Chinese leap month", () => {
  const ides = { year: -43, month: 3, day: 15, type: "julian" };
  expect(
    ["d MMM y G", "yyyy"].map((template) => format({ template, calendar: "julian" }, ides)),
  ).toEqual(["15 Mar 44 BCE", "-0043"]);
  const leap = DateFactory({
    type: "chinese",
    year: 2023,
    month: 2,
    leapMonth: true,
    timezone: "UTC",
  });
  expect([format({ template: "yyyy-MM-dd" }, leap), leap.month, leap.leapMonth]).toEqual([
    "2023-03-22",
    2,
    true,
  ]);
});

test.each(["UTC", "Pacific/Kiritimati", "America/Adak"])(
  "every kind of input gives the same result with TZ=%s",
  (TZ) => {
    vi.stubEnv("TZ", TZ);
    const parts = { year: 2024, month: 3, day: 10, hour: 9, minute: 5, second: 9, millisecond: 42 };
    const inputs = [
      ...[
        INSTANT,
        new Date(INSTANT),
        { epochMilliseconds: INSTANT },
        { unixtime: INSTANT },
        { julianday: 2460379.5 + 309042 / DAY },
      ],
      ...[
        "2024-03-10T00:05:09.042Z",
        "2024-03-10 09:05:09,0421",
        "2024-03-09T19:05:09.042-05:00[America/New_York]",
        "2024-03-10T01:05:09.042[Europe/Paris]",
      ],
      ...[
        parts,
        { ...parts, hour: "0", timezone: "UTC" },
        DateFactory({ ...parts, locale: "ko-KR" }),
        DateFactory({ ...parts, year: 2567, hour: 7, locale: "th-TH" }),
      ],
      IlibDate({ unixtime: INSTANT }),
    ];
    const seoul = new DateFmt({ timezone: "Asia/Seoul", template: "yyyy-MM-dd HH:mm:ss.SSS" });
    expect(inputs.map((input) => seoul.format(input))).toEqual(
      inputs.map(() => "2024-03-10 09:05:09.042"),
    );
    expect([seoul.format("2024-03-10"), seoul.format({ hour: 13 })]).toEqual([
      "2024-03-10 00:00:00.000",
      "1970-01-01 13:00:00.000",
    ]);
  },
);

test("the zone is the option's, else the application's, else the given locale's, else the local one", () => {
  vi.stubEnv("TZ", "Asia/Dubai");
  const hours = () =>
    [{ timezone: new TimeZone({ offset: 120 }), locale: "ko" }, { locale: "ko" }, {}].map(
      (options) => new DateFmt({ template: "H", ...options }).format(INSTANT),
    );
  expect(hours()).toEqual(["2", "9", "4"]);
  setDefaults({ timeZone: "Europe/Paris" });
  expect(hours()).toEqual(["2", "1", "1"]);
});

test("formatting again does not call Intl", () => {
  const formatter = new DateFmt({
    locale: "ru",
    calendar: "hebrew",
    timezone: "Europe/Moscow",
    template: "EEEE d MMMM y G B z",
  });
  const first = formatter.format(INSTANT);
  const calls = [
    vi.spyOn(Intl.DateTimeFormat.prototype, "format", "get"),
    vi.spyOn(Intl.DateTimeFormat.prototype, "formatToParts"),
  ];
  expect([
    formatter.format(INSTANT + 60_000),
    ...calls.map(({ mock }) => mock.calls.length),
  ]).toEqual([first, 0, 0]);
});

test.each([
  [59_000, "59 seconds"],
  [60_000, "1 minute"],
  [59 * 60_000, "59 minutes"],
  [3_600_000, "1 hour"],
  [DAY, "1 day"],
  [13 * DAY, "13 days"],
  [14 * DAY, "2 weeks"],
  [83 * DAY, "12 weeks"],
  [84 * DAY, "3 months"],
  [729 * DAY, "24 months"],
  [730 * DAY, "2 years"],
])("%d ms away is %s", (distance, text) => {
  const long = new DateFmt({ length: "long" });
  expect([
    long.formatRelative(INSTANT, INSTANT + distance),
    long.formatRelative(INSTANT, INSTANT - distance),
  ]).toEqual([`in ${text}`, `${text} ago`]);
});

test("relative dates follow the locale and the length", () => {
  const relative = (options) => new DateFmt(options).formatRelative("2024-01-06", "2024-01-01");
  expect([relative({}), relative({ locale: "ru", length: "full" })]).toEqual([
    "5d ago",
    "5 дней назад",
  ]);
});

test.each([
  { locale: "en-US" },
  { locale: "de-DE", type: "datetime", length: "full", date: "wdmy", time: "smh" },
  {
    locale: "zh-CN",
    type: "datetime",
    length: "long",
    meridiems: "chinese",
    clock: "12",
    date: "yMEd",
  },
  { locale: "am-ET", type: "datetime", meridiems: "ethiopic", calendar: "ethiopic" },
])("the getters agree with ilib for %j", (options) => {
  const getters = [
    "getType",
    "getLength",
    "getCalendar",
    "getClock",
    "getDateComponents",
    "getDateComponentOrder",
    "getMeridiemsRange",
  ];
  const describe = (formatter) => [
    ...getters.map((getter) => formatter[getter]()),
    `${formatter.getLocale()}`,
    formatter.getTimeZone().getId(),
  ];
  expect(describe(new DateFmt(options))).toEqual(describe(new IlibFmt(options)));
});

test("getters are empty for what a formatter does not show", () => {
  const describe = (formatter) => [
    formatter.getType(),
    formatter.getLength(),
    formatter.getDateComponents(),
    formatter.getTimeComponents(),
    `${formatter}`,
  ];
  expect(describe(new DateFmt())).toEqual(["date", "short", "dmy", "", "M/d/yy"]);
  expect(describe(new DateFmt({ type: "time", time: "mha" }))).toEqual([
    "time",
    "short",
    "",
    "ahm",
    "h:mm a",
  ]);
  expect(describe(new DateFmt({ template: "y", length: "full" }))).toEqual(["", "", "", "", "y"]);
});

test("names of months and days", () => {
  for (const length of ["short", "medium", "long", "full"]) {
    const [ours, theirs] = [DateFmt, IlibFmt].map(
      (Class) => new Class({ locale: "en-US", length }),
    );
    expect([ours.getMonthsOfYear(), ours.getDaysOfWeek()]).toEqual([
      theirs.getMonthsOfYear(),
      theirs.getDaysOfWeek(),
    ]);
  }
  const hebrew = new DateFmt({ calendar: "hebrew", length: "full" });
  expect([
    hebrew.getMonthsOfYear({ year: 5783 }).slice(11),
    hebrew.getMonthsOfYear({ date: INSTANT }).slice(11),
  ]).toEqual([
    ["Shevat", "Adar"],
    ["Shevat", "Adar I", "Adar II"],
  ]);
});

test("ilib's loading options and statics are accepted", async () => {
  const onLoad = vi.fn();
  const formatter = new DateFmt({ useIntl: true, sync: true, loadParams: {}, onLoad });
  expect(onLoad.mock.calls[0][0]).toBe(formatter);
  for (const Class of [DateFmt, TimeZone]) {
    expect(await new Promise((onLoad) => new Class({ sync: false, onLoad }))).toBeInstanceOf(Class);
  }
  expect(DateFmt.getMeridiemsRange({ locale: "en-US" })).toEqual(
    IlibFmt.getMeridiemsRange({ locale: "en-US" }),
  );
  expect(
    ["ko-KR", "xyz", "??", undefined].map((locale) => DateFmt.isIntlDateTimeAvailable(locale)),
  ).toEqual([true, false, false, false]);
});

test("a date from the factory has ilib's getters, and works in an ICU message", () => {
  const options = { year: 2024, month: 3, day: 10, hour: 6, timezone: "Etc/UTC" };
  const getters =
    "getTime getJSDate getJulianDay getTimeZone getCalendar getYears getMonths getDays getHours getMinutes getSeconds getMilliseconds getDayOfWeek getDayOfYear".split(
      " ",
    );
  const [ours, theirs] = [DateFactory, IlibDate].map((factory) =>
    getters.map((getter) => factory(options)[getter]()),
  );
  expect(ours).toEqual(theirs);
  expect(formatMessage("{d, date, medium}", { d: DateFactory(options) }, { timeZone: "UTC" })).toBe(
    "Mar 10, 2024",
  );
  vi.spyOn(Date, "now").mockReturnValue(INSTANT);
  expect(DateFactory({ timezone: "Asia/Seoul" }).hour).toBe(9);
});

test.each([
  ...[
    undefined,
    null,
    NaN,
    Infinity,
    9e15,
    new Date(NaN),
    "",
    "tomorrow",
    "3/10/2024",
    "2024-03-10T00:00+25:00",
    {},
    [],
    true,
    { unixtime: "0" },
  ].map((date) => [date, "a date must be"]),
  ["2023-02-29", "day must be a whole number from 1 to 28"],
  [{ year: 2024, month: 13 }, "month"],
  [{ year: 2024, hour: 24 }, "hour"],
  [{ year: 2024.5 }, "year"],
  [{ year: 2024, type: "mayan" }, '"mayan"'],
  [{ year: 2024, timezone: "Mars/Olympus" }, '"Mars/Olympus"'],
  [{ year: 2024, month: 2, leapMonth: true, type: "chinese" }, "leap month"],
])("refuses the date %j", (date, message) => {
  expect(() => new DateFmt().format(date)).toThrow(failure("INVALID_ARGUMENT", message));
});

test.each([
  { timezone: "Mars/Olympus" },
  { calendar: "mayan" },
  { type: "week" },
  { length: "tiny" },
  { clock: "10" },
  { meridiems: "x" },
  { date: "d!" },
  { date: "s" },
  { template: 5 },
])("refuses the options %j", (options) =>
  expect(() => new DateFmt(options)).toThrow(failure("INVALID_ARGUMENT", Object.keys(options)[0])),
);

test("an unclosed quote, a misspelt part and a date outside its calendar are errors", () => {
  for (const template of ["d 'of M", 'd "of M', "d 'of''"]) {
    expect(() => new DateFmt({ template })).toThrow(
      failure("SYNTAX_ERROR", "unclosed quote", { offset: 2 }),
    );
  }
  for (const options of [{ yaer: 2024 }, { unixtime: undefined }]) {
    expect(() => DateFactory(options)).toThrow(
      failure("INVALID_ARGUMENT", Object.keys(options)[0]),
    );
  }
  expect(() => format({ calendar: "islamic" }, "0500-01-01")).toThrow(
    failure("INVALID_ARGUMENT", "islamic calendar"),
  );
});
