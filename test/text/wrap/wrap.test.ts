import fc from "fast-check";
import { LineBreaker } from "linebreak";
import stringWidth from "string-width";
import { describe, expect, test, vi } from "vitest";
import { paragraphsOf } from "../../../scripts/lib/udhr.js";
import { IString, measure } from "../../../src/index.js";
import { wrap } from "../../../src/text/wrap/wrap.js";
import { failure } from "../../support/errors.js";
import { hostGraphemes, textOf, TRICKY } from "../../support/text.js";

test.each([
  ["The quick brown fox jumps", 10, ["The quick", "brown fox", "jumps"]],
  ["The quick brown", 9, ["The quick", "brown"]],
  ["The quick brown", Infinity, ["The quick brown"]],
  ["", 5, [""]],
  ["   ", 2, [""]],
  ["one     two  ", 5, ["one", "two"]],
  ["a  b\tc", 9, ["a  b\tc"]],
  ["one\r\ntwo \n\nthree\u2028four\n", 9, ["one", "two", "", "three", "four", ""]],
  ["  one two\n  three", 7, ["  one", "two", "  three"]],
  ["    indented", 9, ["indented"]],
  ["a well-known fact", 8, ["a well-", "known", "fact"]],
  ["see 10\u00a0km", 7, ["see", "10\u00a0km"]],
  ["Quoi donc ?", 9, ["Quoi", "donc ?"]],
  ["Requires .NET 8", 10, ["Requires", ".NET 8"]],
  ["cd /usr", 3, ["cd", "/", "usr"]],
  ["Vraiment !!!", 10, ["Vraiment", "!!!"]],
  ["( optional", 9, ["(", "optional"]],
  ["a .gitattributes", 8, ["a", ".gitattr", "ibutes"]],
  ["go abcdefghij on", 4, ["go", "abcd", "efgh", "ij", "on"]],
  ["e\u0301e\u0301e\u0301", 2, ["e\u0301e\u0301", "e\u0301"]],
  ["ab \u0301cd", 2, ["ab", " \u0301c", "d"]],
  ["🇰🇷🇯🇵🇺🇸", 5, ["🇰🇷🇯🇵", "🇺🇸"]],
  ["中文", 1, ["中", "文"]],
  ["彼は「はい」と言った。", 6, ["彼は", "「は", "い」と", "言っ", "た。"]],
  ["東京\u3000大阪", 4, ["東京", "大阪"]],
  ["ภาษาไทยง่ายมาก", 8, ["ภาษาไทย", "ง่ายมาก"]],
  ["Donau\u00addampf\u00adschiff", 11, ["Donaudampf-", "schiff"]],
  ["Donau\u00addampf\u00adschiff", 10, ["Donau-", "dampf-", "schiff"]],
  ["Donau\u00addampf\u00adschiff", 16, ["Donaudampfschiff"]],
  ["ein Wort\u00ad mehr\u00ad", 9, ["ein Wort", "mehr"]],
  ["biało-\u00adczerwony", 9, ["biało-", "czerwony"]],
  ["\u202eone two\u202c six", 3, ["\u202eone\u202c", "\u202etwo\u202c", "six"]],
  ["\u2068one\ntwo", 9, ["\u2068one\u2069", "two"]],
])("wraps %j at %d as %j", (text, width, expected) => expect(wrap(text, width)).toEqual(expected));

test.each([
  ["The quick brown fox jumps", 10, { lines: 2 }, ["The quick", "brown fox…"]],
  ["The quick brown fox jumps", 11, { lines: 2 }, ["The quick", "brown fox…"]],
  ["The quick brown fox jumps", 13, { lines: 1 }, ["The quick br…"]],
  ["The quick brown fox jumps", 10, { lines: 3 }, ["The quick", "brown fox", "jumps"]],
  ["The quick brown", 10, { lines: 1, ellipsis: "..." }, ["The qui..."]],
  ["The quick brown", 12, { lines: 1, ellipsis: "" }, ["The quick"]],
  ["abc def", 2, { lines: 1, ellipsis: "..." }, ["ab"]],
  ["one\ntwo", 9, { lines: 1 }, ["one…"]],
  ["one\n\ntwo", 9, { lines: 2 }, ["one", "…"]],
  ["one\n \n", 9, { lines: 1 }, ["one"]],
  ["모든 인간은 태어날 때", 9, {}, ["모든 인간", "은 태어날", "때"]],
  ["모든 인간은 태어날 때", 9, { wordBreak: "keep-all" }, ["모든", "인간은", "태어날 때"]],
  ["あ、キャンプ", 8, { wordBreak: "keep-all" }, ["あ、", "キャンプ"]],
  ["use --dry-run or a/b", 10, { wordBreak: "spaces" }, ["use", "--dry-run", "or a/b"]],
  ["a 東京大阪 b\u200bc", 8, { wordBreak: "spaces" }, ["a", "東京大阪", "b\u200bc"]],
  ["a bc\u00addef", 5, { wordBreak: "spaces" }, ["a", "bcdef"]],
  ["a well-known", 7, { wordBreak: "spaces" }, ["a", "well-kn", "own"]],
  ["a\tb\n\tc", 9, { tabSize: 4 }, ["a   b", "    c"]],
  ["서울\tb\tc", 20, { tabSize: 4 }, ["서울    b   c"]],
  ["ab\tcd\tef", 8, { tabSize: 4 }, ["ab  cd", "ef"]],
  ["a\u00adb\tc", 9, { tabSize: 4 }, ["ab  c"]],
  ["мир и труд", 9, { unit: "utf8" }, ["мир и", "труд"]],
  ["ab\u00adcd ef", 4, { unit: "grapheme" }, ["abcd", "ef"]],
  ["\u2068one two\u2069", 4, { unit: "utf16" }, ["\u2068one", "two\u2069"]],
])("wraps %j at %d with %j", (text, width, options, expected) => {
  expect(wrap(text, width, options)).toEqual(expected);
});

describe("with a measure", () => {
  const widthOf = (text) => text.length + 2 * (text.split("W").length - 1);

  test("takes a function, or a context whose method needs its this", () => {
    const context = {
      scale: 0.5,
      measureText(text) {
        return { width: this.scale * widthOf(text) };
      },
    };
    expect(wrap("WW WW ii ii ii", 8, { measure: widthOf })).toEqual(["WW", "WW", "ii ii ii"]);
    expect(wrap("WW WW ii", 3.5, { measure: context, lines: 2 })).toEqual(["WW", "WW…"]);
  });

  test("measures a line as it ends, where a final form may be wider", () => {
    const withSwash = (text) => text.length + (text.endsWith("z") ? 3 : 0);
    expect(wrap("a buzz on", 7, { measure: withSwash })).toEqual(["a", "buzz on"]);
  });

  test("measures few candidates for each line", () => {
    const measure = vi.fn((text) => text.length);
    const lines = wrap(paragraphsOf("eng").join(" "), 60, { measure });
    expect(measure.mock.calls.length).toBeLessThan(4 * lines.length);
  });
});

test("the dictionary is that of the text's own language", () => {
  const segment = vi.spyOn(Intl.Segmenter.prototype, "segment");
  wrap(new IString("ภาษาไทยง่ายมาก", { locale: "th-TH" }), 8);
  expect(segment.mock.contexts[0].resolvedOptions().locale).toBe("th");
});

test.each(["eng", "fra", "rus", "heb", "jpn", "cmn_hans"])(
  "on udhr in %s, agrees with filling lines by linebreak and string-width",
  (code) => {
    for (const text of paragraphsOf(code).slice(0, 20)) {
      const lines = [""];
      for (const { substring } of new LineBreaker(text)) {
        if (stringWidth((lines.at(-1) + substring).trimEnd()) > 30) lines.push("");
        lines[lines.length - 1] += substring;
      }
      expect(wrap(text, 30)).toEqual(lines.map((line) => line.trimEnd()));
    }
  },
);

const FEWER = { numRuns: fc.readConfigureGlobal().numRuns / 2 };

test("at spaces, it agrees with filling lines by words", () => {
  const words = fc.array(textOf([..."ab-/.(中"], 4).filter(Boolean), { minLength: 1 });
  fc.assert(
    fc.property(words, fc.integer({ min: 8, max: 20 }), (words, width) => {
      const lines = [words[0]];
      for (const word of words.slice(1)) {
        if (stringWidth(`${lines.at(-1)} ${word}`) > width) lines.push(word);
        else lines[lines.length - 1] += ` ${word}`;
      }
      expect(wrap(words.join(" "), width, { wordBreak: "spaces" })).toEqual(lines);
    }),
    FEWER,
  );
});

const SIZES = {
  grapheme: (text) => hostGraphemes(text).length,
  utf8: (text) => Buffer.byteLength(text),
  column: (text) => measure(text, "column"),
};

describe.each(Object.entries(SIZES))("in %s", (unit, size) => {
  const text = textOf([...TRICKY, ..."   (!-\u00a0"], 40);
  const width = fc.integer({ min: 1, max: 16 });
  const wordBreak = fc.constantFrom("normal", "keep-all", "spaces");
  const ink = (text) => text.replace(/[ \t\r\n]/g, "");

  test("no line is too wide, and no text is lost or cut inside a grapheme", () => {
    fc.assert(
      fc.property(text, width, wordBreak, (text, width, wordBreak) => {
        const lines = wrap(text, width, { unit, wordBreak });
        for (const line of lines) {
          if (size(line) > width) expect(hostGraphemes(line)).toHaveLength(1);
        }
        const inkOf = (part) => hostGraphemes(part).map(ink).filter(Boolean);
        expect(lines.flatMap(inkOf)).toEqual(inkOf(text));
      }),
      FEWER,
    );
  });

  test("a measure that counts the same gives the same lines", () => {
    const lines = fc.constantFrom(1, 2, undefined);
    fc.assert(
      fc.property(text, width, lines, (text, width, lines) => {
        const measured = wrap(text, width, { lines, measure: (line) => measure(line, unit) });
        expect(measured).toEqual(wrap(text, width, { lines, unit }));
      }),
      FEWER,
    );
  });

  test("a limit on lines changes only the last, which is marked if text is left out", () => {
    fc.assert(
      fc.property(text, width, fc.integer({ min: 1, max: 4 }), (text, narrower, lines) => {
        const width = narrower + 2;
        const all = wrap(text, width, { unit });
        const some = wrap(text, width, { unit, lines });
        if (!all.slice(lines).join("").trim()) {
          return void expect(some).toEqual(all.slice(0, lines));
        }
        expect(some).toEqual([...all.slice(0, lines - 1), expect.stringMatching(/…$/)]);
        expect(size(some.at(-1))).toBeLessThanOrEqual(width);
      }),
      FEWER,
    );
  });
});

test.each([
  [0, {}, /width .* 0/],
  [NaN, {}, /width .* NaN/],
  ["5", {}, /width .* "5"/],
  [5, { lines: 0 }, /lines .* 0/],
  [5, { lines: 1.5 }, /lines .* 1.5/],
  [5, { unit: "px" }, /unit .* "px"/],
  [5, { wordBreak: "break-all" }, /wordBreak .* "break-all"/],
  [5, { tabSize: 0 }, /tabSize .* 0/],
  [5, { tabSize: 1e9 }, /tabSize .* 1000000000/],
  [5, { ellipsis: 1 }, /ellipsis .* 1/],
  [5, { measure: {} }, /measure must be a function/],
  [5, { measure: () => NaN }, /measured width .* NaN/],
  [5, 2, /options .* 2/],
])("refuses the width %j with %j", (width, options, message) => {
  expect(() => wrap("a", width, options)).toThrow(failure("INVALID_ARGUMENT", message));
});
