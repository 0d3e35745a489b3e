import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ellipsize, measure, truncate } from "../../../src/index.js";
import { hostGraphemes, textOf, TRICKY, trickyText } from "../../support/text.js";
import { isClassifiedAlike } from "../../support/unicode-versions.js";

/** Sizes by the host. Columns have no such judge, and are pinned by the width tests. */
const SIZES = {
  grapheme: (text) => hostGraphemes(text).length,
  codePoint: (text) => [...text].length,
  utf16: (text) => text.length,
  utf8: (text) => Buffer.byteLength(text),
  column: (text) => measure(text, "column"),
};

const limit = fc.integer({ min: 1, max: 30 });
const position = fc.constantFrom("end", "start", "middle");
const boundary = fc.constantFrom("grapheme", "word");

/** How many of the text's graphemes a result keeps on each side of its ellipsis. */
function kept(text, result) {
  const parts = hostGraphemes(text);
  const [head, tail] = result.split("…");
  const counts = [...Array(parts.length + 1).keys()];
  return {
    parts,
    head: counts.find((count) => parts.slice(0, count).join("") === head),
    tail: counts.find((count) => parts.slice(parts.length - count).join("") === tail),
  };
}

describe.each(Object.entries(SIZES))("in %s", (unit, size) => {
  const roomy = limit.map((value) => value + size("…") - 1);

  test("a result is within the limit, and is the text itself exactly if that fits", () => {
    const text = textOf([...TRICKY, ..."\u2066\u2068\u2069\u202b\u202c"]);
    const ellipsis = fc.constantFrom("…", "", "...", " [more]", "\ufe0f", "\u200d👧");
    fc.assert(
      fc.property(
        text,
        limit,
        position,
        boundary,
        ellipsis,
        (text, limit, position, boundary, ellipsis) => {
          const result = ellipsize(text, limit, { unit, position, boundary, ellipsis });
          expect(size(result)).toBeLessThanOrEqual(limit);
          expect(result === text).toBe(size(text) <= limit);
        },
      ),
    );
  });

  test("a cut falls between graphemes, on the side that was asked for", () => {
    fc.assert(
      fc.property(trickyText, roomy, position, boundary, (text, limit, position, boundary) => {
        fc.pre(size(text) > limit);
        const { parts, head, tail } = kept(
          text,
          ellipsize(text, limit, { unit, position, boundary }),
        );
        expect(head + tail).toBeLessThan(parts.length);
        if (position !== "middle") expect(position === "end" ? tail : head).toBe(0);
      }),
    );
  });

  test("one more grapheme would not have fitted", () => {
    fc.assert(
      fc.property(trickyText, roomy, position, (text, limit, position) => {
        fc.pre(size(text) > limit);
        const { parts, head, tail } = kept(text, ellipsize(text, limit, { unit, position }));
        const sizeWith = (head, tail) =>
          [...parts.slice(0, head), "…", ...parts.slice(parts.length - tail)].reduce(
            (sum, part) => sum + size(part),
            0,
          );
        if (position !== "start") expect(sizeWith(head + 1, tail)).toBeGreaterThan(limit);
        if (position !== "end") expect(sizeWith(head, tail + 1)).toBeGreaterThan(limit);
      }),
    );
  });

  test("truncate keeps the longest run of graphemes that fits", () => {
    fc.assert(
      fc.property(trickyText, limit, (text, limit) => {
        const parts = hostGraphemes(text);
        const longest = (runs) => [...runs, ""].find((run) => size(run) <= limit);
        const heads = parts.map((_, drop) => parts.slice(0, parts.length - drop).join(""));
        const tails = parts.map((_, drop) => parts.slice(drop).join(""));
        expect(truncate(text, limit, { unit })).toBe(longest(heads));
        expect(truncate(text, limit, { unit, position: "start" })).toBe(longest(tails));
      }),
    );
  });

  test("balanced bidi controls stay balanced", () => {
    const { nested } = fc.letrec((tie) => ({
      nested: fc
        .array(fc.oneof({ maxDepth: 3 }, textOf([..."ab אב"], 4), tie("scope")), { maxLength: 3 })
        .map((parts) => parts.join("")),
      scope: fc
        .tuple(
          fc.constantFrom("\u2066\u2069", "\u2068\u2069", "\u202b\u202c", "\u202e\u202c"),
          tie("nested"),
        )
        .map(([[open, close], inner]) => open + inner + close),
    }));
    fc.assert(
      fc.property(nested, limit, position, boundary, (text, limit, position, boundary) => {
        let controls = ellipsize(text, limit, { unit, position, boundary }).replace(
          /[^\p{Bidi_Control}]/gu,
          "",
        );
        const pair = /[\u2066\u2068]\u2069|[\u202b\u202e]\u202c/;
        while (pair.test(controls)) controls = controls.replace(pair, "");
        expect(controls).toBe("");
      }),
    );
  });
});

test("a cut by words keeps the most whole words that fit", () => {
  const words = fc.array(fc.constantFrom("a", "naïve", "don't", "слово", "3.14", "한국어"), {
    minLength: 1,
  });
  fc.assert(
    fc.property(words, fc.integer({ min: 6, max: 30 }), (words, limit) => {
      const runs = words.map(
        (_, drop) => words.slice(0, words.length - drop).join(" ") + (drop ? "…" : ""),
      );
      expect(ellipsize(words.join(" "), limit, { boundary: "word" })).toBe(
        runs.find((run) => run.length <= limit),
      );
    }),
  );
});

test("a cut in plain letters heeds any unit at its edge", () => {
  const units = Array.from({ length: 0x2100 }, (_, unit) => String.fromCharCode(unit));
  const wrong = units.filter(isClassifiedAlike).filter((unit) =>
    [`a${unit}\nbcd`, `ab${unit}cd`, `abc${unit}`, `ab${unit}${unit}d`].some((text) => {
      const parts = hostGraphemes(text);
      const kept = parts.slice(0, 3).join("");
      // An open bidi control is closed, and that takes room.
      const isOpener = /[\u202a\u202b\u202d\u202e\u2066-\u2068](?!\n)/.test(kept);
      return isOpener ? truncate(text, 3) === kept : truncate(text, 3) !== kept;
    }),
  );
  expect(wrong.map(escape)).toEqual([]);
});
