import { createRequire } from "node:module";
import { afterEach, expect, test, vi } from "vitest";
import { DateFactory, TimeZone } from "../../src/datetime/index.js";
import { setDefaults } from "../../src/index.js";
import { failure } from "../support/errors.js";

const IlibZone = createRequire(import.meta.url)("ilib/lib/TimeZone.js");
const zone = (id) => new TimeZone({ id });
const [HOUR, DAY] = [3_600_000, 86_400_000];

afterEach(() => void vi.unstubAllEnvs());

/** Found by `Date` in that zone, day by day: another route than the library's. */
function transitionsOf(id) {
  vi.stubEnv("TZ", id);
  const offsetAt = (instant) => new Date(instant).getTimezoneOffset();
  const found = [];
  for (
    let day = 0, offset = offsetAt(0), next;
    day < Date.UTC(2038, 0);
    day += DAY, offset = next
  ) {
    if ((next = offsetAt(day + DAY)) === offset) continue;
    let [before, after] = [day, day + DAY];
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (offsetAt(middle) === offset) before = middle;
      else after = middle;
    }
    found.push(after);
  }
  return found;
}

test("offsets equal Intl's for every zone from 1970 to 2037, on both sides of each transition", () => {
  let checked = 0;
  const wrong = Intl.supportedValuesOf("timeZone").flatMap((id) => {
    const wallClock = new Intl.DateTimeFormat("sv", {
      timeZone: id,
      dateStyle: "short",
      timeStyle: "medium",
    });
    const intlOffset = (instant) =>
      Date.parse(`${wallClock.format(instant)}Z`) - Math.floor(instant / 1000) * 1000;
    const instants = [
      0,
      Date.UTC(2037, 11, 31),
      ...transitionsOf(id).flatMap((instant) => [instant - 1, instant]),
    ];
    checked += instants.length;
    return instants
      .filter((instant) => zone(id).getOffsetMillis(instant) !== intlOffset(instant))
      .map((instant) => [id, instant]);
  });
  expect(wrong).toEqual([]);
  expect(checked).toBeGreaterThan(35_000);
});

// From the tz database.
test.each([
  ["Asia/Almaty", "2023-06-01T12:00Z", "6:0", "+06", false],
  ["Asia/Almaty", "2024-06-01T12:00Z", "5:0", "+05", false],
  ["America/Mexico_City", "2021-06-01T12:00Z", "-5:0", "CDT", true],
  ["America/Mexico_City", "2023-06-01T12:00Z", "-6:0", "CST", false],
  ["Europe/London", "2024-07-01", "1:0", "BST", true],
  ["Europe/London", "1970-01-15", "1:0", "BST", false],
  ["Europe/Dublin", "2024-01-15", "0:0", "GMT", false],
  ["Europe/Dublin", "2024-07-15", "1:0", "IST", true],
  ["Europe/Istanbul", "2016-07-01", "3:0", "EEST", true],
  ["Europe/Istanbul", "2024-07-01", "3:0", "+03", false],
  ["Europe/Moscow", "2010-07-01", "4:0", "MSD", true],
  ["Europe/Moscow", "2012-07-01", "4:0", "MSK", false],
  ["Europe/Berlin", "2024-01-01", "1:0", "CET", false],
  ["Atlantic/Azores", "2024-07-01", "0:0", "+00", true],
  ["Australia/Lord_Howe", "2024-01-01", "11:0", "+11", true],
  ["Australia/Sydney", "2024-07-01", "10:0", "AEST", false],
  ["asia/calcutta", "2024-01-01", "5:30", "IST", false],
  ["Asia/Kathmandu", "2024-01-01", "5:45", "+0545", false],
  ["ROK", "2024-01-01", "9:0", "KST", false],
  ["Africa/Monrovia", "1971-01-01", "-0:44:30", "-0044", false],
  ["Etc/GMT+5", "2024-01-01", "-5:0", "-05", false],
  ["UTC", "2024-01-01", "0:0", "UTC", false],
])("%s on %s is %s, %s", (id, date, ...expected) => {
  expect([
    zone(id).getOffsetStr(date),
    zone(id).getDisplayName(date),
    zone(id).inDaylightTime(date),
  ]).toEqual(expected);
});

test.each([
  "America/Los_Angeles",
  "America/St_Johns",
  "Europe/Berlin",
  "Asia/Seoul",
  "Asia/Kolkata",
  "Australia/Adelaide",
  "Etc/UTC",
])("%s has the shapes and values of ilib's", (id) => {
  vi.spyOn(Date, "now").mockReturnValue(Date.UTC(2024, 0));
  const dates = [new Date(Date.UTC(2024, 0, 15)), new Date(Date.UTC(2024, 6, 15))];
  const describe = (subject) => [
    ...[
      "getId",
      "getCountry",
      "getRawOffset",
      "getRawOffsetStr",
      "getRawOffsetMillis",
      "getDSTSavings",
      "getDSTSavingsStr",
      "useDaylightTime",
    ].map((method) => subject[method]()),
    ...dates.flatMap((date) =>
      ["getOffset", "getOffsetStr", "getOffsetMillis", "inDaylightTime", "getDisplayName"].map(
        (method) => subject[method](date),
      ),
    ),
    ...dates.map((date) => subject.getDisplayName(date, "rfc822")),
  ];
  expect(describe(zone(id))).toEqual(describe(new IlibZone({ id })));
});

test("savings and daylight time follow the year", () => {
  expect([
    zone("Australia/Lord_Howe").getDSTSavings("2024-06-01"),
    zone("Australia/Lord_Howe").getRawOffsetStr("2024-01-01"),
  ]).toEqual([{ h: 0, m: 30 }, "10:30"]);
  expect([2018, 2020].map((year) => zone("America/Sao_Paulo").useDaylightTime(year))).toEqual([
    true,
    false,
  ]);
  expect(zone("America/Los_Angeles").getDisplayName("2024-07-01", "long")).toBe(
    "Pacific Daylight Time",
  );
});

test.each([
  [0, "UTC", { h: 0 }, "0:0"],
  [-30, "UTC-0030", { h: -0, m: 30 }, "-0:30"],
  [-150, "UTC-0230", { h: -2, m: 30 }, "-2:30"],
  ["330", "UTC+0530", { h: 5, m: 30 }, "5:30"],
])("a fixed offset of %j", (offset, name, parts, text) => {
  for (const fixed of [new TimeZone({ offset }), ...(offset ? [zone(name)] : [])]) {
    expect([
      fixed.getId(),
      fixed.getDisplayName(0, "long"),
      fixed.getOffset(0),
      fixed.getRawOffsetStr(),
    ]).toEqual([name, name, parts, text]);
    expect([fixed.inDaylightTime(), fixed.useDaylightTime(), fixed.getCountry()]).toEqual([
      false,
      false,
      undefined,
    ]);
  }
});

test("the local zone is the machine's", () => {
  vi.stubEnv("TZ", "America/Denver");
  const local = zone("local");
  expect([
    local.getId(),
    local.getDisplayName("2024-07-01"),
    local.inDaylightTime("2024-07-01"),
    local.getRawOffsetStr("2024-07-01"),
  ]).toEqual(["local", "UTC-0600", true, "-7:0"]);
});

test("with neither id nor offset it is the default zone, else the locale's", () => {
  const ids = () =>
    [undefined, "ru-RU", "pt-BR", "ko", "en-AU"].map((locale) => new TimeZone({ locale }).getId());
  expect(ids()).toEqual([
    "America/New_York",
    "Europe/Moscow",
    "America/Sao_Paulo",
    "Asia/Seoul",
    "Australia/Sydney",
  ]);
  setDefaults({ timeZone: "Asia/Tokyo" });
  expect(new Set(ids())).toEqual(new Set(["Asia/Tokyo"]));
});

test("a skipped wall time falls later, and a repeated one is the first unless dst is false", () => {
  const at = (parts) =>
    DateFactory({ year: 2024, minute: 30, timezone: "America/New_York", ...parts });
  const [skipped, first, second] = [
    at({ month: 3, day: 10, hour: 2 }),
    at({ month: 11, day: 3, hour: 1 }),
    at({ month: 11, day: 3, hour: 1, dst: false }),
  ];
  expect([skipped.hour, skipped.getTime()]).toEqual([3, Date.UTC(2024, 2, 10, 7, 30)]);
  expect([first.getTime(), second.getTime() - first.getTime()]).toEqual([
    Date.UTC(2024, 10, 3, 5, 30),
    HOUR,
  ]);
  expect(DateFactory({ year: 2011, month: 12, day: 30, timezone: "Pacific/Apia" }).day).toBe(31);
});

test("inDaylightTime reads a date's clock as wall time if asked", () => {
  const newYork = zone("America/New_York");
  const dates = [
    Date.UTC(2024, 2, 10, 4),
    "2024-03-10T04:00Z",
    { year: 2024, month: 3, day: 10, hour: 4, timezone: "Asia/Seoul" },
  ];
  for (const date of [...dates, DateFactory(dates[2])]) {
    expect([newYork.inDaylightTime(date), newYork.inDaylightTime(date, true)]).toEqual([
      false,
      true,
    ]);
  }
  const repeated = { year: 2024, month: 11, day: 3, hour: 1, minute: 30 };
  expect([
    newYork.inDaylightTime(repeated, true),
    newYork.inDaylightTime({ ...repeated, dst: false }, true),
  ]).toEqual([true, false]);
});

test("getAvailableIds lists what the constructor takes, by country too", async () => {
  const ids = TimeZone.getAvailableIds();
  expect(ids).toEqual(
    expect.arrayContaining(["local", "Asia/Kolkata", ...Intl.supportedValuesOf("timeZone")]),
  );
  expect(ids.map((id) => zone(id).getId())).toEqual(ids);
  expect([TimeZone.getAvailableIds("nz"), TimeZone.getAvailableIds("XX")]).toEqual([
    ["Pacific/Auckland", "Pacific/Chatham"],
    [],
  ]);
  expect(await new Promise((onLoad) => TimeZone.getAvailableIds("KR", false, onLoad))).toEqual([
    "Asia/Seoul",
  ]);
  expect(["Asia/Calcutta", "Europe/Oslo", "US/Pacific"].map((id) => zone(id).getCountry())).toEqual(
    ["IN", "NO", "US"],
  );
});

test.each([
  { id: "Mars/Olympus" },
  { id: "" },
  { id: 5 },
  { offset: NaN },
  { offset: 1440 },
  { offset: "east" },
])("refuses %j", (options) => {
  expect(() => new TimeZone(options)).toThrow(failure("INVALID_ARGUMENT", /timezone|offset/));
});
