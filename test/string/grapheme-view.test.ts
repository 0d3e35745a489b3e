import fc from "fast-check";
import { expect, test } from "vitest";
import { GlyphString, IString, NormString } from "../../src/index.js";
import { failure } from "../support/errors.js";
import { hostGraphemes, textOf, trickyText } from "../support/text.js";

const viewOf = (text) => new GlyphString(text).graphemes;
const index = fc.oneof(
  fc.integer({ min: -12, max: 12 }),
  fc.constantFrom(undefined, NaN, 1.5, -0.5, Infinity, -Infinity),
);

test("it counts graphemes, while the native methods keep counting UTF-16 units", () => {
  const string = new NormString("🇰🇷🇺🇸 cafe\u0301");
  const { graphemes } = string;
  expect([graphemes.length, string.length]).toEqual([7, 14]);
  expect([graphemes.includes("🇷🇺"), string.includes("🇷🇺")]).toEqual([false, true]);
  expect(graphemes.endsWith(new IString("é"))).toBe(true);
  expect(`${graphemes}`).toBe(string.toString());
  expect(string.graphemes).toBe(graphemes);
});

test("it reads as an array from Intl.Segmenter does", () => {
  fc.assert(
    fc.property(trickyText, index, index, (text, start, end) => {
      const view = viewOf(text);
      const all = hostGraphemes(text);
      expect([...view]).toEqual(all);
      expect(view.length).toBe(all.length);
      expect(view.at(start ?? 0)).toBe(all.at(start));
      expect(view.slice(start, end)).toBe(all.slice(start, end).join(""));
      expect(view.reverse()).toBe(all.reverse().join(""));
    }),
  );
});

test("it searches as a native string does in which each distinct grapheme is one unit", () => {
  const alphabet = [..."ee\u0301é🇰🇷가\r\n", "\u1100\u1161"];
  fc.assert(
    fc.property(textOf(alphabet, 14), textOf(alphabet, 3), index, (text, search, position) => {
      const keys = [];
      const encode = (text) =>
        hostGraphemes(text)
          .map((grapheme) => {
            keys.push(grapheme.normalize("NFD"));
            return String.fromCharCode(0x100 + keys.indexOf(keys.at(-1)));
          })
          .join("");
      const [view, native, wanted] = [viewOf(text), encode(text), encode(search)];
      for (const name of ["indexOf", "lastIndexOf", "includes", "startsWith", "endsWith"]) {
        expect(view[name](search, position), name).toBe(native[name](wanted, position));
      }

      const all = hostGraphemes(text);
      let start = 0;
      const parts = native.split(wanted).map(({ length }) => {
        const part = all.slice(start, start + length).join("");
        start += length + wanted.length;
        return part;
      });
      expect(view.split(search)).toEqual(parts);
      expect(view.split(search, 2)).toEqual(parts.slice(0, 2));
      expect(view.replaceAll(search, "|")).toBe((search ? parts : ["", ...parts, ""]).join("|"));
    }),
  );
});

test("a replacement is plain text, or a function of the match as it is written", () => {
  const view = viewOf("é e\u0301 e");
  expect(view.replaceAll("é", "$&")).toBe("$& $& e");
  expect(view.replaceAll("é", (match, index) => `[${match}${index}]`)).toBe("[é0] [e\u03012] e");
  expect(viewOf("🇰🇷a").replaceAll("", "|")).toBe("|🇰🇷|a|");
});

test.each([
  ["at", ["1"], /index .* "1"/],
  ["slice", [0, null], /end .* null/],
  ["includes", [/a/], /search must be a string/],
  ["split", [], /separator must be a string/],
  ["replaceAll", ["x", 1], /replacement must be a string/],
  ["replaceAll", ["a", () => {}], /replacement must be a string/],
])("%s refuses %s", (name, args, message) => {
  expect(() => viewOf("a")[name](...args)).toThrow(failure("INVALID_ARGUMENT", message));
});
