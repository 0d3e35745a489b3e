import fc from "fast-check";
import { LineBreaker } from "linebreak";
import { expect, test, vi } from "vitest";
import { paragraphsOf } from "../../../scripts/lib/udhr.js";
import { BreakFinder } from "../../../src/text/unicode/line/break-finder.js";
import { lineBreaks } from "../../../src/text/wrap/line-breaks.js";
import { failure } from "../../support/errors.js";
import { textOf } from "../../support/text.js";
import { fromHex, hasUcd, ucd } from "../../support/ucd.js";

const theirBreaks = (text) => Array.from(new LineBreaker(text), ({ position }) => position);
const pieces = (text) =>
  lineBreaks(text).map((end, index, ends) => text.slice(ends[index - 1], end));

test.skipIf(!hasUcd).each(["with", "without"])(
  "every line of LineBreakTest.txt, %s Intl",
  (intl) => {
    if (intl === "without") vi.stubGlobal("Intl", undefined);
    const lines = ucd.rows("auxiliary/LineBreakTest.txt").map(([line]) => line);
    const wrong = lines.filter((line) => {
      const expected = line.replaceAll("×", "").split("÷").slice(0, -1).map(fromHex);
      return JSON.stringify(pieces(expected.join(""))) !== JSON.stringify(expected);
    });
    expect(lines).toHaveLength(19_346);
    expect(wrong).toEqual([]);
  },
);

test.each([
  ["", []],
  ["a well-known fact", ["a ", "well-", "known ", "fact"]],
  ["one\r\ntwo\n", ["one\r\n", "two\n"]],
  ["$(1,250.50) or -5%", ["$(1,250.50) ", "or ", "-5%"]],
  ["彼は「はい」と。", ["彼", "は", "「は", "い」", "と。"]],
  ["a–\u00a0b a-\u00a0b", ["a–\u00a0b ", "a-", "\u00a0b"]],
  ["a –b \u00adc", ["a ", "–", "b ", "\u00adc"]],
  ["列夫·托", ["列", "夫·", "托"]],
  ["🇰🇷🇯🇵👍🏽", ["🇰🇷", "🇯🇵", "👍🏽"]],
  ["ภาษาไทยง่ายมาก", ["ภาษา", "ไทย", "ง่าย", "มาก"]],
])("breaks %j into %j", (text, expected) => expect(pieces(text)).toEqual(expected));

test("without Intl, Thai breaks only at spaces", () => {
  vi.stubGlobal("Intl", undefined);
  expect(pieces("ภาษาไทย ง่ายมาก")).toEqual(["ภาษาไทย ", "ง่ายมาก"]);
});

test.each(["tha", "lao", "khm", "mya"])("in %s, a long run breaks at the host's words", (code) => {
  const letters = /[\p{L}\p{M}]/gu;
  const text = paragraphsOf(code).join("").match(letters).join("").slice(0, 2000);
  const words = new Intl.Segmenter("en", { granularity: "word" }).segment(text);
  const expected = Array.from(words, ({ index, segment }) => index + segment.length);
  expect(lineBreaks(text)).toEqual(expected);
});

test.each(["eng", "fra", "rus", "arb", "heb", "hin", "kor", "jpn", "cmn_hans", "amh"])(
  "agrees with linebreak on udhr in %s",
  (code) => {
    for (const text of paragraphsOf(code)) {
      expect(lineBreaks(text)).toEqual(theirBreaks(text));
    }
  },
);

const mixed = textOf(
  [...'aא1 \n\u200b\u200d\u0301\u2060\u00a0\u00ad·–|(（)」"“”!,/ー…$%-‐—中가각🇰👍🏽◌ᬅ᭄ᯀ᯲'],
  12,
);

test("agrees with linebreak on sequences that are longer than the suite's", () => {
  fc.assert(
    fc.property(mixed, (text) => {
      expect(lineBreaks(text)).toEqual(theirBreaks(text));
    }),
  );
});

test("the answers do not depend on the order of the questions", () => {
  fc.assert(
    fc.property(textOf([..."🇰🇷\u0301 กาไทย1"]), (text) => {
      const finder = new BreakFinder(text);
      const backward = [...Array(text.length).keys()].slice(1).reverse();
      const found = backward.filter((offset) => finder.allows(offset));
      expect(found.reverse()).toEqual(lineBreaks(text).slice(0, -1));
    }),
  );
});

test("refuses what is not text", () => {
  expect(() => lineBreaks(5)).toThrow(failure("INVALID_ARGUMENT", /text .* 5/));
});
