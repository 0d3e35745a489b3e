import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { defineEllipsisElement, ellipsizeElement, fitText } from "../../../src/web/dom/index.js";
import { failure } from "../../support/errors.js";
import { hostGraphemes, textOf } from "../../support/text.js";

const byLength = (text) => text.length;

test.each([
  ["abcdef", 6, {}, "abcdef"],
  ["ab🇰🇷cd", 6, {}, "ab…"],
  ["abcdef", 4.5, { position: "start" }, "…def"],
  ["abcdef", 5, { position: "middle", ellipsis: ".." }, "ab..f"],
  ["one two three", 10, { boundary: "word" }, "one two…"],
  ["abcdef", 2, { ellipsis: "..." }, "ab"],
  ["🇰🇷🇯🇵", 2, { ellipsis: "..." }, ""],
  ["abc", 0, {}, ""],
  ["a\u2068bcdef\u2069", 6, {}, "a\u2068bc\u2069…"],
])("fitText(%j, %d, %j)", (text, width, options, expected) => {
  expect(fitText(text, width, byLength, options)).toBe(expected);
  expect(fitText(text, width, { measureText: (part) => ({ width: part.length }) }, options)).toBe(
    expected,
  );
});

test("finds the longest fit, also where a ligature makes a longer text narrower", () => {
  const measure = (text) => text.replaceAll("ffi", "x").length;
  fc.assert(
    fc.property(
      textOf(["ffi", "f", "a", "e\u0301", "🇰🇷"]),
      fc.integer({ min: 1, max: 40 }),
      (text, width) => {
        const parts = hostGraphemes(text);
        const candidates = [
          text,
          ...parts.map((_, drop) => `${parts.slice(0, -drop - 1).join("")}…`),
        ];
        expect(fitText(text, width, measure)).toBe(
          candidates.find((candidate) => measure(candidate) <= width),
        );
      },
    ),
  );
});

test("measures a logarithmic number of candidates", () => {
  const measure = vi.fn(byLength);
  expect(fitText("x".repeat(100_000), 30, measure)).toHaveLength(30);
  expect(measure.mock.calls.length).toBeLessThan(25);
});

test.each([
  [NaN, byLength, {}, "width"],
  [5, {}, {}, "measure"],
  [5, () => undefined, {}, "a measured width"],
  [0, byLength, { position: "top" }, "position"],
])("refuses bad arguments (%#)", (width, measure, options, message) => {
  expect(() => fitText("abc", width, measure, options)).toThrow(
    failure("INVALID_ARGUMENT", message),
  );
});

test("on a server, defining the element does nothing and a missing element is a clear error", () => {
  expect(defineEllipsisElement()).toBeUndefined();
  expect(() => ellipsizeElement(null)).toThrow(
    failure("INVALID_ARGUMENT", "element must be an element"),
  );
});
