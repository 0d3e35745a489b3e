import { describe, expect, test } from "vitest";
import { readWordClasses } from "../../../scripts/lib/word-classes.js";
import { isWordBoundary } from "../../../src/text/unicode/word/rules.js";
import { wordClassOf } from "../../../src/text/unicode/word/tables.js";
import { fromHex, hasUcd, ucd } from "../../support/ucd.js";

describe.skipIf(!hasUcd)("by the UCD", () => {
  test("every line of WordBreakTest.txt passes", () => {
    const lines = ucd.rows("auxiliary/WordBreakTest.txt").map(([line]) => line);
    expect(lines).toHaveLength(1944);
    const failed = lines.filter((line) => {
      const words = line
        .split("÷")
        .filter(Boolean)
        .map((word) => fromHex(word.replaceAll("×", "")));
      const text = words.join("");
      const found = [];
      for (let start = 0, end = 1; end <= text.length; end++) {
        if (!isWordBoundary(text, end)) continue;
        found.push(text.slice(start, end));
        start = end;
      }
      return JSON.stringify(found) !== JSON.stringify(words);
    });
    expect(failed).toEqual([]);
  });

  test("every code point has its Word_Break", () => {
    const classes = readWordClasses(ucd);
    expect(classes.findIndex((value, codePoint) => wordClassOf(codePoint) !== value)).toBe(-1);
  });
});
