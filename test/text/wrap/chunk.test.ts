import fc from "fast-check";
import { LineBreaker } from "linebreak";
import { describe, expect, test } from "vitest";
import { paragraphsOf } from "../../../scripts/lib/udhr.js";
import { chunk, GlyphString, measure } from "../../../src/index.js";
import { failure } from "../../support/errors.js";
import { hostGraphemes, textOf, TRICKY } from "../../support/text.js";

const word = { boundary: "word" };

test.each([
  ["", 3, undefined, []],
  ["🇰🇷🇯🇵🇺🇸", 2, undefined, ["🇰🇷🇯🇵", "🇺🇸"]],
  ["one two", Infinity, word, ["one two"]],
  ["one two three", 8, word, ["one two ", "three"]],
  ["one two three", 7, word, ["one ", "two ", "three"]],
  ["a\r\nb c d e f", 8, word, ["a\r\n", "b c d e ", "f"]],
  ["a\nb c", 8, word, ["a\nb c"]],
  ["go abcdefgh", 5, word, ["go ", "abcde", "fgh"]],
  ["Requires .NET", 11, word, ["Requires ", ".NET"]],
  ["ภาษาไทยง่ายมาก", 8, word, ["ภาษาไทย", "ง่ายมาก"]],
  ["abc", 1, { unit: "utf8" }, ["a", "b", "c"]],
  ["a👩‍👩‍👧b", 8, { unit: "utf8" }, ["a", "👩\u200d", "👩\u200d", "👧b"]],
  ["❤\ufe0f", 1, { unit: "column" }, ["❤", "\ufe0f"]],
])("%j at %d with %j is %j", (text, limit, options, expected) => {
  expect(chunk(text, limit, options)).toEqual(expected);
  expect(new GlyphString(text).chunk(limit, options)).toEqual(expected);
});

describe.each([
  ["grapheme", 1, (text) => hostGraphemes(text).length],
  ["codePoint", 1, (text) => [...text].length],
  ["utf16", 2, (text) => text.length],
  ["utf8", 4, (text) => Buffer.byteLength(text)],
  ["column", 2, (text) => measure(text, "column")],
])("in %s", (unit, least, size) => {
  test("pieces join to the text, fit, and split only a grapheme that is over the limit", () => {
    const limit = fc.integer({ min: least, max: 12 });
    const boundary = fc.constantFrom("grapheme", "word");
    fc.assert(
      fc.property(textOf([...TRICKY, ..."  -"]), limit, boundary, (text, limit, boundary) => {
        const pieces = chunk(text, limit, { unit, boundary });
        expect(pieces.join("")).toBe(text);
        expect(pieces.filter((piece) => !piece || size(piece) > limit)).toEqual([]);
        // Each place where a piece may end, with what would be added to that piece next.
        const places = new Map();
        let offset = 0;
        for (const grapheme of hostGraphemes(text)) {
          for (const part of size(grapheme) > limit ? grapheme : [grapheme]) {
            places.set(offset, grapheme);
            offset += part.length;
          }
        }
        let end = 0;
        for (const piece of pieces.slice(0, -1)) {
          end += piece.length;
          expect(places.has(end)).toBe(true);
          if (boundary !== "word") expect(size(piece + places.get(end))).toBeGreaterThan(limit);
        }
      }),
      { numRuns: fc.readConfigureGlobal().numRuns / 2 },
    );
  });
});

test.each(["eng", "rus", "jpn"])("in %s, agrees with filling pieces by linebreak", (code) => {
  for (const text of paragraphsOf(code).slice(0, 20)) {
    const pieces = [""];
    for (const { substring } of new LineBreaker(text)) {
      if (Buffer.byteLength(pieces.at(-1) + substring) > 70) pieces.push("");
      pieces[pieces.length - 1] += substring;
    }
    expect(chunk(text, 70, { ...word, unit: "utf8" })).toEqual(pieces);
  }
});

test.each([
  ["a", 0.5, {}, /limit .* 0.5/],
  ["", NaN, {}, /limit .* NaN/],
  ["a", "5", {}, /limit .* "5"/],
  ["a😀", 3, { unit: "utf8" }, /limit .* code point "😀", not 3/],
  ["😀", 1, { unit: "utf16" }, /limit .* code point "😀"/],
  ["中", 1, { unit: "column" }, /limit .* code point "中"/],
  ["a", 5, { boundary: "line" }, /boundary .* "line"/],
])("refuses %j at %j with %j", (text, limit, options, message) => {
  expect(() => chunk(text, limit, options)).toThrow(failure("INVALID_ARGUMENT", message));
});
