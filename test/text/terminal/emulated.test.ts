import fc from "fast-check";
import { expect, test } from "vitest";
import * as plain from "../../../src/index.js";
import { ellipsize, measure, stripEscapes, wrap } from "../../../src/text/terminal/index.js";
import { wrap as plainWrap } from "../../../src/text/wrap/wrap.js";
import { textOf } from "../../support/text.js";
import { show } from "./emulator.js";

const RENDITIONS =
  `0  1 2 22 3 23 4 4:3 4:0 21 24 5 25 7 27 8 28 9 29 53 55 31 92 39 44 105 49 01;32
  38;5;1 38;5;0;1 48;2;0;1;4 38:5:200 38:2::1:2:3 58;5;9 58:2::4:5:6 59 1;;3`.split(/\n? /);
const ESCAPES = [
  ...RENDITIONS.map((parameters) => `\x1b[${parameters}m`),
  "\x9b35m",
  "\x1b]8;;http://a/\x07",
  "\x1b]8;id=7;http://b/;c\x1b\\",
  "\x1b]8;;\x1b\\",
  "\x1b]0;a title\x07",
  "\x1b(0",
  "\x1b(B",
  "\x1b[?25l",
  "\x1b[>4;2m",
];
const CHARACTERS = [..."abm1;[ ,(中서", "e\u0301"];

const styled = fc
  .array(fc.oneof(fc.constantFrom(...ESCAPES), textOf(CHARACTERS, 4)), {
    maxLength: 20,
    size: "max",
  })
  .map((parts) => parts.join(""));
const limit = fc.integer({ min: 2, max: 16 });
const position = fc.constantFrom("end", "start", "middle");
const boundary = fc.constantFrom("grapheme", "word");
const FEWER = { numRuns: fc.readConfigureGlobal().numRuns / 2 };

test("a cut shows the text of the plain cut, in the same styles, and leaves none on", () => {
  fc.assert(
    fc.property(styled, limit, position, boundary, (source, limit, position, boundary) => {
      const whole = show(source);
      expect(measure(source)).toBe(whole.columns);
      const result = ellipsize(source, limit, { position, boundary });
      if (whole.columns <= limit) return void expect(result).toBe(source);

      const { cells, text, leftOn } = show(result);
      expect(text).toBe(plain.ellipsize(whole.text, limit, { position, boundary, unit: "column" }));
      const head = cells.findIndex(({ character }) => character === "…");
      const tail = cells.slice(head + 1);
      expect(cells.slice(0, head)).toEqual(whole.cells.slice(0, head));
      expect(tail).toEqual(whole.cells.slice(whole.cells.length - tail.length));
      expect(cells[head].style).toBe((cells[head - 1] ?? tail[0] ?? whole.cells[0]).style);
      expect(leftOn).toBe("");
    }),
    FEWER,
  );
});

test("each wrapped line, printed alone, has the same styles and leaves none on", () => {
  const ink = (cells) => cells.filter(({ character }) => character !== " ");
  fc.assert(
    fc.property(styled, limit, (source, width) => {
      const whole = show(source);
      const lines = wrap(source, width).map(show);
      expect(lines.map(({ text }) => text)).toEqual(plainWrap(whole.text, width));
      expect(ink(lines.flatMap(({ cells }) => cells))).toEqual(ink(whole.cells));
      for (const { columns, leftOn } of lines) {
        expect(columns).toBeLessThanOrEqual(width);
        expect(leftOn).toBe("");
      }
    }),
    FEWER,
  );
});

test("whatever the input, a cut shows the plain cut of its text, and swallows nothing after it", () => {
  const junk = textOf(
    [..."\x1b\x1b\x1b[[]P_\\\x9b\x9c\x9d;;:38m m?xy\u00ad", "\x1b]8;", "\x1b[38;"],
    30,
  );
  fc.assert(
    fc.property(junk, fc.integer({ min: 1, max: 6 }), position, (source, limit, position) => {
      const visible = stripEscapes(source);
      expect(visible).not.toMatch(/[\x1b\x9b\x9d]/); // eslint-disable-line no-control-regex
      const result = ellipsize(source, limit, { position });
      expect(stripEscapes(result)).toBe(
        plain.ellipsize(visible, limit, { position, unit: "column" }),
      );
      const lines = wrap(source, limit);
      expect(lines.map(stripEscapes)).toEqual(plainWrap(visible, limit));
      for (const output of result === source ? lines : [result, ...lines]) {
        expect(show(output).leftOn).toBe("");
      }
    }),
    FEWER,
  );
});
