import stringWidth from "string-width";
import { expect, test } from "vitest";
import { paragraphsOf } from "../../../scripts/lib/udhr.js";
import { measure } from "../../../src/index.js";
import { fromHex, hasUcd, ucd } from "../../support/ucd.js";
import { categoryOf, isKnownAlike } from "../../support/unicode-versions.js";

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
  ["a consonant that a linker joins to an emoji", "❤\ufe0f\u094dक", 3],
  ["a linker that is a letter, and its consonant", "\u1cf5क", 2],
  ["Jurchen, which is new in Unicode 18", "\u{18e00}", 2],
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
  const ignorable = ucd.flag("DerivedCoreProperties.txt", "Default_Ignorable_Code_Point");
  const wrong = widths.flatMap((width, codePoint) => {
    const character = String.fromCodePoint(codePoint);
    if (!/^[LNPS]/.test(categoryOf(character)) || ignorable[codePoint]) return [];
    const expected = /^[VT]$/.test(jamo[codePoint]) ? 0 : /^[WF]$/.test(width) ? 2 : 1;
    return measure(character, "column") === expected ? [] : [codePoint.toString(16)];
  });
  expect(wrong).toEqual([]);
});

test("what the host knows as a non-spacing mark, a control or ignorable takes no column", () => {
  const wrong = [];
  for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) {
    const character = String.fromCodePoint(codePoint);
    // The filler is the one ignorable that begins a syllable. Unicode 16 made U+1171E a spacing mark.
    if (!/(?!\u115f|\u{1171e})[\p{Mn}\p{Me}\p{Cc}\p{DI}]/u.test(character)) continue;
    if (isKnownAlike(character) && measure(character, "column") !== 0) {
      wrong.push(codePoint.toString(16));
    }
  }
  expect(wrong).toEqual([]);
});

test.skipIf(!hasUcd)("every non-spacing mark takes no column", () => {
  const wrong = ucd
    .rows("UnicodeData.txt")
    .filter(([code, , category]) => /^M[ne]$/.test(category) && measure(fromHex(code), "column"));
  expect(wrong).toEqual([]);
});

test.skipIf(!hasUcd)("every emoji takes 2 columns, unless it is one symbol in text style", () => {
  const wrong = ucd
    .rows("emoji/emoji-test.txt")
    .filter(([codes, status]) => status !== "unqualified" || codes.includes(" "))
    .filter(([codes]) => measure(fromHex(codes), "column") !== 2);
  expect(wrong).toEqual([]);
});
