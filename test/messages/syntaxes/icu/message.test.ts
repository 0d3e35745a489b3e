import fc from "fast-check";
import { IntlMessageFormat } from "intl-messageformat";
import { describe, expect, test, vi } from "vitest";
import { compileMessage, formatMessage } from "../../../../src/messages/icu/index.js";
import { IString, MemoryLoader, setDefaults } from "../../../../src/index.js";
import { failure } from "../../../support/errors.js";

const LOCALES = ["en", "de", "fr", "ru", "pl", "ar-EG", "cy", "hi", "ja", "ko", "pt-PT", "fa"];
const DATE = Date.UTC(2024, 1, 29, 23, 5, 9);
const CLASSES = "zero {z #} one {o #} two {t #} few {f #} many {m #} other {x #}";

function expectAgreement(source, params, locale) {
  const theirs = new IntlMessageFormat(source, locale, undefined, { ignoreTag: true }).format(
    params,
  );
  expect(formatMessage(source, params, { locale })).toBe(theirs);
}

describe("agrees with intl-messageformat", () => {
  const numberStyles = [
    "integer",
    "percent",
    "::currency/EUR",
    "::currency/JPY unit-width-full-name",
    "::compact-short",
    "::compact-long",
    "::.00",
    "::.0#",
    "::@@@",
    "::sign-always .###",
    "::group-off .###",
    "::scientific .###",
    "::measure-unit/length-meter unit-width-full-name .###",
    "::scale/1000",
    "::precision-integer",
    "::000 .###",
  ];
  test.each([
    "{n} {n, number}",
    `{n, plural, =0 {none} =1 {single} ${CLASSES}}`,
    `{n, plural, offset:1 =0 {nobody} =1 {you} ${CLASSES}}`,
    `{n, selectordinal, ${CLASSES}}`,
    ...numberStyles.map((style) => `{n, number, ${style}}`),
  ])("on %s", (source) => {
    const numbers = [0, 1, 2, 3, 5, 11, 21, 102, 999, 1000, 1234567, 1e6, -1, -22];
    const fractions = source.includes("ordinal") ? [] : [0.5, 1.5, 1.0004, 12.3456];
    for (const locale of LOCALES) {
      for (const n of [...numbers, ...fractions]) expectAgreement(source, { n }, locale);
    }
  });

  const styles = ["", ", short", ", medium", ", long", ", full"];
  test.each([
    ...["date", "time"].flatMap((kind) => styles.map((style) => `{d, ${kind}${style}}`)),
    ...["yMMMd", "yyyyMMdd", "EEEEMMMMd", "Hm", "hms", "GyMMM"].map(
      (skeleton) => `{d, date, ::${skeleton}}`,
    ),
  ])("on %s", (source) => {
    for (const locale of LOCALES) {
      for (const d of [DATE, new Date(0)]) expectAgreement(source, { d }, locale);
    }
  });

  test.each([
    "It's {a}, it''s '{a}', '{'{a}'}' and '{it''s}'",
    "# and '#' outside a plural, } too",
    "{n, plural, other {'#' is #, don't '{'}}",
    "l'{a} is quoted to the end",
    "{n, plural, other {{a, select, x {# is text here} other {}}}}",
    "{ a }\n{ n , plural ,\n  one { one }\n  other { more }\n}",
    "<b>{a}</b>",
  ])("on the quoting and spacing of %j", (source) =>
    expectAgreement(source, { a: "x", n: 2 }, "en"),
  );

  test("on random nested messages", () => {
    const { message } = fc.letrec((tie) => {
      const cases = (keys) =>
        fc
          .subarray(keys)
          .chain((chosen) =>
            fc.tuple(
              ...[...chosen, "other"].map((key) =>
                tie("message").map((text) => `${key} {${text}}`),
              ),
            ),
          );
      const selection = (head, keys) =>
        cases(keys).map((branches) => `{${head} ${branches.join(" ")}}`);
      return {
        message: fc
          .array(
            fc.oneof(
              { maxDepth: 2 },
              fc.constantFrom("text ", "#", "{s}", "{n, number}", "''", "'{x}' ", "é|"),
              tie("selection"),
            ),
            { maxLength: 3 },
          )
          .map((parts) => parts.join("")),
        selection: fc.oneof(
          selection("n, plural,", ["=0", "one", "few"]),
          selection("m, plural, offset:2", ["=1", "one", "many"]),
          selection("m, selectordinal,", ["one", "two"]),
          selection("s, select,", ["a", "b"]),
        ),
      };
    });
    const params = fc.record({
      n: fc.nat(25),
      m: fc.nat(25),
      s: fc.constantFrom("a", "b", "{n}#"),
    });
    fc.assert(fc.property(message, params, fc.constantFrom(...LOCALES), expectAgreement), {
      numRuns: 500,
    });
  });
});

test.each([
  ["{n, plural, one {# mile} other {# miles}}", { n: "1.0" }, "1.0 miles"],
  ["{n, plural, offset:1 other {#}}", { n: "3.50" }, "2.50"],
  ["{n, plural, offset:1 =5 {five} other {#}}", { n: 2n ** 64n }, "18,446,744,073,709,551,615"],
  ["{n, plural,\u00a0one {a}\u00a0\u3000other {b}\u00a0}", { n: 2 }, "b"],
  ["{n, plural, =5 {five} other {#}}", { n: 5n }, "five"],
  ["{n, number, ::.00}", { n: "12345678901234567.891" }, "12,345,678,901,234,567.89"],
  ["{n, number, ::percent} {n, number, ::%x100}", { n: 0.5 }, "0.5% 50%"],
  ["{n, number, #,##0.00}", { n: 1234.5 }, "1,234.50"],
  ["{n, plural, one {# day} other {# days}}", { n: 1.0005 }, "1.001 days"],
  ["{n, plural, one {{n} day} other {{n} days}}", { n: 1.0004 }, "1.0004 days"],
  ["{n, plural, offset:1 one {# day} other {# days}}", { n: 2.0004 }, "1 day"],
  [
    "{n, plural, one {{n, number, ::.} day} other {<b>{n, number, ::.}</b> days}}",
    { n: 1.2 },
    "1 day",
  ],
  ["{n, number, ::%x100}", { n: "12345678901234567.891" }, "1,234,567,890,123,456,789.1%"],
  ["{n, number, 0%}", { n: 2n ** 64n }, "1844674407370955161600%"],
  ["{n, number,   #,##0.00  } {n, number,  integer }", { n: 2.5 }, "2.50 3"],
  ["{n, number, 0} {n, number, ::.} {n, number, ::precision-increment/5}", { n: -2.5 }, "-3 -3 -5"],
  ["{a} {b, number} {toString}", {}, "{a} {b} {toString}"],
  ["{a, select, true {yes} other {no}} {b, select, other {other}}", { a: true }, "yes other"],
  ["{a, select, x {x} other {other}}", { a: "constructor" }, "other"],
  ["{0}{1}", ["a", "b"], "ab"],
  ["{a}", new Map([["a", new IString("{a}")]]), "{a}"],
  ["{d, date, ::y}", { d: { epochMilliseconds: DATE } }, "2024"],
  ["\ud83d{a}", { a: "-\udc00" }, "\ud83d-\udc00"],
])("%s", (source, params, expected) => expect(formatMessage(source, params)).toBe(expected));

test("the time zone is the option's, else the default", () => {
  setDefaults({ timeZone: "Asia/Seoul" });
  const at = (timeZone) => formatMessage("{d, time, ::Hm}", { d: DATE }, { timeZone });
  expect([at(), at("UTC"), at()]).toEqual(["08:05", "23:05", "08:05"]);
  expect(() => at("Mars/Olympus")).toThrow(failure("INVALID_ARGUMENT", "Mars/Olympus"));
});

test("one source compiled for two locales keeps them apart, and follows plural overrides", () => {
  const [english, german] = ["en", "de"].map((locale) =>
    compileMessage(`{n, plural, ${CLASSES}}`, { locale }),
  );
  expect([english, german, english].map((message) => message({ n: 1000.5 }))).toEqual([
    "x 1,000.5",
    "x 1.000,5",
    "x 1,000.5",
  ]);
  setDefaults({ loader: new MemoryLoader({ "en/plurals.json": { two: "n = 2" } }) });
  IString.loadPlurals(true, "en");
  expect(english({ n: 2 })).toBe("t 2");
});

test("isolate wraps values", () => {
  expect(formatMessage("{a} {n, number}", { a: "שלום", n: 1 }, { isolate: true })).toBe(
    "\u2068שלום\u2069 \u20681\u2069",
  );
});

test("plurals work without Intl", () => {
  vi.stubGlobal("Intl", undefined);
  expect(formatMessage(`{n, plural, ${CLASSES}}`, { n: 1022 }, { locale: "uk" })).toBe("f 1022");
});

test.each([
  ["Hello {name", 11, "found the end"],
  ["Hello {", 6, "has no argument name"],
  ["a\n{b c}", 5, 'expected "," or "}", found "c"'],
  ["{n, plural, one {x}}", 0, 'no "other" case'],
  ["{n, plural, single {x} other {y}}", 12, "single"],
  ["ab{n, spellout}", 2, "spellout"],
  ["{n, money}", 0, "money"],
  ["{n, number, ::wide}", 0, "::wide"],
  ["{n, number, bogus}", 0, "bogus"],
  ["{n, number, currency}", 0, "::currency/EUR"],
  ["{n, date, yyyy-MM-dd}", 0, "skeleton"],
  ["{n, date, ::QQQ}", 0, "::QQQ"],
  ["{n, date, ::-}", 0, "has no field"],
  ["{n, plural, =x {a} other {b}}", 13, "expected a number"],
  ["{n, plural, offset:x other {b}}", 19, "expected a number"],
  ["{n, plural, other b}", 18, 'expected "{"'],
  ["{n, select, other {'{}}", 23, "found the end"],
])("%j is a syntax error at %d", (source, offset, message) => {
  expect(() => compileMessage(source)).toThrow(failure("SYNTAX_ERROR", message, { offset }));
});

test("a message may be of any length", () => {
  const text = "가".repeat(10_000_000);
  expect(formatMessage(`${text}{n}`, { n: "!" }) === `${text}!`).toBe(true);
  expect(formatMessage(`'{${text}'`) === `{${text}`).toBe(true);
});

test("nesting is allowed to 100 levels", () => {
  const nested = (depth) => "{a, select, other {".repeat(depth) + "{a}" + "}}".repeat(depth);
  expect(formatMessage(nested(100), { a: "x" })).toBe("x");
  for (const depth of [101, 100_000]) {
    expect(() => compileMessage(nested(depth))).toThrow(
      failure("SYNTAX_ERROR", "nested over 100 deep"),
    );
  }
  expect(formatMessage("'{'a".repeat(300))).toBe("{a".repeat(300));
});

test.each([
  ["{n, plural, other {#}}", undefined],
  ["{n, plural, other {#}}", "many"],
  ["{n, number}", null],
  ["{n, date}", "tomorrow"],
  ["{n, date}", new Date(NaN)],
  ["{n, date}", "2023-02-29"],
  ["{n, date}", "2024-03-05T25:00Z"],
  ["{n, date}", "3/5/2024"],
  ["{n, time, long}", "2024-03-05T10:00"],
  ["{n}", Object.create(null)],
  ["{n, select, other {}}", { toString: 1 }],
])("%s refuses the value %s", (source, n) => {
  expect(() => formatMessage(source, { n })).toThrow(
    failure("INVALID_ARGUMENT", "the value of {n}"),
  );
});

test.each([
  ["fr", 1_200_000, "many 1,2\u00a0M"],
  ["ru", 1234, "many 1,2\u00a0тыс."],
  ["ru", 21, "one 21"],
])("in %s, %d has the class of its compact form", (locale, n, expected) => {
  const cases = ["one", "few", "many", "other"].map((key) => `${key} {${key} {n, number, ::K}}`);
  expect(formatMessage(`{n, plural, ${cases.join(" ")}}`, { n }, { locale })).toBe(expected);
});

test.each([
  ["2024-03-05", "3/5/2024, 00:00"],
  ["2024-03-05T01:30", "3/5/2024, 01:30"],
  ["2024-03-05 01:30:15.123456", "3/5/2024, 01:30"],
  ["2024-03-05T01:30:00Z", "3/4/2024, 17:30"],
  ["2024-03-05T01:30+09:00", "3/4/2024, 08:30"],
  ["2024-03-05T01:30-0330", "3/4/2024, 21:00"],
  [new IString("2024-03-05t01:30+09"), "3/4/2024, 08:30"],
])("the ISO 8601 date %s is %s in Los Angeles", (d, expected) => {
  const options = { timeZone: "America/Los_Angeles" };
  expect(formatMessage("{d, date, ::yMdHm}", { d }, options)).toBe(expected);
});

describe("formats", () => {
  const formats = {
    number: { whole: { maximumFractionDigits: 0 }, euro: { style: "currency", currency: "EUR" } },
    date: { day: { weekday: "long" } },
    time: { hour: { hour: "numeric", timeZone: "Asia/Seoul" } },
  };

  test.each([
    "{n, number, euro}",
    "{n, number, whole}",
    "{n, date, day}",
    "{n, time, short}",
    "{n, time, hour}",
  ])("%s agrees with intl-messageformat", (source) => {
    const theirs = new IntlMessageFormat(source, "de", formats).format({ n: 1234.5 });
    expect(formatMessage(source, { n: 1234.5 }, { locale: "de", formats })).toBe(theirs);
  });

  test("a function gets the value and the locale, and is not kept for other callers", () => {
    const source = "{n, number, bytes}";
    const bytes = (value, locale) => `${value / 1024} KiB in ${locale}`;
    for (const formats of [{ number: { bytes } }, { bytes }]) {
      expect(formatMessage(source, { n: 2048 }, { locale: "de", formats })).toBe("2 KiB in de");
    }
    expect(() => compileMessage(source)).toThrow(failure("SYNTAX_ERROR", "formats option"));
  });

  test("the plural class follows a style", () => {
    const source = "{n, plural, one {{n, number, whole} day} other {{n, number, whole} days}}";
    expect(formatMessage(source, { n: 1.2 }, { formats })).toBe("1 day");
  });

  test.each([{ style: "currency" }, 5])("%j is refused when compiling", (bad) => {
    expect(() => compileMessage("{n, number, bad}", { formats: { bad } })).toThrow(
      failure("SYNTAX_ERROR", '"bad"'),
    );
  });
});

test("localizeNumbers writes a plain value as a number", () => {
  const options = { locale: "de", localizeNumbers: true };
  expect(formatMessage("{n} {zip}", { n: 1234.5, zip: "10115" }, options)).toBe("1.234,5 10115");
});
