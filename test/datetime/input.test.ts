import { Temporal } from "@js-temporal/polyfill";
import dayjs from "dayjs";
import fc from "fast-check";
import { DateTime, Duration } from "luxon";
import moment from "moment";
import { describe, expect, test } from "vitest";
import { DateFactory, DateFmt, TimeZone } from "../../src/datetime/index.js";
import { IString } from "../../src/index.js";
import { failure } from "../support/errors.js";

const template = "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'";
const utc = new DateFmt({ timezone: "UTC", template });
const NEW_YORK = "America/New_York";
const INSTANT = "2024-03-10T00:05:09.042Z";

const orRefused = (read) => {
  try {
    return read();
  } catch (error) {
    if (error.name === "RangeError" || error.code === "INVALID_ARGUMENT") return "refused";
    throw error;
  }
};

describe("text", () => {
  /** By the type of Temporal that the text is complete for. */
  function readByTemporal(text, hasOffset, hasZone) {
    if (hasZone) return Temporal.ZonedDateTime.from(text);
    if (hasOffset) return Temporal.Instant.from(text);
    return Temporal.PlainDateTime.from(text).toZonedDateTime("UTC");
  }

  test("is read as Temporal reads it, or refused where Temporal refuses it", () => {
    const oneOf = (list) =>
      fc.constantFrom(...list.split(" ").map((item) => item.replace("_", "")));
    const pieces = fc.tuple(
      oneOf(
        "2024-03-10 20240310 2024-11-03 +002024-03-10 1900-01-01 2024-0310 2023-02-29 -000000-01-01",
      ),
      oneOf(
        "_ T01 T0130 t01:30 T02:30 T013009 T01:30:09,0429 T23:59:60 T01:3009 T1:30 T25:00 T01:30.5",
      ),
      oneOf(
        "_ _ Z z +09 +0900 +09:00 -05:00 -04:00 +08:28 +08:27:52 +123 +9 +9:00 +24:00 +09:00:60",
      ),
      oneOf(
        "_ _ [Asia/Seoul] [America/New_York] [!america/new_york] [+09:00] [+123] [Mars/Olympus]",
      ),
      oneOf(
        "_ _ _ [u-ca=hebrew] [!u-ca=iso8601] [a=b-c] [!a=b] [A=b] [u-ca=roc][u-ca=x] [!u-ca=roc][u-ca=roc] [",
      ),
    );
    let accepted = 0;
    fc.assert(
      fc.property(pieces, (parts) => {
        const text = parts.join("");
        const [, time, offset, zone] = parts;
        // Without a time, -05:00 and the like are no offset, and nothing can be made of the text.
        const expected = orRefused(() =>
          new Date(readByTemporal(text, time && offset, zone).epochMilliseconds).toISOString(),
        );
        if (expected !== "refused") accepted++;
        expect(orRefused(() => utc.format(text))).toBe(expected);
      }),
      { numRuns: 5000 },
    );
    expect(accepted).toBeGreaterThan(200);
  });

  test.each(["2024-12-31T24:00Z", "2024-02-28T24:00:00.000+09:00", "2024-03", "2024-03-10T24:01Z"])(
    "%s is read as Date reads it",
    (text) => expect(orRefused(() => utc.format(text))).toBe(new Date(text).toJSON() ?? "refused"),
  );

  test.each([
    ["2024-03-10T09:05+09:00[America/New_York]", "one that America/New_York has"],
    ["2024-03-10[u-ca=mayan]", '"mayan"'],
    ["240310", '"240310"'],
  ])("refuses %s", (text, message) =>
    expect(() => utc.format(text)).toThrow(failure("INVALID_ARGUMENT", message)),
  );

  test("three digits are no zone either", () =>
    expect(() => new TimeZone({ id: "+123" })).toThrow(failure("INVALID_ARGUMENT", '"+123"')));
});

describe("other libraries' dates", () => {
  const values = {
    Luxon: DateTime.fromISO(INSTANT, { zone: "Asia/Seoul" }),
    "Day.js": dayjs(INSTANT),
    Moment: moment(INSTANT).utcOffset(540),
    Temporal: Temporal.Instant.from(INSTANT).toZonedDateTimeISO("Asia/Seoul"),
  };

  test.each(Object.entries(values))("a value of %s is its instant", (_, value) => {
    expect([utc.format(value), DateFactory(value).getJSDate().toJSON()]).toEqual([
      INSTANT,
      INSTANT,
    ]);
  });

  test("their own clock is the wall time", () => {
    // New York's clocks went forward at 2:00, which is after 0:05 and before 9:05.
    const zone = new TimeZone({ id: NEW_YORK });
    for (const value of [values.Luxon, values.Moment]) {
      expect([zone.inDaylightTime(value), zone.inDaylightTime(value, true)]).toEqual([false, true]);
    }
  });

  test.each(["iso8601", "hebrew", "buddhist"])("a plain date in Temporal's %s calendar", (id) => {
    const date = Temporal.PlainDateTime.from(INSTANT.slice(0, -1)).withCalendar(id);
    expect(utc.format(date)).toBe(INSTANT);
  });

  test("invalid values and durations are refused", () => {
    const invalid = [DateTime.invalid("test"), dayjs("x"), moment.invalid()];
    for (const value of [...invalid, Duration.fromMillis(5), moment.duration(5)]) {
      expect(() => utc.format(value)).toThrow(failure("INVALID_ARGUMENT", "a date"));
    }
  });
});

describe("parts", () => {
  const day = { year: 2024, month: 3, day: 10 };

  test.each([
    [{ year: 2024, month: 3, date: 10, hours: 9 }, '"date": use day'],
    [{ ...day, hours: 9 }, '"hours": use hour'],
    [{ ...day, huor: "9" }, '"huor": use hour'],
    [{ ...day, Minute: 9 }, '"Minute": use minute'],
    [{ ...day, ms: 9 }, '"ms": use millisecond'],
    [{ ...day, zone: NEW_YORK }, '"zone": use timezone'],
    [{ ...day, time_zone: NEW_YORK }, '"time_zone": use timezone'],
    [{ year: 2024, monthCode: "M03", day: 10 }, '"monthCode": use month'],
    [{ year: 2024, dayOfYear: 70 }, '"dayOfYear": use day'],
    [{ year: 2024, mes: 3 }, '"mes"'],
  ])("%j names its stray member", (parts, message) => {
    for (const read of [() => utc.format(parts), () => DateFactory(parts)]) {
      expect(read).toThrow(failure("INVALID_ARGUMENT", message));
    }
  });

  test("members that are not meant as parts are passed over", () => {
    const record = { ...day, id: 7, title: "Launch", weekday: 0, date: "10 March", tour: 2 };
    expect(utc.format(record)).toBe("2024-03-10T00:00:00.000Z");
  });

  test.each([
    { day: 11 },
    { minute: 45 },
    { hour: 0 },
    { year: 2020, month: 7 },
    { millisecond: 1 },
    { day: 3 },
  ])("a copy with %j is what Temporal's `with` gives", (change) => {
    // The second time that the clock shows 1:30.
    const theirs = Temporal.ZonedDateTime.from(`2024-11-03T01:30-05:00[${NEW_YORK}]`);
    const copy = {
      ...DateFactory({ unixtime: theirs.epochMilliseconds, timezone: NEW_YORK }),
      ...change,
    };
    const expected = new Date(theirs.with(change).epochMilliseconds).toJSON();
    expect([utc.format(copy), DateFactory(copy).getJSDate().toJSON()]).toEqual([
      expected,
      expected,
    ]);
  });

  test("a copy in another zone or calendar, or from JSON, is the same instant", () => {
    const date = DateFactory({ unixtime: Date.parse(INSTANT), timezone: NEW_YORK });
    const copies = [
      { ...date, timezone: "Asia/Seoul" },
      { ...date, timeZone: "Asia/Seoul" },
      { ...date, type: "roc" },
      { ...date, calendar: "roc" },
      JSON.parse(JSON.stringify(date)),
    ].map((copy) => DateFactory(copy));
    expect(copies.map((copy) => utc.format(copy))).toEqual(copies.map(() => INSTANT));
    expect(copies.map(({ year, hour }) => `${year} ${hour}`).join()).toBe(
      "2024 9,2024 9,113 19,113 19,2024 19",
    );
    expect(DateFactory({ ...date, unixtime: 5 }).getTime()).toBe(5);
  });
});

describe.each(["timezone", "timeZone"])("the zone as %s", (key) => {
  test.each([["Asia/Seoul"], [new IString("Asia/Seoul")]])("is heeded everywhere: %o", (id) => {
    const parts = { year: 2024, month: 3, day: 10, hour: 9, minute: 5, second: 9, millisecond: 42 };
    expect([
      new DateFmt({ [key]: id, locale: "en-US", template: "H z" }).format(new IString(INSTANT)),
      utc.format({ ...parts, [key]: id }),
      DateFactory({ ...parts, [key]: id })
        .getJSDate()
        .toJSON(),
      DateFactory({ [key]: id }).timezone,
      new TimeZone({ [key]: id }).getId(),
      new TimeZone({ id }).getId(),
    ]).toEqual(["9 KST", INSTANT, INSTANT, "Asia/Seoul", "Asia/Seoul", "Asia/Seoul"]);
  });
});

test("two spellings that name two zones are an error", () => {
  expect(() => new DateFmt({ timezone: "UTC", timeZone: NEW_YORK })).toThrow(
    failure("INVALID_ARGUMENT", "timeZone must be the same as timezone"),
  );
});
