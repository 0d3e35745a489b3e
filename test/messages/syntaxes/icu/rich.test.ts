import fc from "fast-check";
import { expect, test } from "vitest";
import { formatMessage, formatRichMessage } from "../../../../src/messages/icu/index.js";
import { IString } from "../../../../src/index.js";
import { failure } from "../../../support/errors.js";

const tag = (name) => (parts) => ({ [name]: parts });
const avatar = { avatar: true };
const TAGS = { a: tag("a"), b: tag("b"), 0: tag("0"), "z-link": tag("z"), br: tag("br") };

test.each([
  [
    "Read <a>the {n, plural, one {term} other {terms}}</a>, {who}",
    { n: 2, who: avatar },
    ["Read ", { a: ["the terms"] }, ", ", avatar],
  ],
  ["<a>x<b>{who}</b></a>", { who: avatar }, [{ a: ["x", { b: [avatar] }] }]],
  ["<a>1<a>2</a></a>", {}, [{ a: ["1", { a: ["2"] }] }]],
  ["{n, plural, other {<b>#</b> left}}", { n: 1200 }, [{ b: ["1,200"] }, " left"]],
  ["<0>x</0><z-link></z-link><br/><br />", {}, [{ 0: ["x"] }, { z: [] }, { br: [] }, { br: [] }]],
  ["l'<b>eau</b>, it''s", {}, ["l'", { b: ["eau"] }, ", it's"]],
  ["<i>x <b>y</b></i><hr/>", {}, ["<i>x ", { b: ["y"] }, "</i><hr/>"]],
  ["<b>x<br>y</b>", {}, [{ b: ["x<br>y"] }]],
  ["<a><b></a></b>", {}, [{ a: ["<b>"] }, "</b>"]],
  ["", {}, []],
  ["{x}{y}", { x: "", y: new IString("y") }, ["y"]],
  ["{x} {y} {z}", { x: null, y: 1, z: [avatar] }, ["null 1 ", [avatar]]],
  ["{d}", { d: new Date(0) }, [String(new Date(0))]],
  ["1<i>2</i>3", { i: (parts) => `(${parts})` }, ["1(2)3"]],
  ["1<i>2<b>3</b></i>", { i: (parts) => parts }, ["12", { b: ["3"] }]],
  ["1<i>2</i>3", { i: () => null }, ["13"]],
])("%j", (source, params, expected) => {
  expect(formatRichMessage(source, { ...TAGS, ...params })).toEqual(expected);
});

test.each(["<b>x", "x</b>", '<a href="/">x</a>', "a < b > c", "</b/>", "<toString>x</toString>"])(
  "%j stays text",
  (source) => expect(formatRichMessage(source, TAGS)).toEqual([source]),
);

test.each([
  ["'{<b>x</b>}'", "{<b>x</b>}"],
  ["<b>{s, select, other {x</b>}}", "<b>x</b>"],
])("%j has no tag", (source, text) => expect(formatRichMessage(source, TAGS)).toEqual([text]));

test("a value is never a tag or a placeholder, nor part of one", () => {
  const params = { ...TAGS, v: "<b>{x}</b>", x: "no", open: "<b>", name: "b" };
  expect(formatRichMessage("{v} {open}1</b> <{name}>2</{name}>", params)).toEqual([
    "<b>{x}</b> <b>1</b> <b>2</b>",
  ]);
});

test("isolate goes around an object too", () => {
  expect(formatRichMessage("{who}!", { who: avatar }, { isolate: true })).toEqual([
    "\u2068",
    avatar,
    "\u2069!",
  ]);
});

test("tags nest to 100 levels, and unpaired ones do not count", () => {
  const nested = (depth) => `${"<b>".repeat(depth)}x${"</b>".repeat(depth)}`;
  expect(formatRichMessage(nested(100), { b: (parts) => parts })).toEqual(["x"]);
  for (const depth of [101, 50_000]) {
    expect(() => formatRichMessage(nested(depth))).toThrow(
      failure("SYNTAX_ERROR", "nested over 100 deep"),
    );
  }
  const unpaired = "<a>".repeat(50_000) + "</b>".repeat(50_000);
  expect(formatRichMessage(unpaired, TAGS)[0] === unpaired).toBe(true);
});

test("any source gives a result, or a syntax error with an offset in it", () => {
  const piece = fc.oneof(
    fc.constantFrom(..."{{}}}'#,<>/ :=.0@%;n", "<b>", "</b>", "<b/>", "{n}", "{n, number, ", "::"),
    fc.constantFrom("{n, plural, ", "{n, select, ", "{n, date, ", "other {", "one {", "offset:"),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const outcomes = { formatted: 0, refused: 0 };
  const check = (pieces) => {
    const source = pieces.join("");
    let plain;
    try {
      plain = formatMessage(source, { n: 2 });
    } catch (error) {
      expect(error).toEqual(failure("SYNTAX_ERROR", `at offset ${error.offset}`));
      expect(error.offset).toBeLessThanOrEqual(source.length);
      return void outcomes.refused++;
    }
    // With no functions, the rich form is the plain one.
    expect(formatRichMessage(source, { n: 2 })).toEqual(plain ? [plain] : []);
    outcomes.formatted++;
  };
  fc.assert(fc.property(fc.array(piece, { maxLength: 12 }), check), { numRuns: 5000 });
  expect(Math.min(outcomes.formatted, outcomes.refused)).toBeGreaterThan(1000);
});
