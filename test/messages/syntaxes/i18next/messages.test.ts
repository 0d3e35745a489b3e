import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { i18next } from "../../../../src/messages/i18n/index.js";
import { failure } from "../../../support/errors.js";
import { current, ours, version19 } from "./support.js";

const formats = {
  uppercase: (text) => `${text}`.toUpperCase(),
  "in Brackets": (text, locale) => `[${text} ${locale}]`,
  words: (text) => text.split(" "),
  join: (list, _, { separator }) => list.join(separator),
};
const CATALOG = {
  app: " my app ",
  "a, b": "comma {{x}}",
  "c(d)": "brackets",
  amount: "1234.5",
  show: "({{x}})",
  deep: "{{x.y}} {{x.list, list}}",
  price: "{{n, currency}}",
  item_one: "{{count}} item",
  item_other: "{{count}} items",
};
const VALUES = {
  a: "A b",
  n: 1234.5,
  one: 1,
  digits: "1",
  d: new Date(Date.UTC(2020, 5, 15, 12)),
  list: ["x", "y"],
  nil: null,
  unset: undefined,
  user: { name: "N", nil: null, unset: undefined, "x.y": "dotted" },
  "user.name": "flat",
  "flat.name": "flat",
  key: "app",
};

/** Our result for a message, and the engine's. */
function both(message, added, engine = current) {
  const catalog = { ...CATALOG, message };
  const options = engine === current ? { formats } : {};
  return [ours, engine].map((make) => make(catalog, options)("message", { ...VALUES, ...added }));
}

/** Each is a message, and so is any row of them. */
const PIECES = [
  ...["text", " ", "\n", ",", "(", ")", "'", '"', "}}", "$", "$t"],
  ...["{{a}}", "{{ n }}", "{{- a}}", "{{user.name}}", "{{nil}}", "{{absent}}", "{{list}}"],
  ...["$t(app)", "$t( app )", "$t({{key}})", '$t(show, {"x": {{one}} })'],
  ...["$t(show, {'x': 'y'})", '$t(show, {"x": "<{{a}}>"})'],
];
const NEWER_PIECES = [
  ...["{{unset}}", "{{user.unset}}", "{{user.nil}}", "{{user.x.y}}", "{{flat.name}}", "{{nil.x}}"],
  ...["{{nil, number}}", "{{unset, number}}", "{{nil, uppercase}}", "{{n,}}", "{{n, number,}}"],
  ...["{{n, NUMBER}}", "{{a, UpperCase, in brackets}}", "{{a, words, list, uppercase}}"],
  ...["{{list, join(separator: ', ')}}", "{{n, number(maximumFractionDigits: 0;), uppercase}}"],
  ...["{{{- a}}}", "{{a\n}}", "{{\n{{a}}", "$t(app, uppercase)", "$t(amount, number)"],
  ...["$t({{key}}, uppercase, in brackets)", '$t(item, {"count": {{n}}}, uppercase)'],
  ...['$t(show, {"x": "{{n, number}}"})', '$t(item, {"count": {{one, number}}})'],
  ...['$t(item, {"count": {{digits}}})', '$t(a, b, {"x": 1})', "$t(c(d))", "$t(absent)"],
  ...["$t(show, {'x': ')'})", '$t(show, {"x": "a \\"b\\" (c"})', '$t(show, {"x": null})'],
  ...['$t(show, {"x": "{{unset}}{{absent}}"})', '$t(show, {\n"x": {"$": "a"}\n})'],
  '$t(deep, {"x": {"y": {{n}}, "list": ["{{a}}", "z"]}})',
  '$t(price, {"formatParams": {"n": {"currency": "EUR", "locale": "de"}}})',
];

describe("a message gives what i18next gives", () => {
  test.each([...PIECES, ...NEWER_PIECES, "$t(open $t(app)", "{{a", "{{}}", "{{{a}}}"])(
    "%j",
    (message) => {
      const [result, expected] = both(message);
      expect(result).toBe(expected);
    },
  );

  test.each([
    ["{{n, number}}", { formatParams: { n: { locale: "de" } } }],
    ["{{n, number}}", { formatParams: { n: { lng: "de_CH" } }, locale: "fr" }],
    ["{{a, in brackets}} {{d, datetime}}", { locale: "de" }],
    ["{{n, number(minimumFractionDigits: 2)}}", { minimumFractionDigits: 3 }],
    ["{{n, currency(USD)}}", { currency: "EUR" }],
    ["{{n, currency}}", { currency: "EUR", formatParams: { n: { currency: "JPY" } } }],
    ["{{n, number(style: unit)}}", { unit: "meter" }],
    ["{{d, datetime}}", { month: "long", timeZone: "Asia/Seoul" }],
    ["{{one, relativetime(day)}}", { range: "year", numeric: "auto" }],
    ["{{list, list}}", { type: "disjunction", list: new Set(["p", "q"]) }],
    ["{{list, join(separator: -)}}", { formatParams: { list: { separator: "+" } } }],
    ["$t(amount, number)", { formatParams: { amount: { locale: "de" } } }],
  ])("%j with %j", (message, added) => {
    const [result, expected] = both(message, added);
    expect(result).toBe(expected);
  });

  test.each([
    ["the current one", current, [...PIECES, ...NEWER_PIECES]],
    // It empties a placeholder that has no value, and reads `$` in a value as a pattern.
    ["version 19", version19, PIECES.filter((piece) => !/absent|^\$t?$/.test(piece))],
  ])("on generated messages: %s", (_, engine, pieces) => {
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 8 }), (chosen) => {
        const [result, expected] = both(`>${chosen.join("_")}`, {}, engine);
        expect(result).toBe(expected);
      }),
      { numRuns: 150 },
    );
  });

  test("with ns among a reference's values", () => {
    const message = '$t(a, {"ns": "mail"}) $t(translation:a, {"ns": "mail"})';
    const en = { translation: { a: "A", message }, mail: { a: "mail" } };
    const theirs = current({}, { resources: { en } });
    expect(ours(en, { names: Object.keys(en) })("message")).toBe(theirs("message"));
  });
});

describe("on purpose", () => {
  test.each([
    ["{{d, datetime(dateStyle: long)}} {{year}}", { year: 2020 }, "June 15, 2020 2020"],
    ["{{n, number}}", { style: "unit", unit: "meter", notation: "none" }, "1,234.5 m"],
    ["{{n, number}} {{locale}}", { locale: "not a tag" }, "1,234.5 not a tag"],
    ["{{list, join(separator: ' ')}} {{list, join(separator: 1.5)}}", {}, "x y x1.5y"],
    ['$t(show, {"x": "{{a}}"})', { a: '"{{n}}' }, '("{{n}})'],
    ["$t(it's) $t(it's)", {}, "it's it's"],
  ])("%j with %j is %j", (message, added, text) => expect(both(message, added)[0]).toBe(text));

  test.each([
    ["$t(app, shout)", {}, "SYNTAX_ERROR", '"shout"'],
    ["$t(app, {{a}})", {}, "SYNTAX_ERROR", "{{a}}"],
    ["$t(a.$t(b))", {}, "SYNTAX_ERROR", "cannot contain a reference"],
    ['$t(app, {"lng": "de"})', {}, "SYNTAX_ERROR", "lng"],
    ['$t(app, {"{{a}}": 1})', {}, "SYNTAX_ERROR", "a variable name"],
    ['$t(app, {"x": 1)', {}, "SYNTAX_ERROR", "closing brace"],
    ["{{n, number(a: 1) b}}", {}, "SYNTAX_ERROR", "brackets"],
    ["{{n, currency(dollar)}}", {}, "SYNTAX_ERROR", "dollar"],
    ["{{n, currency}}", {}, "INVALID_ARGUMENT", "invalid format options"],
    ["{{a, number}}", {}, "INVALID_ARGUMENT", "a number"],
    ['$t(item, {"count": {{n, number}}})', {}, "INVALID_ARGUMENT", "1,234.5"],
    [
      "{{n, number}}",
      { formatParams: { n: { style: "x" } } },
      "INVALID_ARGUMENT",
      "invalid format options",
    ],
    ["{{n, number}}", { formatParams: { n: { locale: "?" } } }, "INVALID_LOCALE", '"?"'],
  ])("%j with %j is an error", (message, added, code, text) => {
    expect(() => both(message, added)).toThrow(failure(code, text));
  });

  test("a reference's format takes no tags", () => {
    const t = ours({ a: "$t(b, uppercase)", b: "<i>x</i>" }, { formats });
    expect(() => t.rich("a", { i: (parts) => ({ parts }) })).toThrow(
      failure("INVALID_ARGUMENT", "has tags"),
    );
  });
});

test("a style of Intl's in formats takes the options in its brackets", () => {
  const styles = {
    number: { metres: { style: "unit", unit: "meter" } },
    year: { year: "numeric" },
  };
  const t = ours({ a: "{{n, metres(unitDisplay: long)}} {{d, year}}" }, { formats: styles });
  expect(t("a", VALUES)).toBe("1,234.5 meters 2020");
});

test("a tree can be made again from its recipes", () => {
  const remake = (thing) => {
    if (!thing?.recipe) return JSON.parse(JSON.stringify(thing));
    const [factory, ...args] = thing.recipe;
    expect(factory.name).toMatch(/^i18next[A-Z]/);
    return factory(...args.map(remake));
  };
  const parse = (...args) =>
    i18next.parse(...args).map((part) => {
      const given = Object.entries(part).filter(([, member]) => member !== undefined);
      return Object.fromEntries(given.map(([name, member]) => [name, remake(member)]));
    });
  for (const message of [...PIECES, ...NEWER_PIECES]) {
    const t = ours({ ...CATALOG, message }, { formats, syntax: { ...i18next, parse } });
    expect(t("message", VALUES)).toBe(both(message)[1]);
  }
});
