import { describe, expect, test } from "vitest";
import { findingsOf } from "./support.js";

/** A row is a locale, the source, its translation, the start of each finding, and any options. */
function checkRows(extension, options, rows) {
  test.each(rows)("in %s, %j as %j", (locale, source, translation, expected, own) => {
    const files = { [`en.${extension}`]: source, [`${locale}.${extension}`]: translation };
    expect(findingsOf(files, { ...options, ...own })).toEqual(
      expected.map((finding) => expect.stringContaining(finding)),
    );
  });
}

describe("i18next", () => {
  const same = (catalog) => ["ru", catalog, catalog, []];
  const hours = { h: "{{count}} hour", h_plural: "{{count}} hours" };
  const numbered = { h_0: "{{count}} час", h_1: "{{count}} часа", h_2: "{{count}} часов" };
  const dashed = { "a-one": "{{count}}", "a-other": "{{count}}" };
  const x = { x: "{{x}}" };
  checkRows("json", {}, [
    same({ ...x, category_other: "Other", category_food: "Food" }),
    same({ ...x, step_one: "A", step_two: "B" }),
    same({ ...x, step_one: "A", step_two: "B", step_three: "C", step_other: "D" }),
    same({ ...x, tip_0: "A", tip_1: "{{count}} B", tip_2: "C" }),
    [
      "ru",
      { a_other: "{{count}}" },
      { a_other: "{{count}}" },
      ['needs the plural category "one"', "ru needs"],
    ],
    ["de", hours, hours, []],
    ["ru", hours, numbered, []],
    ["ja", hours, { h_0: "{{count}}時間" }, []],
    ["ja", { h: "hour", h_plural: "hours" }, { h: "時間" }, []],
    [
      "ru",
      hours,
      { h_0: "{{count}}", h_1: "{{count}}" },
      ["error missing-plural: ru needs the suffix _2 for numbers such as 0"],
    ],
    ["ru", hours, hours, ["error missing-plural"]],
    ["ru", hours, numbered, ["error plural-forms: numbered plural keys"], { syntax: "i18next" }],
    ["ja", dashed, { "a-other": "{{count}}" }, [], { syntaxOptions: { pluralSeparator: "-" } }],
    ["de", x, { ...x, "x~male": "{{x}}" }, [], { syntaxOptions: { contextSeparator: "~" } }],
    [
      "de",
      { a: "A", b: "$t(a)" },
      { a: "A", b: "$t(c)" },
      ['error reference: the referenced key "c"'],
    ],
    same({ f_male: "M", g: { h: "H" }, b: '$t(f, {"context": "male"}) $t(g.h) $t({{key}})' }),
  ]);

  test.each([
    ["mail:a", undefined, 0],
    ["mail:b", undefined, 1],
    ["post:a", undefined, 1],
    ["a", undefined, 1],
    ["mail/a", { nsSeparator: "/" }, 0],
    ["mail:a", { nsSeparator: "/" }, 1],
  ])("$t(%s) under %j has %i errors", (key, syntaxOptions, errors) => {
    const files = { "en/common.json": { b: `$t(${key})` }, "en/mail.json": { a: "A" } };
    expect(findingsOf(files, { syntaxOptions })).toHaveLength(errors);
  });

  test("a reference may lead to any namespace while the default one is not known", () => {
    const files = { "en/app.json": { b: "$t(a)" }, "en/shared.json": { a: "A" } };
    expect(findingsOf(files)).toEqual([]);
    expect(findingsOf(files, { names: ["app", "shared"] })).toHaveLength(1);
  });
});

describe("vue-i18n", () => {
  const cars = { a: "no cars | one car | {count} cars" };
  const four = { a: "{n} a | {n} b | {n} c | {n} d" };
  const withRule = (ru) => ({ syntaxOptions: { pluralRules: { ru } } });
  checkRows("json", { syntax: "vue-i18n" }, [
    ["de", cars, { a: "ein Auto | {n} Autos" }, []],
    ["de", { a: "{0} car|{0} cars" }, { a: "{n} Auto|{n} Autos" }, []],
    ["de", cars, { a: "ein Auto | Autos" }, ["error placeholders: the translation lacks {count}"]],
    ["de", { a: "{x}" }, { a: "{'{x}'}" }, ["error placeholders: the translation lacks {x}"]],
    ["de", { a: "Mail" }, { a: "a@example.org" }, ["error syntax"]],
    [
      "de",
      { a: ["A"], b: "@:a[0]" },
      { a: ["A"], b: "@:a.0!" },
      ['reference: the referenced key "a.0!"'],
    ],
    ["ru", cars, four, ["warning unreachable: the plural has 4 forms"]],
    ["ru", cars, four, [], withRule((n) => n % 4)],
    ["ru", cars, four, ["error plural-forms"], withRule((n) => n % 5)],
  ]);
});

describe("flutter", () => {
  const en = {
    a: "{n, plural, =0{Nothing for {who}} =1{A file} other{{n} files}}",
    "@a": { placeholders: { n: { type: "int" }, who: { type: "String" }, spare: {} } },
  };
  const a = (cases) => ({ a: `{n, plural, ${cases} other{{n} слов}}` });
  checkRows("arb", {}, [
    ["ru", en, a("=1{{n} a} few{{n} b} many{{n} c}"), []],
    ["ja", en, a("zero{{who}} one{a} two{{spare}}"), []],
    ["sl", en, a("one{a} few{b}"), []],
    ["de", en, a("zero{'{who}'} =1{a} one{b}"), ["warning shadowed"]],
    ["de", en, a("zero{Nichts} one{a}"), ["error placeholders: the translation lacks {who}"]],
    ["ru", en, a("=1{a}"), ['error missing-plural: ru needs the plural category "few"']],
    [
      "de",
      en,
      { ...a("one{a}"), "@a": { placeholders: { n: { type: "num" } } } },
      ["error syntax"],
    ],
  ]);
});

describe("web-extension", () => {
  const entry = (message, content = "$1") => ({ message, placeholders: { user: { content } } });
  const en = { hello: { ...entry("Hi $USER$"), reviewed: "yes" } };
  checkRows("json", {}, [
    ["de", en, { HELLO: { ...entry("Hallo $user$"), hash: "1" } }, []],
    ["de", en, { hello: { message: "Hallo $1" } }, []],
    [
      "de",
      en,
      { hello: entry("$USER$", "$2") },
      ["placeholders: the translation lacks $1, and has $2"],
    ],
    ["de", en, { hello: { message: "Hallo $USER$" } }, ["error syntax"]],
    ["de", en, { hello: { message: "", hash: "1" } }, ["error missing-key"]],
  ]);
});

describe("any syntax", () => {
  const keys = { a: "Press <1> to <9>" };
  checkRows("json", { syntax: "icu" }, [
    ["de", keys, { a: "Drücke eine Taste von <0> bis <8>" }, []],
    ["de", keys, { a: "Drücke 1 bis 9" }, []],
    ["de", { a: "<0>a<0>" }, { a: "a" }, ["error tags: <0> has no matching tag"]],
    ["de", { a: "<0>a</0> <1>b" }, { a: "<0>a</0>" }, ["error tags: <1> has no matching tag"]],
    ["de", { a: "A", b: "B" }, { a: "", b: null }, ["error missing-key"], { keepEmpty: true }],
  ]);
});
