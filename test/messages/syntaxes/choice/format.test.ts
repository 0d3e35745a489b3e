import fc from "fast-check";
import { expect, test } from "vitest";
import { cldrFile } from "../../../../scripts/lib/cldr.js";
import { format, IString } from "../../../../src/index.js";
import { failure } from "../../../support/errors.js";
import { textOf } from "../../../support/text.js";

class User {
  get name() {
    return "Ada";
  }
}

test.each([
  ["{a} / {b}", { a: "{b} $&", b: "X" }, "{b} $& / X"],
  ["{a}{a}", { a: "$1$$|#" }, "$1$$|#$1$$|#"],
  ["{a} {b} {c}", { a: 1, b: undefined }, "1 {b} {c}"],
  ["{a} {b} {c} {d}|{e}|", { a: 0, b: false, c: null, d: 10n, e: "" }, "0 false null 10||"],
  ["{a.b} {two words} {имя} {.*}", { "a.b": 1, "two words": 2, имя: 3, ".*": 4 }, "1 2 3 4"],
  ["{{a}} { {a} }{", { a: 1 }, "{1} { 1 }{"],
  ["{1}{0}{2}{map}", ["a", "b"], "ba{2}{map}"],
  [
    "{a}{0}{size}",
    new Map([
      ["a", "x"],
      [0, "y"],
    ]),
    "xy{size}",
  ],
  ["{toString}{constructor}{__proto__}", {}, "{toString}{constructor}{__proto__}"],
  ["{toString}{__proto__}", JSON.parse('{ "toString": 1, "__proto__": 2 }'), "12"],
  ["{name}{constructor}", new User(), "Ada{constructor}"],
  ["{a}", Object.assign(Object.create(null), { a: new IString("x") }), "x"],
  ["{a}\\|", undefined, "{a}\\|"],
  ["{a}", null, "{a}"],
  ["\ud83d{a}", { a: "x\udc00" }, "\ud83dx\udc00"],
])("format(%j, …)", (template, params, expected) => {
  expect(format(template, params)).toBe(expected);
  expect(new IString(template).format(params)).toBe(expected);
});

test("values are never interpreted", () => {
  const value = textOf([..."{}ab$&1|#\\"]);
  fc.assert(
    fc.property(value, value, (a, b) => format("<{a}|{b}|{a}>", { a, b }) === `<${a}|${b}|${a}>`),
  );
});

test("isolate wraps values, and not placeholders that stay", () => {
  expect(format("{a} {b}", { a: "שלום" }, { isolate: true })).toBe("\u2068שלום\u2069 {b}");
  expect(new IString("{a}").format({ a: 1 }, { isolate: true })).toBe("\u20681\u2069");
});

test("refuses a template or params of the wrong type", () => {
  expect(() => format(undefined)).toThrow(failure("INVALID_ARGUMENT", "template must be a string"));
  expect(() => format("{0}", "abc")).toThrow(failure("INVALID_ARGUMENT", /params .* "abc"/));
});

test.each([
  ["de", 1234.5, "1.234,5"],
  ["en", -0.00049, "-0"],
  ["hi", 12345678n, "1,23,45,678"],
  ["ar-EG", 12, "١٢"],
  ["de", "1234.5", "1234.5"],
])("localizeNumbers in %s writes %s as %s", (locale, n, expected) => {
  const options = { localizeNumbers: true };
  expect(format("{n}", { n }, { ...options, locale })).toBe(expected);
  expect(format(new IString("{n}", { locale }), { n }, options)).toBe(expected);
  expect(new IString("{n}", { locale }).format({ n }, options)).toBe(expected);
  expect(format("{n}", { n }, { locale })).toBe(String(n));
});

test.each(
  [JSON.parse('{"toString":1}'), Object.create(null), [Object.create(null)]].map((a) => [a]),
)("a value that cannot be made text is refused by name", (a) =>
  expect(() => format("{a}", { a })).toThrow(failure("INVALID_ARGUMENT", "{a}")),
);

test("a small count has the digits that Intl gives it, in every locale of CLDR", () => {
  const locales = [
    ...cldrFile("availableLocales").availableLocales.full,
    "zh-u-nu-hanidec",
    "th-TH-u-nu-thai",
  ];
  const differs = (locale) =>
    format("{n}", { n: 987 }, { locale, localizeNumbers: true }) !==
    new Intl.NumberFormat(locale).format(987);
  expect(locales.filter(differs)).toEqual([]);
});
