import { expect, test } from "vitest";
import { formatChoice, IString, setDefaults } from "../../../../src/index.js";
import { failure } from "../../../support/errors.js";

test.each([
  // selector, values that match, values that do not
  ["2", [2, 2n, "2", "2.0", "+02"], [2.5, -2, "2x", NaN]],
  ["-1.5", [-1.5, "-1.50"], [-1, 1.5, "-105"]],
  [
    "9007199254740993",
    [9007199254740993n, "9007199254740993"],
    [9007199254740992n, 9007199254740992],
  ],
  ["<5", [4.9, -Infinity, 4n], [5, NaN, "", null]],
  ["<= -5", [-5, "-6"], [-4]],
  [">5", [5.1, Infinity], [5]],
  [">=.5", [0.5, 10n ** 400n], [0.4]],
  ["2-5", [2, 4.99, "3", "2-5"], [5, 1.99]],
  ["-5--2.5", [-5, -3], [-2.5, -6]],
  [" 1 - 3 ", [1, 2], [3]],
  ["one", [1, -1, 1n, "1", "one", "ONE"], [0, "1.0", 1.5, true, "someone"]],
  ["true", [true, 1, "TRUE"], [false, 0, 2, "yes"]],
  ["Yes", [true, 1, "yes"], [false]],
  ["on", [true, 1], [false, "only"]],
  ["1", [true, 1], [false]],
  ["false", [false, 0], [true, 1, "", undefined]],
  ["off", [false, 0], [true]],
  ["no", [false, 0, "No"], [true]],
  ["0", [false, 0, -0], [true, "", null]],
  ["male", ["male", "MALE", new IString("Male")], ["female", "males", 1]],
  ["en-us", ["en-US"], ["en-US-posix"]],
  ["a, b", ["A, B"], ["a", "b"]],
  ["a\\|b\\#", ["a|b#"], ["a", "b#"]],
  ["^fe", ["Female"], ["cafe"]],
  ["a.c", ["xxABCxx"], ["ac"]],
  ["^\\d{2,3}$", ["12", "123"], ["1", 12]],
  ["^(cat\\|dog)$", ["cat", "dog"], ["cats"]],
  ["^\\p{Script=Han}+$", ["東京"], ["Tokyo"]],
  ["^a\\-b", ["a-b"], ["ab"]],
])("the selector %j", (selector, matching, others) => {
  const template = `${selector}#yes|#no`;
  expect(
    [...matching, ...others].filter((value) => formatChoice(template, value) === "yes"),
  ).toEqual(matching);
});

test.each([
  ["1#Ticket #{n}|#Tickets", 1, "Ticket #8"],
  ["male#M|female#F", "female", "F"],
  ["0#none|one#one|#more", 0, "none"],
  ["one#class|1#exact", 1, "class"],
  ["1#exact|one#class", 1, "exact"],
  ["#default|1#exact", 1, "exact"],
  ["other#default|1#exact", 1, "exact"],
  ["other#first|#second", 5, "first"],
  ["1#a|2#b", 3, ""],
  ["", 3, ""],
  ["1#|#more", 1, ""],
  ["1# a \\| b \\# c\\d |#x", 1, " a | b # c\\d "],
  ["male#M|#unknown", undefined, "unknown"],
  ["#\ud83d", 1, "\ud83d"],
  ["one,one#A|other,one#B|#C", [1, 1], "A"],
  ["one,one#A|other,one#B|#C", [4, 1], "B"],
  ["one,one#A| , one#B|#C", [4, 1], "B"],
  ["one,one#A|other,one#B|#C", [4, 4], "C"],
  ["other,other#C|one,one#A", [1, 1], "A"],
  ["female,>2,true#A|#B", ["Female", 3, true], "A"],
  ["^\\d{1,2}[,)]$,one#A|#B", ["12,", 1], "A"],
  ["one#A|#B", [1, 5], "A"],
  ["one,one#A|#B", 1, "A"],
  ["one#A|#B", [], "B"],
])("%j with %j gives %j, with or without a locale", (template, selector, expected) => {
  expect(formatChoice(template, selector, { n: 8 })).toBe(expected);
  expect(formatChoice(template, selector, { n: 8 }, { locale: "de-DE" })).toBe(expected);
  expect(new IString(template, { locale: "de-DE" }).formatChoice(selector, { n: 8 })).toBe(
    expected,
  );
});

test("the locale is the option's, else the string's, else the default", () => {
  const template = "zero#z|one#o|two#t|few#f|many#m|#other";
  const russian = new IString(template, { locale: "ru" });
  setDefaults({ locale: "ar" });
  expect([formatChoice(template, 0), formatChoice(russian, 0), russian.formatChoice(0)]).toEqual([
    "z",
    "m",
    "m",
  ]);
  expect([
    formatChoice(russian, 0, {}, { locale: "fr" }),
    russian.formatChoice(0, {}, { locale: "fr" }),
  ]).toEqual(["o", "o"]);
});

test("ordinals", () => {
  const place = (n) =>
    formatChoice("one#{n}st|two#{n}nd|few#{n}rd|#{n}th", n, { n }, { type: "ordinal" });
  expect([1, 2, 3, 11, 22].map(place)).toEqual(["1st", "2nd", "3rd", "11th", "22nd"]);
});

test("a range includes its end by option or by default, and the option wins", () => {
  const atEnd = (options) => formatChoice("2-4#in|#out", 4, {}, options);
  expect([atEnd(), atEnd({ rangeEnd: "inclusive" })]).toEqual(["out", "in"]);
  setDefaults({ rangeEnd: "inclusive" });
  expect([atEnd(), atEnd({ rangeEnd: "exclusive" })]).toEqual(["in", "out"]);
});

test("values stay text, and can be isolated", () => {
  expect(formatChoice("#{a}", 1, { a: "x|1#{a}" }, { isolate: true })).toBe("\u2068x|1#{a}\u2069");
});

test("ilib's boolean third argument is ignored", () => {
  const string = new IString("0#none|one#one|#more");
  expect([string.formatChoice(0, {}, true), string.formatChoice(0, {}, false)]).toEqual([
    "none",
    "none",
  ]);
});

test.each([
  ["no choice", 0],
  ["1#a|b|#c", 4],
  ["1#a|", 4],
  ["1#a|\\#b", 4],
  ["1#a|(#b", 4],
  ["2#a|>=x#b", 4],
])("%j is a syntax error at %d", (template, offset) => {
  const message = new RegExp(`^syntax error in choice format pattern: .* at offset ${offset}$`);
  expect(() => formatChoice(template, 1)).toThrow(failure("SYNTAX_ERROR", message, { offset }));
});

test.each([
  [{}, {}, "a selector"],
  [[[1]], {}, "a selector"],
  [1, { rangeEnd: "open" }, "rangeEnd"],
  [1, { type: "nth" }, "type"],
  [1, "ru", "options"],
])("refuses the selector %j with the options %j", (selector, options, message) => {
  expect(() => formatChoice("#x", selector, {}, options)).toThrow(
    failure("INVALID_ARGUMENT", message),
  );
});

test.each([
  ["de", 1234.5, "1.234,5 Tage"],
  ["de", 1.0004, "1 Tag"],
  ["de", 1.0005, "1,001 Tage"],
  ["pt", 1000, "1.000 Tage"],
  ["fr", 1.5, "1,5 Tag"],
  ["fr", 1.9996, "2 Tage"],
])("with localizeNumbers in %s, %d is %j", (locale, n, expected) => {
  const days = "one#{n} Tag|#{n} Tage";
  expect(formatChoice(days, n, { n }, { locale, localizeNumbers: true })).toBe(expected);
  expect(new IString(days, { locale }).formatChoice(n, { n }, { localizeNumbers: true })).toBe(
    expected,
  );
});

test("an untranslated message has the source's plurals and the reader's numbers", () => {
  const days = new IString("one#{n} day|#{n} days", { locale: "fr", pluralLocale: "en" });
  expect(days.formatChoice(1.5, { n: 1.5 }, { localizeNumbers: true })).toBe("1,5 days");
});
