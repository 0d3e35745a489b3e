import { describe, expect, test, vi } from "vitest";
import { ellipsize, IString, measure, truncate } from "../../../src/index.js";
import { failure } from "../../support/errors.js";

const [LRI, RLI, FSI, PDI, RLE, PDF] = "\u2066\u2067\u2068\u2069\u202b\u202c";

test.each([
  ["grapheme", 3],
  ["codePoint", 5],
  ["utf16", 7],
  ["utf8", 14],
  ["column", 5],
])("measure in %s", (unit, size) => expect(measure("a\u0308서🇰🇷", unit)).toBe(size));

test.each([
  ["ok🧪go", 3, { unit: "utf16" }, "ok"],
  ["мир", 5, { unit: "utf8" }, "ми"],
  ["a\u0308b", 1, { unit: "codePoint" }, ""],
  ["🇰🇷🇯🇵🇺🇸", 2, { position: "start" }, "🇯🇵🇺🇸"],
  ["abcdef", 3, { position: "middle" }, "abf"],
  ["abcdef", 2.9, {}, "ab"],
  ["abc", Infinity, {}, "abc"],
  ["\ud83dxy\udc00", 3, {}, "\ud83dxy"],
  // Head and tail must not fuse into a character that the text never had.
  ["\ud83dxy\udc00", 2, { position: "middle" }, "\ud83d"],
  ["🇰-🇷", 2, { position: "middle" }, "🇰"],
])("truncate(%j, %d, %j)", (text, limit, options, expected) => {
  expect(truncate(text, limit, options)).toBe(expected);
});

test.each([
  ["xxxa\u0308xxx", 5, {}, "xxxa\u0308…"],
  ["abc", 3, {}, "abc"],
  ["abc", 1, {}, "…"],
  ["서울특별시청", 6, { unit: "column" }, "서울…"],
  ["привет", 8, { unit: "utf8" }, "пр…"],
  ["abcdefgh", 4, { position: "start" }, "…fgh"],
  ["annual-report.pdf", 12, { position: "middle" }, "annual…t.pdf"],
  ["東京都abcdef", 7, { position: "middle", unit: "column" }, "東…cdef"],
  ["abcdef", 2, { ellipsis: "..." }, "ab"],
  ["abcdef", 3, { ellipsis: "..." }, "..."],
  ["abcdef", 4, { ellipsis: new IString("»") }, "abc»"],
])("ellipsize(%j, %d, %j)", (text, limit, options, expected) => {
  expect(ellipsize(text, limit, options)).toBe(expected);
});

describe.each(["with", "without"])("word boundaries %s Intl", (intl) => {
  test.each([
    ["watermelon juice box", 7, { ellipsis: "..." }, "wate..."],
    ["watermelon juice box", 14, {}, "watermelon…"],
    ["watermelon juice box", 17, {}, "watermelon juice…"],
    ["watermelon \t juice", 14, {}, "watermelon…"],
    ["watermelon juice box", 12, { position: "start" }, "…juice box"],
    ["watermelon juice box", 3, { position: "start" }, "…ox"],
    ["one two three four five", 15, { position: "middle" }, "one two…five"],
    ["we don't know", 8, {}, "we…"],
    ['  "watermelon" juice', 8, {}, '  "wate…'],
    ["New 東京の天気は晴れです", 10, {}, "New 東京の天気…"],
    ["hello wonderful world", 12, { locale: "en_US.UTF-8" }, "hello…"],
    [`go ${"x".repeat(900)}`, 700, {}, "go…"],
    [`${"x".repeat(900)} on`, 700, { position: "start" }, "…on"],
  ])("%#: %j to %d", (text, limit, options, expected) => {
    if (intl === "without") vi.stubGlobal("Intl", undefined);
    expect(ellipsize(text, limit, { boundary: "word", ...options })).toBe(expected);
  });
});

test.each([
  ["東京の天気は晴れです", 5, "東京の…"],
  ["我们今天去北京", 7, "我们今天去北京"],
  ["我们今天去北京大学", 4, "我们…"],
  ["ภาษาไทยง่ายมาก", 7, "ภาษา…"],
])("finds the words of %s, which has no spaces", (text, limit, expected) => {
  expect(ellipsize(text, limit, { boundary: "word" })).toBe(expected);
});

test("the word segmenter reads a bounded window, in the text's own language", () => {
  const segment = vi.spyOn(Intl.Segmenter.prototype, "segment");
  ellipsize(new IString("ภาษาไทย".repeat(10_000), { locale: "th-TH" }), 30_000, {
    boundary: "word",
  });
  expect(segment.mock.contexts[0].resolvedOptions().locale).toBe("th");
  expect(Math.max(...segment.mock.calls.map(([text]) => text.length))).toBeLessThan(500);
});

test.each([
  ["closes an isolate", `a${FSI}bcdef${PDI}`, 6, "end", `a${FSI}bc${PDI}…`],
  [
    "closes from the inside out",
    `${RLI}${RLE}abcdef${PDF}${PDI}`,
    7,
    "end",
    `${RLI}${RLE}ab${PDF}${PDI}…`,
  ],
  ["drops an opener that it cannot close", `ab${LRI}cdef${PDI}`, 4, "end", "ab…"],
  ["adds nothing after a closed scope", `${LRI}a${PDI}bcdef`, 5, "end", `${LRI}a${PDI}b…`],
  ["lets PDI close an embedding", `${LRI}${RLE}a${PDI}bcdef`, 6, "end", `${LRI}${RLE}a${PDI}b…`],
  ["lets no PDF close an isolate", `${LRI}${PDF}abcdef`, 5, "end", `${LRI}${PDF}a${PDI}…`],
  ["opens the tail's scope", `${RLI}abcdef${PDI}g`, 6, "start", `…${RLI}ef${PDI}g`],
  ["keeps a spanning scope whole", `${FSI}abcdefgh${PDI}`, 7, "middle", `${FSI}ab…gh${PDI}`],
  [
    "keeps two scopes apart",
    `${LRI}abc${PDI}${RLI}def${PDI}`,
    7,
    "middle",
    `${LRI}a${PDI}…${RLI}f${PDI}`,
  ],
])("a cut in bidi text %s", (_, text, limit, position, expected) => {
  expect(ellipsize(text, limit, { position })).toBe(expected);
});

test.each([..."\n\r\x1c\x85\u2029"])("the paragraph end %j closes every bidi scope", (end) => {
  const text = `\u202eabc${end}hello world`;
  expect(ellipsize(text, 9, { position: "start" })).toBe("…lo world");
  expect(ellipsize(text, 9)).toBe(`\u202eabc${end}hel…`);
  expect(ellipsize(text, 8, { position: "middle" })).toBe(`\u202eab${PDF}…rld`);
});

test.each([0, -1, 0.5, -Infinity])("a limit of %d gives nothing", (limit) => {
  expect([truncate("abc", limit), ellipsize("\u200b", limit, { unit: "column" })]).toEqual([
    "",
    "",
  ]);
});

test.each([
  [NaN, {}, /limit .* NaN/],
  ["5", {}, /limit .* "5"/],
  [undefined, {}, /limit .* undefined/],
  [5, { unit: "bytes" }, /unit must be one of grapheme, .* "bytes"/],
  [5, { unit: "toString" }, /unit/],
  [0, { position: "left" }, /position .* "left"/],
  [5, { boundary: "line" }, /boundary .* "line"/],
  [5, { ellipsis: 3 }, /ellipsis .* 3/],
  [5, "...", /options .* "..."/],
])("refuses the limit %j with %j, even if the text fits", (limit, options, message) => {
  expect(() => ellipsize("", limit, options)).toThrow(failure("INVALID_ARGUMENT", message));
});

test("refuses a bad locale and a bad unit to measure", () => {
  expect(() => truncate("", 1, { locale: "../x" })).toThrow(failure("INVALID_LOCALE", '"../x"'));
  expect(() => measure("", "px")).toThrow(failure("INVALID_ARGUMENT", '"px"'));
});

test.each(["grapheme", "codePoint", "utf16", "utf8", "column"])(
  "cutting at the end in %s reads no more of a longer text",
  (unit) => {
    const readsFor = (text) => {
      const read = vi.spyOn(String.prototype, "charCodeAt");
      ellipsize(text, 20, { unit });
      const { length } = read.mock.calls;
      read.mockRestore();
      return length;
    };
    readsFor("привет ".repeat(10));
    expect(readsFor("привет ".repeat(10_000))).toBe(readsFor("привет ".repeat(10)));
  },
);
