import { Temporal } from "@js-temporal/polyfill";
import { expect, test, vi } from "vitest";
import { DateFmt } from "../../src/datetime/index.js";

const NEW_YORK = "America/New_York";

test.each([
  ["ru", "5 дн. назад", "через 5 дн."],
  ["fr", "il y a 5\u00a0j", "dans 5\u00a0j"],
  ["sv", "för\u00a05\u00a0d sedan", "om 5 d"],
  ["en", "5d ago", "in 5d"],
])("a short relative date in %s has words, not a sign", (locale, ...expected) => {
  const formatter = new DateFmt({ locale });
  expect([
    formatter.formatRelative("2024-01-06", "2024-01-01"),
    formatter.formatRelative("2024-01-01", "2024-01-06"),
  ]).toEqual(expected);
});

test.each([
  ["2024-03-10", "2024-03-11", "day"],
  ["2024-11-03", "2024-11-04", "day"],
  ["2024-03-09", "2024-03-11T12:10", "day"],
  ["2024-03-01", "2024-03-15", "week"],
  ["2024-03-10", "2024-03-10T05:00", "hour"],
  ["2024-03-10", "2024-03-10T23:00", "hour"],
  ["2024-01-01", "2024-01-01T00:00:59.4", "second"],
  ["2024-01-01", "2024-01-01T00:00:59.6", "minute"],
  ["2024-01-01", "2024-01-01T00:59:40", "hour"],
  ["2024-01-01", "2024-01-01T23:40", "day"],
  ["2024-01-01", "2024-01-14T20:00", "week"],
])("from %s to %s in New York is counted by the %s, as Temporal counts it", (from, to, unit) => {
  const [start, end] = [from, to].map((text) =>
    Temporal.ZonedDateTime.from(`${text}[${NEW_YORK}]`),
  );
  const count = start.until(end, {
    largestUnit: unit,
    smallestUnit: unit,
    roundingMode: "halfExpand",
  })[`${unit}s`];
  const ours = new DateFmt({ length: "long", timeZone: NEW_YORK });
  const theirs = new Intl.RelativeTimeFormat("en");
  expect([ours.formatRelative(from, to), ours.formatRelative(to, from)]).toEqual([
    theirs.format(count, unit),
    theirs.format(-count, unit),
  ]);
});

test("a day that a zone skips takes no time", () => {
  const samoa = new DateFmt({ length: "long", timeZone: "Pacific/Apia" });
  expect(samoa.formatRelative("2011-12-29T23:00", "2011-12-31T01:00")).toBe("in 2 hours");
});

test.each("pt sw ga gd mt tr az yo ha vi hu lv de".split(" "))(
  "%s has seven medium names of weekdays, each the start of CLDR's",
  (locale) => {
    const names = new DateFmt({ locale, length: "medium" }).getDaysOfWeek();
    const inDate = new DateFmt({ locale, template: "EE", timeZone: "UTC" });
    const short = new Intl.DateTimeFormat(locale, { weekday: "short", timeZone: "UTC" });
    const week = names.map((_, weekday) => Date.UTC(2024, 0, 7 + weekday));
    expect([new Set(names).size, new Set(week.map((day) => inDate.format(day))).size]).toEqual([
      7, 7,
    ]);
    expect(week.map((day, index) => short.format(day).slice(0, names[index].length))).toEqual(
      names,
    );
  },
);

test.each([
  [{ type: "time", time: "z" }, "EST"],
  [{ type: "time", time: "a" }, "PM"],
  [{ type: "time", time: "az" }, "PM EST"],
  [{ type: "datetime", time: "z" }, "1/15/24, EST"],
])("%j shows what it names and no more", (options, expected) => {
  const formatter = new DateFmt({ timeZone: NEW_YORK, ...options });
  expect(formatter.format("2024-01-15T15:00")).toBe(expected);
});

test("a first date in a locale asks Intl for two formats", () => {
  const Original = Intl.DateTimeFormat;
  const locales = [];
  vi.spyOn(Intl, "DateTimeFormat").mockImplementation(function (locale, options) {
    locales.push(locale);
    return new Original(locale, options);
  });
  expect(new DateFmt({ locale: "et", length: "long" }).format("2024-03-10")).toBe("10. märts 2024");
  expect(locales.filter((locale) => locale === "et")).toHaveLength(2);
});
