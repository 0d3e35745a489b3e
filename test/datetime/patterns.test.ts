import { expect, test } from "vitest";
import { DateFmt } from "../../src/datetime/index.js";

const LOCALES =
  `af am ar ar-EG ar-SA az be bg bn bs ca cs cy da de de-CH el en en-CA en-GB en-IN es es-MX et eu fa fi fil fr fr-CA ga gl gu he hi hr
  hu hy id is it ja ka kk km kn ko lo lt lv mk ml mn mr ms my nb ne nl pa pl pt pt-PT ro ru si sk sl sq sr sv sw ta te th tr uk ur uz vi zh zh-HK zh-TW zu`.split(
    /\s+/,
  );

/** Every month, weekday and hour. */
const INSTANTS = Array.from({ length: 30 }, (_, index) =>
  Date.UTC(2023, 0, 1 + index * 13, index * 5, index * 7, index * 11),
);

const STYLES = [
  ...["short", "medium", "long", "full"].flatMap((length) => {
    const dateStyle = length === "full" ? "long" : length;
    return [
      [{ length }, { dateStyle }],
      [{ length, type: "time" }, { timeStyle: "short" }],
      [
        { length, type: "datetime" },
        { dateStyle, timeStyle: "short" },
      ],
    ];
  }),
  [{ length: "full", date: "dmwy" }, { dateStyle: "full" }],
  [
    { length: "full", date: "dmwy", type: "datetime", time: "ahms" },
    { dateStyle: "full", timeStyle: "medium" },
  ],
  [
    { type: "time", clock: "24" },
    { timeStyle: "short", hourCycle: "h23" },
  ],
  [{ type: "time", time: "ah" }, { hour: "numeric" }],
  [
    { type: "time", time: "ms" },
    { minute: "numeric", second: "numeric" },
  ],
  [
    { length: "short", date: "dm" },
    { day: "numeric", month: "numeric" },
  ],
  [
    { length: "long", date: "dm" },
    { day: "numeric", month: "long" },
  ],
  [
    { length: "medium", date: "MMMEd" },
    { day: "numeric", month: "short", weekday: "short" },
  ],
  [
    { length: "long", date: "my" },
    { month: "long", year: "numeric" },
  ],
  [{ length: "long", date: "m" }, { month: "long" }],
  [{ length: "full", date: "w" }, { weekday: "long" }],
];

function expectLikeIntl(common, intlCommon, styles) {
  for (const [options, intlOptions] of styles) {
    const ours = new DateFmt({ ...common, timezone: "America/New_York", ...options });
    const fromTemplate = new DateFmt({
      ...common,
      timezone: ours.getTimeZone(),
      template: ours.getTemplate(),
    });
    const theirs = new Intl.DateTimeFormat(common.locale, {
      ...intlCommon,
      timeZone: "America/New_York",
      ...intlOptions,
    });
    const expected = INSTANTS.map((instant) => theirs.format(instant));
    for (const format of [ours, fromTemplate]) {
      expect(INSTANTS.map((instant) => format.format(instant))).toEqual(expected);
    }
  }
}

test.each(LOCALES)("%s has CLDR's patterns, and a template that reproduces each", (locale) =>
  expectLikeIntl({ locale }, {}, STYLES),
);

test.each([
  ["hebrew", "hebrew", "en de fr"],
  ["arabic", "islamic-civil", "en ar ru"],
  ["islamic-umalqura", "islamic-umalqura", "en ar-SA"],
  ["chinese", "chinese", "en"],
  ["persian", "persian", "en fa de"],
  ["thaisolar", "buddhist", "en th"],
  ["coptic", "coptic", "en ar"],
  ["ethiopic", "ethiopic", "en am"],
])("the %s calendar is Intl's %s", (calendar, intlId, locales) => {
  for (const locale of locales.split(" ")) {
    expectLikeIntl({ locale, calendar }, { calendar: intlId }, STYLES.slice(0, 13));
  }
});

test.each([
  ["ru", "10 марта", "март"],
  ["pl", "10 marca", "marzec"],
  ["fi", "10 maaliskuuta", "maaliskuu"],
  ["el", "10 Μαρτίου", "Μάρτιος"],
  ["ja", "10 3月", "3月"],
])("%s inflects a month beside a day", (locale, ...expected) => {
  expect(
    ["d MMMM", "LLLL"].map((template) => new DateFmt({ locale, template }).format("2024-03-10")),
  ).toEqual(expected);
});

test.each([
  ["gd", { date: "my", length: "medium" }, "2024"],
  ["ksh", { date: "my" }, "2024"],
  ["sc", { date: "my" }, "2024"],
  ["gl", { date: "dmwy", length: "full", calendar: "thaisolar" }, "2567"],
  ["te", { date: "my", length: "long", calendar: "persian" }, "1403"],
])("%s, whose pattern has the week's year, shows the calendar's", (locale, options, year) => {
  expect(new DateFmt({ locale, ...options }).format("2024-12-31")).toContain(year);
});
