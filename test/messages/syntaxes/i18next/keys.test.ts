import fc from "fast-check";
import old from "i18next-19";
import { describe, expect, test } from "vitest";
import { toTag } from "../../../../src/locale/tag.js";
import { candidateKeys } from "../../../../src/messages/syntaxes/i18next/candidate-keys.js";
import { keyRulesOf } from "../../../../src/messages/syntaxes/i18next/select.js";
import { failure } from "../../../support/errors.js";
import { current, echoing, ours, version19 } from "./support.js";

const V3 = { compatibilityJSON: "v3" };
const COUNTS = [
  ...Array.from({ length: 226 }, (_, count) => count),
  ...[0.1, 0.9, 1.5, 1.99, 2.5, 4.5, 6.5, 10.5, 11.2, 19.5, 99.9, 100.5, 101.3, 104.5, 210.5],
  ...[-1, -2, -20, 1000, 1001, 1011, 1e6, 1e21, Infinity],
];

describe("the plurals of version 3", () => {
  const engine = old.createInstance();
  engine.init({ initImmediate: false });
  // Kazakh has had two forms since version 20.
  const languages = Object.keys(engine.services.pluralResolver.rules).filter((lng) => lng !== "kk");
  const numbered = echoing(["h", "h_plural", ...[0, 1, 2, 3, 4, 5].map((form) => `h_${form}`)]);
  const results = (t) => COUNTS.map((count) => t("h", { count }));

  test("are those of i18next 19, in each of its languages and in others", () => {
    expect(languages.length).toBeGreaterThan(130);
    for (const lng of [...languages, "de-AT", "pt-AO", "sr-Latn", "kab"]) {
      const t = ours(numbered, { lng, syntaxOptions: V3 });
      expect([lng, results(t)]).toEqual([lng, results(version19(numbered, { lng }))]);
    }
  });

  test.each(["en", "fr", "tr", "hi", "pt", "pt-PT", "is", "ja", "ru"])(
    "need no option for key_plural in %s",
    (lng) => {
      const catalog = echoing(["h", "h_plural"]);
      expect(results(ours(catalog, { lng }))).toEqual(results(version19(catalog, { lng })));
    },
  );

  test("give Kazakh two forms", () => {
    const t = ours(numbered, { lng: "kk", syntaxOptions: V3 });
    expect([1, 2].map((count) => t("h", { count }))).toEqual(["<h>", "<h_plural>"]);
  });

  test("yield to a category, and need the option for a number", () => {
    expect(ours(echoing(["h_plural", "h_other"]))("h", { count: 2 })).toBe("<h_other>");
    expect(ours(numbered, { lng: "ru" })("h", { count: 2 })).toBe("<h>");
  });

  test("are found by has", () => {
    expect(ours({ h_1: "x" }, { lng: "ru", syntaxOptions: V3 }).has("h")).toBe(true);
  });
});

describe.each([
  ["i18next", current, {}, "zero one two few many other ordinal_one ordinal_two ordinal_other"],
  ["i18next 19", version19, V3, "plural 0 1 2 3 4 5 zero one other"],
])("suffixes are chosen as by %s", (_, engine, version, suffixes) => {
  test.each([
    ["_", "_"],
    ["@", "--"],
  ])("with the separators %s and %s", (contextSeparator, pluralSeparator) => {
    const separators = { contextSeparator, pluralSeparator };
    const endings = suffixes.split(" ").map((name) => `_${name}`.replaceAll("_", pluralSeparator));
    const keys = ["k", `k${contextSeparator}male`].flatMap((stem) =>
      ["", ...endings].map((ending) => stem + ending),
    );
    const calls = fc.record({
      count: fc.constantFrom(undefined, null, true, "1", 0, 1, 2, 3, 11, 21, 1.5, -1, 1e6),
      context: fc.constantFrom(undefined, null, "", "male", "female"),
      ordinal: fc.boolean(),
    });
    const locales = fc.constantFrom("en", "fr", "ru", "ar", "ja", "cy");
    fc.assert(
      fc.property(fc.subarray(keys), locales, fc.array(calls), (chosen, lng, all) => {
        const t = ours(echoing(chosen), { lng, syntaxOptions: { ...version, ...separators } });
        const theirs = engine(echoing(chosen), { lng, ...separators });
        for (const values of all) expect(t("k", values)).toBe(theirs("k", values));
      }),
      { numRuns: 60 },
    );
  });
});

test("a locale's rules are JSON, and list the keys in order", () => {
  const options = { contextSeparator: "_", pluralSeparator: "_", isVersion3: false };
  const rules = JSON.parse(JSON.stringify(keyRulesOf(toTag("tg"), options)));
  expect(candidateKeys("k", { count: 0, context: "c" }, () => "one", rules).join(" ")).toBe(
    "k_c_zero k_c_one k_c_other k_c k_zero k_one k_other k",
  );
});

test.each([":", "|", "::", ".", false])("nsSeparator %s is as in i18next", (nsSeparator) => {
  const mark = nsSeparator || ":";
  const catalogs = {
    translation: { a: "A", refers: `$t(mail${mark}a)`, ...(!nsSeparator && { "mail:a": "whole" }) },
    mail: { a: "mail", "Two words": "words", inbox: { title: "title" } },
  };
  const names = Object.keys(catalogs);
  const t = ours(catalogs, { names, syntaxOptions: { nsSeparator } });
  const theirs = current({}, { resources: { en: catalogs }, ns: names, nsSeparator });
  const named = ["a", "Two words", "inbox.title", `inbox${mark}title`, "absent"];
  for (const key of ["a", "refers", ...named.map((each) => `mail${mark}${each}`)]) {
    expect(t(key)).toBe(theirs(key));
  }
});

test.each([
  [{ keySeparator: "/" }, "keySeparator"],
  [{ nsSeparator: true }, "nsSeparator"],
  [{ pluralSeparator: "" }, "pluralSeparator"],
  [{ contextSeparator: false }, "contextSeparator"],
  [{ compatibilityJSON: "v2" }, "v2"],
])("the options %j are refused", (syntaxOptions, message) => {
  expect(() => ours({}, { syntaxOptions })).toThrow(failure("INVALID_ARGUMENT", message));
});
