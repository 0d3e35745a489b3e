import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createI18n, gettext, parsePo } from "../../../../src/messages/i18n/index.js";
import { icu } from "../../../../src/messages/icu/index.js";
import { parseGettext } from "../../../../src/messages/syntaxes/gettext/parse.js";
import { failure } from "../../../support/errors.js";
import { poEntry, poHeader } from "../../../support/gnu-gettext.js";
import { formatFlagged, resultOf } from "./flagged.js";

const BRACES = "python-brace-format";
const FLAGS = ["c-format", "python-format", "javascript-format", BRACES];

const german = (catalog, options) =>
  createI18n({ syntax: gettext, catalogs: { de: catalog }, ...options }).loadSync("de");

test.each([
  [BRACES, "{count} Dateien, 100%ig", { count: 3 }, "3 Dateien, 100%ig"],
  [BRACES, "{} von {}", [1, 2], "1 von 2"],
  [BRACES, "{n:.2f} {{n}} %%", { n: 1.5 }, "1.50 {n} %%"],
  [BRACES, "{} Tage", { count: 2 }, "2 Tage"],
  [
    BRACES,
    "{user.name} {all[1]} {m[a.b]}",
    { user: { name: "A" }, all: [1, 2], m: { "a.b": 3 } },
    "A 2 3",
  ],
  [BRACES, "{user.constructor} {a.b:>4}", { user: {} }, "{user.constructor} {a.b:>4}"],
  [BRACES, "{:{}.{}f}|{}", [1.25, 6, 1, "x"], "   1.2|x"],
  ["c-format", "%x on %s", [255, "disk"], "ff on disk"],
  ["c-format", "%.2d:%.2d", [9, 5], "09:05"],
  ["c-format", "%2$*1$d|%3$s {a}", { 0: 3, 1: 7, 2: "x", a: 1 }, "  7|x {a}"],
  [
    "c-format",
    "%<PRIu64> %<PRIx8> %#b %w16d",
    [2n ** 63n, 511, 5, 65535],
    "9223372036854775808 ff 0b101 -1",
  ],
  [
    "c-format",
    "%d %x %.1f",
    [1e21, "9007199254740993", "2.25"],
    "1000000000000000000000 20000000000001 2.2",
  ],
  ["c-format", "%3s|%.1s|%c", ["é", "\u{1f600}x", 0x1f600], "  é|\u{1f600}|\u{1f600}"],
  ["c-format", "%s %*d %x", ["%d"], "%d %*d %x"],
  ["python-format", "%(a b)s %(n)05.1f%%", { "a b": "x", n: 2.25 }, "x 002.2%"],
  ["python-format", "%.0sone %s", [1, "file"], "one file"],
  [
    "javascript-format",
    "%j %f %.1f %x %b",
    [{ a: 1 }, 0.5, 2.25, -255, 5],
    '{"a":1} 0.5 2.3 -ff 101',
  ],
  ["no-c-format", "100%ig %% {a}", { 0: 1, a: 2 }, "100%ig %% 2"],
  ["no-python-brace-format", "%s {a}", { 0: 1, a: 2 }, "1 {a}"],
  [`python-format, ${BRACES}`, "50% done: {} %(a)s 5%", { 0: 1, a: 2 }, "50% done: 1 2 5%"],
  ["no-python-format,c-format", "%x", [255], "ff"],
  ["possible-c-format", "%x", [255], "ff"],
  ["c-format no-c-format", "%x %s", [255], "%x %s"],
  ["php-format", "%x on %s, %.2d {a} {}", { 0: 255, 1: 9, a: 1 }, "%x on 255, 9 1 {}"],
  ["no-wrap", "%(a)s %s", { a: null, 0: null }, "%(a)s %s"],
])("under %s, %j is filled", (flags, message, params, expected) => {
  expect(formatFlagged(flags, message, params)).toBe(expected);
});

test.each([
  ["de", "c-format", "%'d %'.2f %.2f", "1.234.567 1.234,50 0.25"],
  ["en-IN", "c-format", "%'10d %'+.3f %'g", " 12,34,567 +1,234.500 0.25"],
  ["fa", "c-format", "%Id %I.2f %'d", "۱۲۳۴۵۶۷ ۱۲۳۴٫۵۰ 0"],
  ["de", BRACES, "{:n} {:n} {:,}", "1.234.567 1.234,5 0.25"],
])("in %s, under %s, %j follows the locale", (locale, flags, message, expected) => {
  expect(formatFlagged(flags, message, [1234567, 1234.5, 0.25], { locale })).toBe(expected);
});

test("a bare %d follows localizeNumbers, and takes a number that is already text", () => {
  const options = { locale: "de", localizeNumbers: true };
  expect(formatFlagged("c-format", "%d %zu %d", [1234.5, 5678, "1 k"], options)).toBe(
    "1.234 5.678 1 k",
  );
});

test.each([
  ...[..."pnmaA"].map((letter) => ["c-format", `a %${letter} %s`, "is not supported"]),
  ["c-format", "a %", "escape % as %%"],
  ["c-format", "a %0$s", "not a c-format directive"],
  ["c-format", "a %hs", "invalid length modifier"],
  ["c-format", "a %1$*d", "mixes numbered and unnumbered"],
  ["c-format", "a %1001d", "over 1000"],
  ["python-format", "a %(a)*d", "mixes named and unnumbered"],
  [BRACES, "a }", "escape a brace as }}"],
  [BRACES, "a {n:%Y-%m}", '"{n:%Y-%m}" is not a supported python-brace-format field'],
  [BRACES, "a {0:{}}", "mixes unnumbered and numbered"],
  [BRACES, "a {n:.2d}", "incompatible options"],
])("under %s, %j is refused", (flags, message, reason) => {
  expect(() => formatFlagged(flags, message, [])).toThrow(
    failure("SYNTAX_ERROR", reason, { offset: 2 }),
  );
});

test.each([
  ["c-format", "%x", ["disk"], "a number"],
  ["c-format", "%x", [NaN], "a whole number"],
  ["c-format", "%u", [-(2 ** 40)], "32 bits"],
  ["c-format", "%c", ["ab"], "one character"],
  ["c-format", "%*d", [1e9, 1], "from -1000 to 1000"],
  ["javascript-format", "%j", [1n], "JSON"],
  [BRACES, "{:{}}", ["a", ">9"], "a number"],
])("under %s, %j refuses a value (%#)", (flags, message, params, reason) => {
  expect(() => formatFlagged(flags, message, params)).toThrow(failure("INVALID_ARGUMENT", reason));
});

describe("an entry's flags", () => {
  const PO = `${poHeader()}${poEntry("c-format", "%x")}${poEntry("fuzzy, c-format", "%o", "no")}
#, c-format
msgctxt "disk"
msgid "%X file"
msgid_plural "%X files"
msgstr[0] ""
msgstr[1] ""

${poEntry("c-format", "a", "%x")}${poEntry("no-wrap", "b", "%x")}${poEntry(BRACES, "__proto__", "{}")}`;

  test("apply to its untranslated msgid, and to no other entry", () => {
    const t = german(JSON.parse(JSON.stringify(parsePo(PO))));
    expect(["%x", "%o", "a", "b", "__proto__", "%X file"].map((key) => t(key, [255]))).toEqual([
      "ff",
      "377",
      "ff",
      "%x",
      "255",
      "%X file",
    ]);
    expect([1, 10].map((count) => t("%X file", { context: "disk", count }))).toEqual([
      "1 file",
      "A files",
    ]);
  });

  test("are in the header, which is as it was if there are none", () => {
    expect(parsePo(poEntry("fuzzy, c-format", "a"))).toEqual({
      a: null,
      "": { "Plural-Forms": "", "Format-Flags": { a: ["c-format"] } },
    });
    expect(parsePo(poEntry("no-wrap", "a", "b"))).toEqual({ a: "b", "": { "Plural-Forms": "" } });
  });

  test("mean nothing to ICU's syntax", () => {
    const t = german(parsePo(poEntry("c-format", "a", "{n} %d")), { syntax: icu });
    expect(t("a", { n: 1, 0: 2 })).toBe("1 %d");
  });
});

test("a placeholder has its offset, name and type, and so has a star", () => {
  const parts = parseGettext("a %*x %s", ["c-format"]).filter(({ kind }) => kind === "value");
  expect(parts.map(({ start, name, type }) => [start, name, type])).toEqual([
    [2, "0", "number"],
    [2, "1", "number"],
    [6, "2", "any"],
  ]);
});

test("every function in a tree has a recipe of JSON", () => {
  const expectRecipe = (item) => {
    if (!item?.recipe) expect(JSON.parse(JSON.stringify(item))).toStrictEqual(item);
    else item.recipe.slice(1).forEach(expectRecipe);
  };
  const parts = [
    ...parseGettext("%s %u %'*.*f %#x %c", ["c-format"]),
    ...parseGettext("{a.b!r} {:n} {:{}}", [BRACES]),
    ...parseGettext("%02d %f"),
  ];
  const functions = parts.flatMap(({ read, format }) => [read, format].filter(Boolean));
  expect(functions.length).toBeGreaterThan(15);
  functions.forEach(expectRecipe);
});

test("any message gives a result or an IStringError", () => {
  const pieces = fc.array(fc.constantFrom(..."%%%{{}}()[]<>.:!*$019-+ #',_arsdxfgcjn"), {
    minLength: 1,
    maxLength: 12,
  });
  const value = fc.oneof(
    fc.double(),
    fc.bigInt(),
    fc.string(),
    fc.constantFrom(null, {}, Object.create(null)),
  );
  fc.assert(
    fc.property(fc.subarray(FLAGS), pieces, value, (flags, chosen, given) => {
      const result = resultOf(flags.join(), chosen.join(""), { 0: given, 1: 2, a: given });
      expect(result === null || typeof result === "string").toBe(true);
    }),
    { numRuns: 2000 },
  );
});
