import { describe, expect, test } from "vitest";
import { choice, createI18n, i18next } from "../../../src/messages/i18n/index.js";
import { icu } from "../../../src/messages/icu/index.js";
import { check } from "../../tools/check/support.js";

const ENGLISH = {
  key_one: "one",
  key_other: "other",
  key_ordinal_one: "1st",
  key_ordinal_few: "3rd",
};

const translate = (syntax, locale, catalog, params) =>
  createI18n({ syntax, catalogs: { en: ENGLISH, [locale]: catalog } }).loadSync(locale)(
    "key",
    params,
  );

describe.each([
  ["vi", 1, false, "one"],
  ["vie", 0, false, "one"],
  ["tg", 1, false, "one"],
  ["gl", 1e6, false, "many"],
  ["es-MX", 3, true, "one"],
  ["bg", 2, true, "two"],
  ["af", 3, true, "few"],
])("%s for %d, where CLDR 49 added a category", (locale, count, ordinal, category) => {
  const stem = ordinal ? "key_ordinal" : "key";
  const type = ordinal ? "selectordinal" : "plural";
  const params = { count, ordinal };

  test("a catalog without it gives its text for other", () => {
    expect([
      translate(i18next, locale, { [`${stem}_other`]: "old", key: "bare" }, params),
      translate(icu, locale, { key: `{count, ${type}, other {old}}` }, params),
      translate(choice, locale, { key: "7#seven|other#old" }, params),
    ]).toEqual(["old", "old", "old"]);
  });

  test("a catalog with it uses it", () => {
    const suffixed = { [`${stem}_other`]: "old", [`${stem}_${category}`]: "new" };
    expect([
      translate(i18next, locale, suffixed, params),
      translate(icu, locale, { key: `{count, ${type}, ${category} {new} other {old}}` }, params),
    ]).toEqual(["new", "new"]);
  });
});

test("a Spanish ordinal does not begin to take the cardinal's form for one", () => {
  const catalog = { key_one: "un piso", key_other: "pisos", key_ordinal_other: "{{count}}.º" };
  expect(translate(i18next, "es", catalog, { count: 1, ordinal: true })).toBe("1.º");
});

const plural = (type, cases) => ({ key: `{n, ${type}, ${cases}}` });

test.each([
  [
    "vi",
    { key_one: "{{count}} file", key_other: "{{count}} files" },
    { key_other: "{{count}} tệp" },
  ],
  ["vi", plural("plural", "one {# file} other {# files}"), plural("plural", "other {# tệp}")],
  [
    "gl",
    plural("plural", "one {# day} other {# days}"),
    plural("plural", "one {# día} other {# días}"),
  ],
  [
    "bg",
    plural("selectordinal", "one {#st} two {#nd} few {#rd} other {#th}"),
    plural("selectordinal", "other {#-ти}"),
  ],
  ["vi", { key: "one#{n} file|#{n} files" }, { key: "#{n} tệp" }],
])("the checker only warns of it in %s (%#)", (locale, en, translation) => {
  expect(check({ "en.json": en, [`${locale}.json`]: translation })).toMatchObject([
    { rule: "missing-plural", severity: "warning", message: expect.stringContaining("CLDR 49") },
  ]);
});

test.each([
  [{ key: "one#a file|#files" }, { key: "one#a|1#b|#c" }],
  [
    plural("plural", "one {{who} has # file} other {# files}"),
    plural("plural", "one {# a} other {# b}"),
  ],
])("a case that was never reached before causes no error now (%#)", (en, vi) => {
  const problems = check({ "en.json": en, "vi.json": vi });
  expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
});
