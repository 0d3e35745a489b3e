import { describe, expect, test } from "vitest";
import { failure } from "../../../support/errors.js";
import { readJson } from "../../../support/shared.js";
import { formatValue, translatorOf } from "./support.js";

const DART = readJson("test/messages/syntaxes/flutter/dart-results.json");

const number = (format, optionalParameters) => ({ type: "num", format, optionalParameters });
const date = (format, isCustomDateFormat) => ({ type: "DateTime", format, isCustomDateFormat });

describe("formats give what Dart's intl gives", () => {
  // Other versions of CLDR spell some locales differently, but not English.
  const hasSameData = parseInt(process.versions.cldr) === 48;
  // Hosts differ in which spaces do not break.
  const plain = (text) => text.replaceAll("\u202f", " ");

  test.for(DART.rows)(
    "$declaration.format $declaration.optionalParameters",
    ({ declaration, results }) => {
      const values = declaration.type === "num" ? DART.numbers : DART.dates;
      for (const locale of hasSameData ? Object.keys(results) : ["en"]) {
        const ours = values.map((value) => formatValue(declaration, value, { locale }));
        expect(plain(ours.join("|")), locale).toBe(plain(results[locale]));
      }
    },
  );
});

test.each([
  [number("scientificPattern"), 1200000, "1E6"],
  [number("scientificPattern"), 99.9, "1E2"],
  [number("decimalPattern", { ignored: 1 }), 2n ** 64n, "18,446,744,073,709,551,616"],
  [number("decimalPatternDigits", { decimalDigits: 2 }), "1.005", "1.01"],
  [number("compact"), Infinity, "∞"],
  [number("currency", { name: "BTC'", decimalDigits: 2 }), 0.5, "BTC'0.50"],
  [number("currency", { symbol: "-'%$&", customPattern: "0¤" }), 1, "1.00-'%$&"],
  [date("jmz"), new Date(0), expect.stringMatching(/^12:00\sAM UTC$/)],
  [date("y G", "true"), new Date("-000043-03-15T00:00Z"), "43 BC"],
  [date("yyyy D", true), "0004-12-31", "0004 366"],
  [{ type: "String", format: "compact" }, 1200000, "1200000"],
  [{ format: "compact" }, 1200000, "1200000"],
  [{ type: "int" }, 1200000, "1200000"],
])("%j writes %s", (declaration, value, expected) => {
  expect(formatValue(declaration, value)).toEqual(expected);
});

test("dates are in the reader's zone, and always Gregorian", () => {
  const options = { locale: "th", timeZone: "Asia/Bangkok" };
  const instant = new Date("2023-12-31T20:00Z");
  expect(formatValue(date("yMd"), instant, options)).toBe("1/1/2024");
  expect(formatValue(date("yyyy-MM-dd HH", true), instant, options)).toBe("2024-01-01 03");
});

test("one message has each reader's currency when it names none", () => {
  const en = { price: "{v}", "@price": { placeholders: { v: number("simpleCurrency") } } };
  const catalogs = { en, "en-GB": {}, "en-IN": {} };
  const prices = Object.keys(catalogs).map((tag) => translatorOf(catalogs, tag)("price", { v: 1 }));
  expect(prices).toEqual(["$1.00", "£1.00", "₹1.00"]);
  expect(formatValue(number("currency"), 1, { locale: "zh-Hant-TW" })).toBe("TWD1.00");
  expect(() => formatValue(number("currency"), 1, { locale: "eo" })).toThrow(
    failure("INVALID_DATA", "no currency for eo"),
  );
});

test.each([
  [number("money"), '"money" is not a named format'],
  [number("compact", { decimalDigits: 1 }), "optionalParameters must be empty"],
  [number("simpleCurrency", { symbol: "$" }), '"symbol"'],
  [number("currency", { decimalDigits: "2" }), "decimalDigits must be an integer"],
  [number("currency", { decimalDigits: 21 }), "from 0 to 20"],
  [number("currency", { name: 1 }), "name must be a string"],
  ...["0#0", "0.0E0", "0‰", "¤", "#,", "0.0;(", "0 x 0", "0".repeat(22)].map((customPattern) => [
    number("currency", { customPattern }),
    "customPattern",
  ]),
  [number("currency", []), '"optionalParameters" of {v} must be an object'],
  [date(), 'needs a "format"'],
  [date("dd.MM"), "isCustomDateFormat"],
  [date("yMd+x"), '"x" is not a named format'],
  [date("yQQQ"), "quarters"],
  [date("QQQQ yy", true), "quarters"],
  [date("EEEEEE", true), "no field"],
  [date("h 'o", true), "not closed"],
  [date("yMd", "yes"), "true or false"],
  [{ type: "" }, "not empty"],
  ["int", "must be an object"],
])("%j is refused", (declaration, reason) => {
  expect(() => formatValue(declaration, 1)).toThrow(failure("SYNTAX_ERROR", reason));
});

test.each([number("compact"), number("currency"), date("yMd"), date("d.M", true)])(
  "$format refuses a value of another type",
  (declaration) => {
    expect(() => formatValue(declaration, "soon")).toThrow(failure("INVALID_ARGUMENT", "{v}"));
  },
);
