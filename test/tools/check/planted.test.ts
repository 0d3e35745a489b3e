import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "./support.js";

// Each kind of defect in each syntax. A caret marks where it is, and is taken out of the file.

const RU_FORMS =
  "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;";

const json = (lines) =>
  `{\r\n  "ok": "\\u00e9",\r\n  "group": {\r\n    ${lines.replaceAll("\n", "\r\n    ")}\r\n  }\r\n}`;
const po = (entry) =>
  `msgid ""\nmsgstr "Plural-Forms: ${RU_FORMS}\\n"\n\nmsgid "ok"\nmsgstr "é"\n\n${entry}\n`;

function expectFound(rule, marked, path, others, syntax) {
  const before = marked.slice(0, marked.indexOf("^")).split("\n");
  const problems = check({ ...others, [path]: marked.replace("^", "") }, { syntax });
  expect(problems.length).toBeGreaterThan(0);
  for (const problem of problems) {
    expect(problem).toMatchObject({
      file: path,
      rule,
      severity: "error",
      line: before.length,
      column: before.at(-1).length + 1,
    });
  }
}

describe.each(["icu", "choice", "i18next"])("in %s", (syntax) => {
  const x = syntax === "i18next" ? "{{x}}" : "{x}";
  const y = x.replace("x", "y");
  const plural = {
    icu: '"a": "{count, plural, one {# file} other {# files}}"',
    choice: '"a": "one#{count} file|#{count} files"',
    i18next: '"a_one": "{{count}} file",\n"a_other": "{{count}} files"',
  }[syntax];
  const common = [
    ["file", '"a": "b"', '"a": "b",\n^]'],
    ["duplicate-key", '"a": "b"', '"a": "b",\n^"\\u0061": "c"'],
    ["stray-key", '"a": "b"', '"a": "b",\n"c": "^d"'],
    ["missing-key", '"a": "b"', '"a": "^"'],
    ["placeholders", `"a": "${x}"`, `"a": "\\"\\u00e9 ^${y}"`],
    ["placeholders", `"a": "${x}"`, '"a": "^b"'],
    ["tags", '"a": "<b>c</b>"', '"a": "d ^<b>c<b>"'],
    ["tags", '"a": "<b>c</b>"', '"a": "d ^<i>c</i>"'],
    ["tags", '"a": "<0>c</0>"', '"a": "^c"'],
  ];
  const own = {
    icu: [
      ["syntax", '"a": "{x}"', '"a": "b {x^"'],
      ["syntax", '"a": "{x}"', '"a": "b ^{x, number, ::permille}"'],
      ["double-braces", '"a": "{x}"', '"a": "b ^{{x}}"'],
      ["apostrophe", '"a": "{x}"', `"a": "l^'{x}"`],
      ["style", '"a": "{x, date}"', '"a": "b ^{x, number}"'],
      ["shadowed", '"a": "{x}"', '"a": "{x, select, other {{x}} ^other {}}"'],
      ["missing-plural", plural, '"a": "b ^{count, plural, one {# файл} other {# файлов}}"'],
      ["flat-plural", plural, '"a": "b ^{count} файлов"'],
    ],
    choice: [
      ["syntax", plural, '"a": "one#{count}|^b"'],
      ["syntax", plural, '"a": "^{count} файлов"'],
      ["double-braces", '"a": "{x}"', '"a": "b ^{{x}}"'],
      ["shadowed", '"a": "0#b|#c"', '"a": "^>1#b|>2#c|#d"'],
      ["range-end", '"a": "0#b|#c"', '"a": "^2-4#b|5-9#c|#d"'],
      ["missing-plural", plural, '"a": "^one#{count} файл|#{count} файлов"'],
    ],
    i18next: [
      ["syntax", '"a": "{{x}}"', '"a": "^b {{x}"'],
      ["syntax", '"a": "{{x}}"', '"a": "b ^{{x, number(style: money)}}"'],
      ["style", '"a": "{{x, datetime}}"', '"a": "b ^{{x, number}}"'],
      ["missing-plural", plural, '"a_one": "^{{count}} файл",\n"a_other": "{{count}} файлов"'],
      ["flat-plural", plural, '"a": "b ^{{count}} файлов"'],
      [
        "placeholders",
        plural,
        '"a_one": "{{count}}",\n"a_few": "^{{n}}",\n"a_many": "b",\n"a_other": "c"',
      ],
    ],
  };

  test.each([...common, ...own[syntax]])("%s: %s as %s", (rule, source, translation) =>
    expectFound(rule, json(translation), "ru.json", { "en.json": json(source) }, syntax),
  );
});

describe("in gettext", () => {
  const PLURAL = 'msgid "%d file"\nmsgid_plural "%d files"\n';

  test.each([
    ["file", 'msgid "a"\nmsgstr ^"b'],
    ["duplicate-key", 'msgid "a"\nmsgstr "b"\n\n^msgid "a"\nmsgstr "c"'],
    ["missing-key", '#, fuzzy\nmsgid "a"\n^msgstr "b"'],
    ["placeholders", 'msgid "%s of %s"\n^msgstr "%s"'],
    ["placeholders", `${PLURAL}msgstr[0] "%d"\n^msgstr[1] "%(n)d"\nmsgstr[2] "%d"`],
    ["tags", 'msgid "<b>a</b>"\n^msgstr "a</b>"'],
    ["double-braces", 'msgid "{x}"\n^msgstr "{{x}}"'],
    ["plural-forms", `${PLURAL}^msgstr[0] "%d"\nmsgstr[1] "%d"`],
    ["missing-plural", `${PLURAL}msgstr[0] "%d"\n^msgstr[1] ""\nmsgstr[2] "%d"`],
  ])("%s: %j", (rule, entry) => expectFound(rule, po(entry), "ru.po", {}, "gettext"));

  test.each([
    ["flat-plural", `${PLURAL}msgstr[0] ""\nmsgstr[1] ""`, 'msgid "%d file"\n^msgstr "%d файлов"'],
    ["stray-key", "", 'msgid "a"\n^msgstr "b"'],
  ])("%s, beside a source file", (rule, source, entry) =>
    expectFound(rule, po(entry), "ru.po", { "en.po": po(source) }, "gettext"),
  );
});

test.each([
  ['{\n"a.b": "x",\n"a": { ^"b": "y" }\n}', { "a.b": "x" }],
  ['{\n"a": { "b": "x" },\n^"a": { "b": "y" }\n}', { a: { b: "x" } }],
])("%j has one duplicate", (marked, source) =>
  expectFound("duplicate-key", marked, "de.json", { "en.json": source }),
);

test.each(["icu", "choice", "i18next", "gettext", "flutter", "vue-i18n", "web-extension"])(
  "any pair of messages can be checked as %s",
  (syntax) => {
    const piece = fc.constantFrom(
      ..."{}'#|<>%,@$",
      "@:a",
      "{n}",
      "{{n}}",
      "{n, plural, ",
      "one {",
      "other {",
      "one#",
      "<b>",
      "</b>",
      "%d",
      "$t(",
      ")",
      " ",
      "(",
      "<5",
    );
    const message = fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(""));
    fc.assert(
      fc.property(message, message, (a, b) =>
        check({ "en.json": { a }, "ru.json": { a: b } }, { syntax }).every(
          ({ line, column }) => line <= 2 && column >= 1,
        ),
      ),
      { numRuns: 300 },
    );
  },
);
