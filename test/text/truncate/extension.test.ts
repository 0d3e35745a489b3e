import { extname } from "node:path/posix";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ellipsize, GlyphString, measure, truncate } from "../../../src/index.js";
import { failure } from "../../support/errors.js";
import { textOf } from "../../support/text.js";

const keepExtension = true;

test.each([
  ["quarterly-budget.numbers", 16, {}, "quarter….numbers"],
  ["quarterly-budget.numbers", 9, {}, "….numbers"],
  ["quarterly-budget.numbers", 8, {}, "quarter…"],
  ["quarterly-budget.numbers", 24, {}, "quarterly-budget.numbers"],
  ["quarterly-budget.numbers", 16, { position: "middle" }, "quar…get.numbers"],
  ["quarterly-budget.numbers", 16, { position: "start" }, "…-budget.numbers"],
  ["quarterly budget (final).xlsx", 26, { boundary: "word" }, "quarterly budget….xlsx"],
  ["backup-of-monday.tar.gz", 14, {}, "backup….tar.gz"],
  ["report.final.v2.PDF", 10, {}, "repor….PDF"],
  ["분기별보고서.hwp", 11, { unit: "column" }, "분기별….hwp"],
  [".gitattributes-old", 16, {}, ".gitattributes-…"],
  ["some/long/path/.env", 10, {}, "some/long…"],
  ["C:\\my.files\\readme", 14, {}, "C:\\my.files\\r…"],
  ["Ask Dr. Who now", 12, {}, "Ask Dr. Who…"],
  ["ends with a dot.", 8, {}, "ends wi…"],
  ["\u2068long-name\u2069.txt", 10, {}, "\u2068lon\u2069….txt"],
])("%j at %d with %j is %j", (text, limit, options, expected) => {
  expect(ellipsize(text, limit, { keepExtension, ...options })).toBe(expected);
});

test("truncate and GlyphString keep it too", () => {
  expect(truncate("résumé-final.pdf", 11, { keepExtension, unit: "utf8" })).toBe("résum.pdf");
  expect(new GlyphString("long-name.txt").ellipsize(8, { keepExtension })).toBe("lon….txt");
});

test.each([
  ["報告書.html", 7, { unit: "utf8" }, "報告"],
  ["報告書.html", 8, { unit: "utf8" }, "報.html"],
  ["report.html", 5, {}, "repor"],
  ["report.html", 5, { position: "middle" }, "repml"],
  ["dir/報告書.html", 10, { unit: "utf8" }, "dir/報告"],
  ["dir\\report.html", 9, {}, "dir\\repor"],
  ["a/.config/name.txt", 10, {}, "a/.config/"],
  [".eslintrc.json", 6, {}, ".eslin"],
  [".eslintrc.json", 8, {}, ".es.json"],
  ["(draft).html", 6, { boundary: "word" }, "(draft"],
  ["\u2068報告\u2069.txt", 5, { unit: "column" }, "\u2068報告\u2069."],
])("%j at %d with %j keeps a name, and is not hidden: %j", (text, limit, options, expected) => {
  expect(truncate(text, limit, { keepExtension, ...options })).toBe(expected);
});

test("the extension is the one that Node finds, and is kept whenever it fits", () => {
  const name = textOf(["a", "bc", "한", "e\u0301", "-", "x.y", "/"], 10).filter(
    (name) => !name.endsWith("/"),
  );
  const unit = fc.constantFrom("grapheme", "utf8", "column");
  fc.assert(
    fc.property(name, fc.integer({ min: 3, max: 15 }), unit, (name, limit, unit) => {
      const result = ellipsize(name, limit, { keepExtension, unit });
      const extension = extname(name);
      expect(measure(result, unit)).toBeLessThanOrEqual(limit);
      if (extension && measure(`…${extension}`, unit) <= limit) {
        expect(result.slice(-extension.length)).toBe(extension);
      } else expect(result).toBe(ellipsize(name, limit, { unit }));
    }),
  );
});

test("refuses what is not a boolean", () => {
  expect(() => ellipsize("", 1, { keepExtension: "no" })).toThrow(
    failure("INVALID_ARGUMENT", /keepExtension .* "no"/),
  );
});
