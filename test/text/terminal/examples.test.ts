import { expect, test } from "vitest";
import { IString } from "../../../src/index.js";
import {
  ellipsize,
  measure,
  stripEscapes,
  truncate,
  wrap,
} from "../../../src/text/terminal/index.js";
import { failure } from "../../support/errors.js";

/** `{31}` stands for a rendition, and `{>url}` for a link. */
const ansi = (text) =>
  text.replace(/\{>(.*?)\}/g, "\x1b]8;;$1\x1b\\").replace(/\{([\d:;]*)\}/g, "\x1b[$1m");

test.each([
  ["renditions", "\x1b[1;38:2::1:2:3ma\x9b0m", "a"],
  ["cursor movement and modes", "\x1b[2K\x1b[?25la\x1b[1 q\x1b7\x1b(B", "a"],
  ["links, however they end", "\x1b]8;id=1;http://a/é\x07a\x9d8;;\x9cb\x1b]8;;\x1b\\", "ab"],
  ["a title and pictures", "\x1b]0;title\x07a\x1bPq#0~~\x1b\\\x1b_Gf=1;AA\x1b\\", "a"],
  ["an unfinished sequence", "a\x1b[3", "a"],
  ["an unfinished link", "a\x1b]8;;http://a b", "a"],
  ["an interrupted sequence", "\x1b[3\x1b[1ma\x1b]0;x\x1b[mb", "ab"],
  ["what would be a sequence once another is gone", "\x1b\x1b[m[31m", "[31m"],
])("strips %s", (_, text, expected) => {
  expect(stripEscapes(text)).toBe(expected);
  expect(measure(text)).toBe(expected.length);
});

test("counts columns unless told otherwise, and a grapheme may span escapes", () => {
  const text = new IString(ansi("{1}서👩{31}\u200d👧{0}"));
  expect([measure(text), measure(text, "grapheme")]).toEqual([4, 2]);
  expect(truncate(text, 3, {})).toBe(ansi("{1}서{22}"));
  expect(truncate(text, 3, { unit: "grapheme" })).toBe(`${text}`);
});

test.each(["👩{1}\u200d👧", "👩\u200d{1}👧", "❤{1}{4}\ufe0f", "👍{1}🏽", "1\ufe0f{1}\u20e3"])(
  "the emoji %j is one picture across its escapes",
  (text) => expect(measure(ansi(text))).toBe(2),
);

test.each([
  ["{31}failed{0}", 4, {}, "{31}fai…{39}"],
  ["{31}failed", 6, {}, "{31}failed"],
  ["{31}failed{0}", 1, {}, "{31}…{39}"],
  ["{31}failed{0}", 4, { position: "start" }, "{31}…led{0}"],
  ["{31}failed{0}", 4, { position: "middle" }, "{31}fa…d{0}"],
  ["{31}red{32}green", 5, { position: "middle" }, "{31}re…{39}{32}en{39}"],
  ["{1}ok{22} then {4}more", 6, {}, "{1}ok{22} th…"],
  ["{1;38;5;1;48;2;0;1;4}failed", 3, {}, "{1;38;5;1;48;2;0;1;4}fa…{49}{39}{22}"],
  ["{38:2::9:8:7;4:3}failed", 3, { position: "start" }, "{38:2::9:8:7}{4:3}…ed{24}{39}"],
  ["{1}{2}fa{4}{4:0}iled", 3, { position: "start" }, "{1}{2}…ed{22}{22}"],
  ["{>http://a}link text{>}", 5, {}, "{>http://a}link…{>}"],
  ["{>http://a}li{0}nk text{>}", 5, { position: "start" }, "{>http://a}…text{>}"],
  ["\x1b]8;;a\x07link text", 5, {}, "\x1b]8;;a\x07link…\x1b]8;;\x07"],
  ["\x1b[2Kfailed\x1b[1A!", 4, {}, "\x1b[2Kfai…"],
  ["{31}ab\x1bccdef", 3, { position: "start" }, "…ef"],
  ["abcdef\x1b[3", 3, { position: "start" }, "…ef"],
  ["See {1}the ({22}optional) part", 12, { boundary: "word" }, "See {1}the…{22}"],
  ["{34}long-name{39}.txt", 8, { keepExtension: true }, "{34}lon…{39}.txt"],
  ["{31}failed", 4, { ellipsis: ansi("{2}…{0}") }, "{31}fai{2}…{0}{31}{39}"],
  ["failed", 4, { ellipsis: ansi("{2}…") }, "fai{2}…{22}"],
  ["{31}\u2068failed\u2069", 4, {}, "{31}\u2068fai\u2069…{39}"],
])("ellipsize(%j, %d, %j)", (text, limit, options, expected) => {
  expect(ellipsize(ansi(text), limit, options)).toBe(ansi(expected));
});

test("a cut that keeps nothing has no escapes", () => {
  expect(truncate(ansi("{31}서울"), 1)).toBe("");
});

test.each([
  ["{31}not found{39}", 5, {}, ["{31}not{39}", "{31}found{39}"]],
  ["{31}not{39} {1}found{22}", 5, {}, ["{31}not{39}", "{1}found{22}"]],
  ["{31}one\n\ntwo", 5, {}, ["{31}one{39}", "{31}{39}", "{31}two{39}"]],
  ["{31}東京{39}大阪", 4, {}, ["{31}東京{39}", "大阪"]],
  ["{>a}one two{>}", 5, {}, ["{>a}one{>}", "{>a}two{>}"]],
  ["one \x1b[K\ntwo\x1b[?25h", 5, {}, ["one\x1b[K", "two\x1b[?25h"]],
  ["a\u00adb{1}c\u00adde{22}f", 4, {}, ["ab{1}c-{22}", "{1}de{22}f"]],
  ["{31}one two six\x1b[K", 5, { lines: 2 }, ["{31}one{39}", "{31}two…{39}"]],
  ["one two", 5, { lines: 1, ellipsis: ansi("{2}…{22}") }, ["one{2}…{22}"]],
  ["{0}", 5, {}, ["{0}"]],
])("wrap(%j, %d, %j)", (text, width, options, expected) => {
  expect(wrap(ansi(text), width, options)).toEqual(expected.map(ansi));
});

test("refuses bad arguments as the core does, and a link too long to repeat on each line", () => {
  expect(() => ellipsize("", NaN)).toThrow(failure("INVALID_ARGUMENT", "limit"));
  expect(() => measure("", "px")).toThrow(failure("INVALID_ARGUMENT", '"px"'));
  expect(() => stripEscapes(null)).toThrow(failure("INVALID_ARGUMENT", "null"));
  expect(() => wrap(ansi(`{>${"x".repeat(9000)}}a b`), 1)).toThrow(
    failure("INVALID_DATA", /link or style .* 8192/),
  );
});

test("wrap expands the tabs that are seen, and counts no escape toward a tab stop", () => {
  expect(wrap("\x1b[1ma\x1b[22m\tb\x1b]0;x\ty\x07\x1b[\tc", 20, { tabSize: 4 })).toEqual([
    "\x1b[1ma\x1b[22m   b\x1b]0;x\ty\x07   c",
  ]);
});
