import fc from "fast-check";
import { createInstance } from "i18next";
import { describe, expect, test, vi } from "vitest";
import { createI18n, i18next } from "../../../../src/messages/i18n/index.js";
import { failure } from "../../../support/errors.js";

const translation = {
  plain: "a { b } {{ }",
  values: "{{a}} {{ b }} {{- c}} {{user.name}} {{list.length}} {{none}} {{nil}}",
  item_zero: "none",
  item_one: "one {{count}}",
  item_few: "few {{count}}",
  item_other: "other {{count}}",
  item_ordinal_two: "{{count}}nd",
  item_male: "his",
  item_male_one: "his one",
  item: "bare",
  number: "{{n, number}} {{n, number(minimumFractionDigits: 2; useGrouping: false)}}",
  money: "{{n, currency(USD)}} {{n, currency(currency: EUR; currencyDisplay: 'code')}}",
  date: "{{d, datetime}} {{d, datetime(month: long; timeZone: UTC)}}",
  ago: "{{k, relativetime}} {{k, relativetime(quarter)}} {{k, relativetime(range: year; style: short)}}",
  names: "{{list, list}} {{list, list(type: disjunction)}}",
  chained: "{{n, number, shout}}",
  nested: "$t(item) & $t(other:word) & $t(group.inner) & $t(absent)",
  counted:
    '$t(item, {"count": {{k}} }), $t(item, {"context": "{{who}}"}), $t(item, {\'count\': 1})',
  dynamic: "$t({{key}})",
  group: { inner: "({{a}})" },
};
const resources = {
  en: { translation, other: { word: "word" } },
  ru: { translation: { ...translation, item_few: "", item: "" } },
};
const shout = (value) => `${value}!`;
const VALUES = {
  a: "<a>",
  b: 0,
  c: "&",
  user: { name: "N" },
  nil: null,
  list: ["x", "y"],
  n: 1234.5,
  k: -3,
  d: new Date(0),
  who: "male",
  key: "group.inner",
};

describe.each(["en", "ru"])("in %s it agrees with i18next", (lng) => {
  const theirs = createInstance();
  theirs.init({
    lng,
    resources,
    fallbackLng: "en",
    initAsync: false,
    returnEmptyString: false,
    interpolation: { escapeValue: false },
  });
  theirs.services.formatter.add("shout", shout);
  const t = createI18n({
    syntax: i18next,
    catalogs: resources,
    names: ["translation", "other"],
    formats: { shout },
  }).loadSync(lng);

  test.each(Object.keys(translation).filter((key) => !/_|group/.test(key)))("on %s", (key) =>
    expect(t(key, VALUES)).toBe(theirs.t(key, VALUES)),
  );

  test("on every mix of count, ordinal and context", () => {
    for (const count of [undefined, 0, 1, 2, 3, 5, 21, 1.5, -1, "1"]) {
      for (const context of [undefined, "", "male", "female"]) {
        for (const ordinal of [false, true]) {
          const params = { count, context, ordinal };
          expect([params, t("item", params), t("nested", params)]).toEqual([
            params,
            theirs.t("item", params),
            theirs.t("nested", params),
          ]);
        }
      }
    }
  });

  test("on formatParams", () => {
    const params = {
      n: 1234.5,
      formatParams: { n: { maximumFractionDigits: 4, minimumFractionDigits: 3 } },
    };
    expect(t("number", params)).toBe(theirs.t("number", params));
  });
});

const english = (en, onError) =>
  createI18n({ syntax: i18next, catalogs: { en }, onError }).loadSync();

test("a plural is there, though no message has its bare key", () => {
  expect(english({ a_one: "", a_other: "b" }).has("a")).toBe(true);
});

test("a value that names a reference or fills its options is not parsed", () => {
  const t = english({ a: '$t({{key}}) $t(b, {"x": "{{key}}", "y": {{key}} })', b: "{{x}}{{y}}" });
  const key = '{{secret}}"}) $t(b)';
  expect(t("a", { key, secret: "no" })).toBe(`${key} ${key}${key}`);
});

test("tags in a message that is referred to work", () => {
  const t = english({ a: "<0>$t(b)</0>", b: "x <1>y</1>" });
  expect(t.rich("a", [(parts) => ({ parts }), (inner) => ({ inner })])).toEqual([
    { parts: ["x ", { inner: ["y"] }] },
  ]);
});

test.each([
  ["a cycle", { a: "A $t(b)", b: "B $t(a)" }, "is circular"],
  [
    "references that double",
    Object.fromEntries(
      [..."abcdefghijklmnopqrstuvwxyz"].map((key, index, keys) => [
        key,
        `$t(${keys[index + 1]})`.repeat(2),
      ]),
    ),
    "too many",
  ],
  ["an unknown format", { a: "{{n, bytes}}" }, '"bytes"'],
  ["bad options", { a: "{{n, relativetime(eon)}}" }, "eon"],
  ["bad JSON", { a: "$t(b, {count: 1})" }, "cannot read"],
])("%s is an error", (_, catalog, message) => {
  const onError = vi.fn();
  expect(english(catalog, onError)("a")).toBe("a");
  expect(onError.mock.calls[0][0]).toEqual(failure("SYNTAX_ERROR", message));
});

test("any message gives a string, and at most an IStringError for onError", () => {
  const piece = fc.constantFrom(
    "{{",
    "}}",
    "$t(",
    ")",
    "(",
    ",",
    '"',
    "'",
    "{",
    "}",
    "a",
    "n",
    ".",
    "-",
    ":",
    ";",
    "number",
    "list",
    "currency",
    "<b>",
    " ",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
      const t = english({ a: pieces.join("") }, (error) => expect(error.name).toBe("IStringError"));
      expect(t.rich("a", { n: 1 }).join("")).toBe(t("a", { n: 1 }));
    }),
  );
  for (const opening of ["{{", "$t(", '$t("']) {
    const long = opening.repeat(300_000);
    expect(english({ a: long })("a") === long).toBe(true);
  }
});
