import fc from "fast-check";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { CATALOGS, hasCatalogs, readJson, spellingsIn } from "../../../support/shared.js";
import { open, openTheirs } from "./support.js";

// vue-i18n prints each syntax error before it throws.
beforeEach(() => void vi.spyOn(console, "error").mockImplementation(() => {}));

const joined = (token, maxLength, separator = "") =>
  fc.array(token, { minLength: 1, maxLength }).map((tokens) => tokens.join(separator));
const oneOf = (tokens) => fc.constantFrom(...tokens.split("·"));

const LINKED = {
  a: "alpha {name}",
  b: { c: "één | {n} VEEL", list: ["first", "@.upper:a"] },
  empty: "{missing}",
};
const modifiers = { wrap: (text, type) => `${type}(${text})`, lower: (text) => `_${text}` };

const wellFormed = joined(
  joined(
    oneOf(
      "x· ·\n·\r\n·\r·\t·\u2028·\u3000·é😀·%·$·'·(·<b>·\\{·\\}·\\@·\\|·\\\\·\\n·" +
        "{name}·{ name\n}·{a-b$}·{nothing}·{missing}·{count}·{n}·{0}·{01}·{-1}·{7}·" +
        "{'@|{}'}·{''}·{ '\\'\\\\' }·{'\\u00e9\\U01F600\\ud83d'}·" +
        "@:a ·@:a\n ·@:a. ·@:b.c ·@:b ·@:b.list[1] ·@:b['c'] ·@:b.list.0)·@:empty ·@:nowhere ·" +
        "@:{'a'}·@:{key}·@:{ key }·@:{1}·@:{missing}·@.upper:a ·@.lower:{'b.c'}·@.capitalize:b.c ·@.wrap:{key}",
    ),
    5,
  ),
  4,
  "|",
);
const soup = joined(
  oneOf(
    "{·{·}·}·@·@:·@.·:·.·|· · ·\n·\r\n·'·\\·\\u00·\\U11·41·0·-·a·b·c·name·upper·[·]·)·é·\u3000",
  ),
  8,
);

/** vue-i18n overlooks a brace that is open at the end, and drops `@:` before a bracket. We report both. */
const OVERLOOKED_THERE = /\{\s*(([\w-]+|'.*')\s+)?$|@(\.\w+)?:[()]/;

const NAMED = { name: "{n} @:a", "a-b$": 1.5, nothing: null, key: "b.c" };
const LIST = ["zero", "a"];

/** Each call as we take it and as vue-i18n does. */
const CALLS = [
  [[NAMED], [NAMED]],
  [[LIST], [LIST]],
  ...[0, 1, 2, -1, 21].flatMap((number) => [
    [[{ ...NAMED, count: number }], [NAMED, number]],
    [[{ ...NAMED, n: number }], [NAMED, number]],
  ]),
  [[{ count: "many", n: 0 }], [{ count: "many", n: 0 }]],
  [[{ count: 1, n: 5 }], [{ count: 1, n: 5 }]],
  [[{ count: "5" }], [{ count: "5" }]],
];

describe.each([
  ["the default rule", {}],
  ["a rule of the application", { en: (count, forms, usual) => forms - 1 - usual(count, forms) }],
])("generated messages with %s", (_, pluralRules) => {
  test.each([
    ["well-formed ones give the same text", wellFormed, 0.7],
    ["any others give the same text, or an error in both", soup, 0.15],
  ])("%s", (_, arbitrary, leastShareAccepted) => {
    const sources = fc.sample(arbitrary, Number(process.env.RUNS ?? 1000));
    const en = { ...LINKED, generated: sources };
    const syntaxOptions = { pluralRules, modifiers };
    // vue-i18n can loop for ever on CR LF among spaces, so it gets another of its line ends.
    const generated = sources.map((source) => source.replaceAll("\r\n", "\u2029"));
    const theirs = openTheirs({ en: { ...LINKED, generated } }, syntaxOptions);
    const { t, errors } = open({ en }, { syntaxOptions });
    const differences = sources.flatMap((source, index) => {
      const key = `generated.${index}`;
      const before = errors.length;
      t(key);
      if (errors.length > before) {
        const isRight = theirs(key) === undefined || OVERLOOKED_THERE.test(source);
        return isRight ? [] : [[source, "refused"]];
      }
      return CALLS.map(([ourArgs, theirArgs]) => [
        source,
        t(key, ...ourArgs),
        theirs(key, ...structuredClone(theirArgs)),
      ]).filter(([, ours, theirs]) => ours !== theirs);
    });
    expect(differences.slice(0, 10)).toEqual([]);
    expect(1 - errors.length / sources.length).toBeGreaterThan(leastShareAccepted);
  });
});

test("CR LF in text is a line feed", () => {
  const en = { key: "a\r\nb" };
  expect(open({ en }).t("key")).toBe(openTheirs({ en })("key"));
});

const CLDR_ORDER = ["zero", "one", "two", "few", "many", "other"];

/** Forms in the order of a language's categories. A message may have fewer. */
function ruleOfCldr(locale) {
  const rules = new Intl.PluralRules(locale);
  const { pluralCategories } = rules.resolvedOptions();
  const categories = CLDR_ORDER.filter((each) => pluralCategories.includes(each));
  return (count, forms) => Math.min(categories.indexOf(rules.select(count)), forms - 1);
}

const flatten = (catalog, prefix = "") =>
  Object.entries(catalog).flatMap(([key, value]) =>
    typeof value === "string" ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );

test.skipIf(!hasCatalogs)("every key of elk, in every language, gives the same text", () => {
  const locales = spellingsIn("elk", /^(.*)\.json$/);
  const catalogs = Object.fromEntries(
    locales.map((locale) => [locale, readJson(`${CATALOGS}/elk/${locale}.json`)]),
  );
  const pluralRules = { ar: ruleOfCldr("ar"), "ru-RU": ruleOfCldr("ru") };
  const rows = locales.flatMap((locale) => {
    const theirs = openTheirs(catalogs, { pluralRules, fallbackLocale: "en" }, locale);
    const { t } = open(catalogs, { syntaxOptions: { pluralRules }, keepEmpty: true }, locale);
    const messages = new Map([...flatten(catalogs.en), ...flatten(catalogs[locale])]);
    return [...messages].flatMap(([key, source]) => {
      const names = Array.from(source.matchAll(/\{\s*([a-z_]\w*)/gi), ([, name]) => name);
      const named = Object.fromEntries(
        names.filter((name) => name !== "count" && name !== "n").map((name) => [name, `<${name}>`]),
      );
      const list = ["first", "second", "third", "fourth"];
      const counts = source.includes("|") ? [0, 1, 2, 3, 5, 11, 21, 100] : [2];
      return counts.map((count) => [
        `${locale} ${key} ${count}`,
        t(key, { ...list, ...named, count }),
        theirs(key, list, { named: { ...named }, plural: count }),
      ]);
    });
  });
  expect(rows.length).toBeGreaterThan(5000);
  expect(rows.filter(([, ours, theirs]) => ours !== theirs)).toEqual([]);
});
