import fc from "fast-check";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { GlyphString, pad } from "../../../src/index.js";
import * as terminal from "../../../src/text/terminal/index.js";
import { failure } from "../../support/errors.js";
import { hostGraphemes, textOf, trickyText } from "../../support/text.js";

test.each([
  ["서울", 6, undefined, "서울  "],
  ["서울", 3, undefined, "서울"],
  ["a", -1, undefined, "a"],
  ["a", 2.9, undefined, "a "],
  ["👩‍👩‍👧", 4, { align: "end" }, "  👩‍👩‍👧"],
  ["a", 4, { align: "center" }, " a  "],
  ["서울", 8, { unit: "utf8" }, "서울  "],
  ["a", 4, { fill: "・" }, "a・ "],
  ["a", 6, { fill: "-=" }, "a-=-=-"],
  ["a", 3, { fill: "🇰🇷", unit: "grapheme" }, "a🇰🇷🇰🇷"],
  ["\u0301", 2, { unit: "grapheme", align: "end" }, "  \u0301"],
])("%j at %d with %j is %j", (text, width, options, expected) => {
  expect(pad(text, width, options)).toBe(expected);
  expect(terminal.pad(text, width, options)).toBe(expected);
  expect(new GlyphString(text).pad(width, options)).toBe(expected);
});

test.each([
  ["column", stringWidth, textOf([..."a 서中é😀", "e\u0301", "🇰🇷", "👍🏽"], 6)],
  ["grapheme", (text) => hostGraphemes(text).length, trickyText],
  ["utf8", (text) => Buffer.byteLength(text), trickyText],
])("in %s, the result has the width and the whole text", (unit, size, text) => {
  const align = fc.constantFrom("start", "center", "end");
  const fill = fc.constantFrom(" ", ".", "中", "-中");
  fc.assert(
    fc.property(text, fc.nat(30), align, fill, (text, width, align, fill) => {
      const padded = pad(text, width, { unit, align, fill });
      expect(size(padded)).toBe(Math.max(width, size(text)));
      expect(padded).toContain(text);
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 2 },
  );
});

test.each([
  ["\x1b[31m서\x1b[39m", " \x1b[31m서\x1b[39m "],
  ["\x1b]8;;http://a/\x07ab\x1b]8;;\x07", " \x1b]8;;http://a/\x07ab\x1b]8;;\x07 "],
  ["ab\x1b]0;\x1b[3", " ab "],
])("in a terminal, %j is centered as %j", (text, expected) => {
  expect(terminal.pad(text, 4, { align: "center" })).toBe(expected);
});

test.each([
  [NaN, {}, /width .* NaN/],
  [Infinity, {}, /width .* Infinity/],
  ["5", {}, /width .* "5"/],
  [5, { align: "left" }, /align .* "left"/],
  [5, { unit: "px" }, /unit .* "px"/],
  [5, { fill: "" }, /fill .* ""/],
  [5, { fill: "\u200b" }, /fill .* non-zero width/],
  [5, { fill: "🇰", unit: "grapheme" }, /fill .* whole characters/],
  [5, { fill: 0 }, /fill .* 0/],
  [5, "0", /options .* "0"/],
])("refuses the width %j with %j", (width, options, message) => {
  expect(() => pad("a", width, options)).toThrow(failure("INVALID_ARGUMENT", message));
});

test("a terminal's fill has no escapes", () => {
  expect(() => terminal.pad("a", 5, { fill: "\x1b[2m." })).toThrow(
    failure("INVALID_ARGUMENT", /fill .* escape/),
  );
});
