import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { findText, GlyphString, IString } from "../../../src/index.js";
import { failure } from "../../support/errors.js";
import { textOf } from "../../support/text.js";
import { bruteForce } from "./brute-force.js";

const found = (text, query, options) =>
  findText(text, query, options).map(({ start, end }) => text.slice(start, end));

test("a match has the offsets of the original", () => {
  const base = { sensitivity: "base" };
  expect(findText("Zoe\u0308 Ørsted", "zoe", base)).toEqual([{ start: 0, end: 4 }]);
  expect(findText("Maße", "masse", base)).toEqual([{ start: 0, end: 4 }]);
  expect(findText("мой", "мои", base)).toEqual([]);
});

test.each([
  ["aaaaa", "aa", "variant", "en", ["aa", "aa"]],
  ["abc", "", "variant", "en", []],
  ["cafe\u0301 café cafe Café", "café", "variant", "en", ["cafe\u0301", "café"]],
  ["🇰🇷🇺🇸", "🇷🇺", "variant", "en", []],
  ["한국", "하", "base", "ko", []],
  ["\u200bco\u00adop\u200b", "coop", "variant", "en", ["co\u00adop"]],
  ["é É e E", "e", "accent", "en", ["e", "E"]],
  ["é É e E", "e", "case", "en", ["é", "e"]],
  ["१२ 12", "12", "base", "hi", ["१२", "12"]],
  ["Maße", "mas", "base", "de", []],
  ["Œuvre ﬁne", "oeuvre fine", "base", "fr", ["Œuvre ﬁne"]],
  ["Malmö", "malmo", "base", "de", ["Malmö"]],
  ["Malmö", "malmo", "base", "sv", []],
  ["Müller", "mueller", "base", "de-DE-u-ca-roc-co-phonebk-kn", ["Müller"]],
  ["Århus Aarhus Arhus", "aarhus", "base", "da_DK.UTF-8", ["Århus", "Aarhus"]],
  ["I İ ı i", "i", "base", "tr", ["İ", "i"]],
  ["col·legi", "collegi", "base", "ca", ["col·legi"]],
  ["ラーメン", "らあめん", "base", "ja", ["ラーメン"]],
  ["അവൻ", "അവന്\u200d", "base", "ml", ["അവൻ"]],
])("in %j, %j at %s sensitivity in %s is %j", (text, query, sensitivity, locale, expected) => {
  expect(found(text, query, { sensitivity, locale })).toEqual(expected);
});

const LATIN = [..."aAeEsS áäÄßẞæÆﬁfi-\u00ad", "a\u0308", "e\u0323\u0301", "🇰🇷", "👍🏽", "👍"];

describe.each([
  ["en", LATIN],
  ["de-u-co-phonebk", LATIN],
  ["sv", [..."aAåÅäæoöøØtThþüy"]],
  ["da", [..."aaAåÅáäæøö"]],
  ["cs", [..."ccChhHčrřá"]],
  ["hr", [..."dDzžŽǆǅljǉ"]],
  ["tr", [..."iIıİîcçs", "i\u0307"]],
  ["ca", [..."llL·a"]],
  ["vi", [..."aăâấẬdđ", "a\u0323\u0302"]],
  ["ru", [..."иИйЙеёЁ", "и\u0306", "и\u0301"]],
  ["el", [..."σςΣαάΆικϗ"]],
  ["ar", [..."اأآلﻻهة\u0640 ", "لَ"]],
  ["hi", ["क", "क़", "कि", "क्", "ष", "कं"]],
  ["th", [..."กข ", "เมา", "ก่", "กำ"]],
  ["ja", [..."かカがｶあアゃーゝ日"]],
  ["ko", [..."가각家ㄱㅏ나", "\u1100\u1161"]],
])("in %s", (locale, alphabet) => {
  test("it agrees with a brute-force search by Intl.Collator", () => {
    const sensitivity = fc.constantFrom("base", "accent", "case", "variant");
    // ICU reads Danish "aå" and "aä" as the one letter "aa" with an accent.
    const text = (length) =>
      textOf(alphabet, length).filter((text) => !/a[åä]/i.test(text) || locale !== "da");
    // A query that begins with a mark which depends on the letter before takes all such marks literally.
    const query = text(3).filter((query) => !/^[·ーゝ]./.test(query));
    fc.assert(
      fc.property(text(10), query, sensitivity, (text, query, sensitivity) => {
        // The default sensitivity is the same in every locale.
        const judge = { sensitivity, locale: sensitivity === "variant" ? "en" : locale };
        expect(findText(text, query, { sensitivity, locale })).toEqual(
          bruteForce(text, query, judge),
        );
      }),
      { numRuns: fc.readConfigureGlobal().numRuns / 4 },
    );
  });
});

test("a query that has read much text, and skips ahead, finds the same", () => {
  const alphabet = [..."aaabbßsияй \u00ad\u0306l·각🇰", "aaaaaaa"];
  const sensitivity = fc.constantFrom("base", "accent");
  const texts = fc.array(textOf(alphabet, 12), { maxLength: 4 });
  fc.assert(
    fc.property(texts, textOf(alphabet, 3), sensitivity, (texts, query, sensitivity) => {
      const options = { sensitivity, locale: "en" };
      findText(".".repeat(5000), query, options);
      for (const text of [...texts, ...texts, query + query]) {
        expect(findText(text, query, options)).toEqual(bruteForce(text, query, options));
      }
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 2 },
  );
});

test("the locale is the text's own, unless one is given", () => {
  const name = new GlyphString("Malmö", { locale: "sv" });
  expect(name.find(new IString("o"), { sensitivity: "base" })).toEqual([]);
  expect(name.find("o", { sensitivity: "base", locale: "de" })).toEqual([{ start: 4, end: 5 }]);
});

test("without Intl the default works, and another sensitivity is refused", () => {
  vi.stubGlobal("Intl", undefined);
  expect(found("cafe\u0301", "é", { locale: "is" })).toEqual(["e\u0301"]);
  expect(() => findText("a", "a", { sensitivity: "base", locale: "is" })).toThrow(
    failure("INVALID_ARGUMENT", "without Intl.Collator"),
  );
});

test.each([
  [/a/, {}, "INVALID_ARGUMENT", /query/],
  ["a", { sensitivity: "loose" }, "INVALID_ARGUMENT", /sensitivity .* "loose"/],
  ["a", "base", "INVALID_ARGUMENT", /options/],
  ["a", { locale: "not a tag" }, "INVALID_LOCALE", /not a tag/],
  ["a", { locale: 5 }, "INVALID_LOCALE", /5/],
])("refuses %s with %j", (query, options, code, message) => {
  expect(() => findText("a", query, options)).toThrow(failure(code, message));
});
