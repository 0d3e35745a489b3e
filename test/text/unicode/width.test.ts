import stringWidth from "string-width";
import { expect, test } from "vitest";
import { paragraphsOf } from "../../../scripts/lib/udhr.js";
import { measure } from "../../../src/index.js";
import { fromHex, hasUcd, ucd } from "../../support/ucd.js";

test.each([
  ["ASCII", "abc", 3],
  ["a combining mark", "a\u0308", 1],
  ["controls", "\t\r\n\u200b\u00ad", 0],
  ["ideographs", "東京\u{20000}", 6],
  ["composed Hangul", "한글", 4],
  ["decomposed Hangul", "한글".normalize("NFD"), 4],
  ["half-width kana with a voicing mark", "ｶ\uff9e", 2],
  ["ambiguous width, which is narrow", "±§Ж…", 4],
  ["a symbol in text style", "❤©", 2],
  ["the same in emoji style", "❤\ufe0f©\ufe0f", 4],
  ["a flag", "🇰🇷", 2],
  ["a keycap", "1\ufe0f\u20e3", 2],
  ["a family", "👩\u200d👩\u200d👧", 2],
  ["a spacing mark", "कि", 2],
  ["each consonant of a conjunct", "स्ते", 2],
  ["a lone surrogate, drawn as U+FFFD", "\ud83d", 1],
])("columns of %s", (_, text, columns) => expect(measure(text, "column")).toBe(columns));

test.each(["eng", "vie", "rus", "arb", "heb", "kor", "jpn", "cmn_hans", "amh", "tam"])(
  "agrees with string-width on udhr in %s",
  (code) => {
    for (const text of paragraphsOf(code)) expect(measure(text, "column")).toBe(stringWidth(text));
  },
);

test.skipIf(!hasUcd)("every letter, digit and symbol has its East_Asian_Width", () => {
  const widths = ucd.property("EastAsianWidth.txt", ([value]) => value);
  const jamo = ucd.property("HangulSyllableType.txt", ([value]) => value);
  const wrong = widths.flatMap((width, codePoint) => {
    const character = String.fromCodePoint(codePoint);
    if (!/[\p{L}\p{N}\p{P}\p{S}]/u.test(character) || /\p{DI}/u.test(character)) return [];
    const expected = /^[VT]$/.test(jamo[codePoint]) ? 0 : /^[WF]$/.test(width) ? 2 : 1;
    return measure(character, "column") === expected ? [] : [codePoint.toString(16)];
  });
  expect(wrong).toEqual([]);
});

test.skipIf(!hasUcd)("every emoji takes 2 columns, unless it is one symbol in text style", () => {
  const wrong = ucd
    .rows("emoji/emoji-test.txt")
    .filter(([codes, status]) => status !== "unqualified" || codes.includes(" "))
    .filter(([codes]) => measure(fromHex(codes), "column") !== 2);
  expect(wrong).toEqual([]);
});
