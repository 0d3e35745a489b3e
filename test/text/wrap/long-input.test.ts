import { expect, test } from "vitest";
import * as html from "../../../src/text/html/index.js";
import { lineBreaks, wrap } from "../../../src/index.js";
import * as terminal from "../../../src/text/terminal/index.js";

// At these lengths a pattern that recurses overflows its stack, and quadratic work never ends.
const LONG = "x".repeat(10_000_000);
const MANY = 100_000;

test.each(["<a ", "<a b='", "<!--", "<?", "<script>"])("HTML that ends inside %j", (opener) => {
  expect(html.ellipsize(`abcdef${opener}${LONG}`, 3, { position: "start" })).toBe("…ef");
});

test.each(["\x1b]8;;", "\x1bP"])("output that ends inside %j", (opener) => {
  expect(terminal.wrap(`ab cd${opener}${LONG}`, 3)).toEqual(["ab", "cd"]);
});

test("a long text in one element, and a long rendition", () => {
  expect(html.ellipsize(`<b>${LONG}</b>`, 2, { position: "start" })).toBe("<b>…x</b>");
  expect(terminal.measure(`\x1b[${"1;".repeat(5_000_000)}mab`)).toBe(2);
});

test.each([
  ["flags", "🇰🇷", 40],
  ["one word", "x", 80],
  ["one number", "1,", 40],
  ["opening brackets", "(", 80],
])("wraps a run of %s", (_, piece, perLine) => {
  expect(wrap(piece.repeat(MANY), 80)).toEqual(Array(MANY / perLine).fill(piece.repeat(perLine)));
});

test("finds no break in a run of joined flags, or of marks", () => {
  for (const text of ["🇰🇷\u200d".repeat(MANY), `a${"\u0301".repeat(MANY)}`]) {
    expect(lineBreaks(text)).toEqual([text.length]);
  }
});
