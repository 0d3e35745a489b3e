import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createI18n, gettext, parsePo } from "../../../../src/messages/i18n/index.js";
import { pluralFormsOf } from "../../../../src/messages/catalog/po/plural-forms.js";
import { FetchLoader, MemoryLoader } from "../../../../src/index.js";
import { FileLoader } from "../../../../src/node/index.js";
import { failure } from "../../../support/errors.js";
import { directoryOf, ENCODINGS } from "../../../support/files.js";
import { askGettext } from "../../../support/gnu-gettext.js";
import { outputOf } from "../../../support/processes.js";
import { hasGettext } from "../../../support/references.js";

const header = (
  charset = "UTF-8",
  rule = "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;",
) =>
  `#, fuzzy\nmsgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=${charset}\\n"\n"Plural-Forms: ${rule}\\n"\n\n`;

const PO = `${header()}# A comment with "quotes
#: a.c:1
msgid "Open"
msgstr "Открыть"

msgctxt "state"
msgid "Open"
msgstr "Открыто"
msgid ""
"wrapped "   "line\\n"
  "two"
msgstr
"\\t\\"a\\"\\\\n \\303\\251\\x21"

#, c-format, fuzzy
#| msgid "Old"
msgid "Guess"
msgstr "no"

#, fuzzy
#~ msgid "Gone"
#~ msgstr "no"

msgid "file"
msgid_plural "files"
msgstr[0] "файл"
msgstr[1] "файла"
msgstr [ 2 ] "файлов"

msgid "day"
msgid_plural "days"
msgstr[0] ""
msgstr[1] ""
msgstr[2] ""

msgid "__proto__"
msgstr "key"
`;

const russian = (catalog) =>
  createI18n({ syntax: gettext, catalogs: { ru: catalog } }).loadSync("ru");

describe.skipIf(!hasGettext)("agrees with GNU gettext", () => {
  const fileOf = (text) => join(directoryOf({ "a.po": text }), "a.po");

  test("on contexts, escapes, plurals, and what is untranslated", () => {
    const calls = [
      ...["Open", "wrapped line\ntwo", "Guess", "Gone", "file", "__proto__"].map((id) => ({ id })),
      ...["state", "other"].map((context) => ({ id: "Open", context })),
      ...[0, 1, 2, 11, 21, 112].flatMap((count) =>
        ["file", "day"].map((id) => ({ id, plural: `${id}s`, count })),
      ),
    ];
    const t = russian(parsePo(PO));
    expect(calls.map((call) => t(call.id, call))).toEqual(askGettext(fileOf(PO), calls));
  });

  test("on random Plural-Forms", () => {
    const { expression } = fc.letrec((tie) => ({
      expression: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(
          "n",
          "n",
          "0",
          "1",
          "2",
          "n % 3",
          "n/2",
          "!n",
          "(n-2)%7",
          "(n-3)/4294967296",
          "18446744073709551615",
        ),
        fc
          .tuple(
            tie("expression"),
            fc.constantFrom(..."|| && == != < > <= >= + - - *".split(" ")),
            tie("expression"),
          )
          .map((parts) => parts.join(" ")),
        fc
          .tuple(tie("expression"), tie("expression"), tie("expression"))
          .map(([a, b, c]) => `${a} ? ${b} : ${c}`),
        tie("expression").map((inner) => `(${inner})`),
      ),
    }));
    const forms = [0, 1, 2, 3].map((form) => `msgstr[${form}] "${form}"\n`).join("");
    const calls = [0, 1, 2, 5].map((count) => ({ id: "a", plural: "b", count }));
    for (const rule of fc.sample(expression, 25)) {
      const text = `${header("UTF-8", `nplurals=4; plural=${rule};`)}msgid "a"\nmsgid_plural "b"\n${forms}`;
      const t = russian(parsePo(text));
      expect([rule, calls.map((call) => t("a", call))]).toEqual([
        rule,
        askGettext(fileOf(text), calls),
      ]);
    }
  });
});

test.each([
  ["%s of %s", ["a", "b"]],
  ["%2$s, %1$s, 100%%", ["a", "b"], "b, a, 100%"],
  ["%d|%5d|%-4d|%03d|%ld|%i", [1, 2, 3, -4, 5, 6]],
  ["%.2f|%6.1f|%f|%.2s|%4s", [1.239, -2, 0.5, "abc", "x"]],
  ["%(name)s has {n}, %(n)d", { name: "Ada", n: 2.7 }, "Ada has 2.7, 2"],
  ["%d days", { count: 3 }, "3 days"],
  ["100% sure: %s %(a)s {b}", {}, "100% sure: %s %(a)s {b}"],
])("%j is formatted as printf does it", (message, params, expected) => {
  expect(russian({})(message, params)).toBe(
    expected ?? outputOf("env", ["LC_ALL=C", "printf", message, ...params.map(String)]),
  );
});

describe.each(["\n", "\r\n", "\r"])("with the line end %j", (end) => {
  test.each(Object.entries(ENCODINGS))("a file in %s reads the same", (_, encode) => {
    const text = PO.replaceAll("\n", end);
    expect([parsePo(encode(text)), parsePo(`\ufeff${text}`)]).toEqual([parsePo(PO), parsePo(PO)]);
  });
});

const legacy = (charset, hex) =>
  Buffer.concat([
    Buffer.from(`${header(charset)}msgid "a"\nmsgstr "`),
    Buffer.from(hex, "hex"),
    Buffer.from('"\n'),
  ]);

test.each([
  ["ISO-8859-1", "e9", "é"],
  ["CP1252", "80929c", "€’œ"],
  ["KOI8-R", "e4c1", "Да"],
  ["windows-1251", "c4e0", "Да"],
  ["Shift_JIS", "955c8ea6", "表示"],
  ["ISO-8859-1", "c3a9", "Ã©"],
  ["GBK", "c2a5", "楼"],
  ["EUC-JP", "e282ac", "€"],
  ["utf8mb4", "c3a9", "é"],
])("a file that declares %s, with the bytes %s, has %s", (charset, hex, expected) => {
  expect(parsePo(legacy(charset, hex)).a).toBe(expected);
});

test.each([
  [legacy("UTF-8", "e9"), "INVALID_ENCODING", "not UTF-8 at line 8"],
  [legacy("CHARSET", "e9"), "INVALID_ENCODING", "not UTF-8 at line 8"],
  [legacy("VISCII", "e9"), "INVALID_ENCODING", "VISCII is unknown at line 4"],
  [legacy("EUC-JP", "ff"), "INVALID_ENCODING", "not valid EUC-JP at line 8"],
  ['msgid "a"\nmsgstr "b\nmsgid "c"', "INVALID_DATA", "not closed at line 2"],
  ['msgid "a"\nmsgstr "say "hi""', "INVALID_DATA", "at line 2, column 14"],
  ['msgid "a"\n\nmsgid "b"\nmsgstr ""', "INVALID_DATA", "expected msgstr, found msgid at line 3"],
  ['msgid "a"\nmsgstr "b"\nmsgstr "c"', "INVALID_DATA", "expected msgid, found msgstr at line 3"],
  ["", "INVALID_DATA", "empty at line 1"],
  ['msgid "a"\nmsgstr', "INVALID_DATA", "after msgstr at line 2"],
  ['msgid "a"\nmsgstr "b"\n# note\n"c"', "INVALID_DATA", "at line 4"],
  [
    'msgid "a"\nmsgid_plural "b"\nmsgstr[0] ""\nmsgstr[2] ""',
    "INVALID_DATA",
    "expected msgstr[1], found msgstr[2] at line 4",
  ],
  ['msgid "a"\r\nmsgstr "C:\\dir"', "INVALID_DATA", "escape \\d at line 2"],
  ['msgid "a"\nmsgstr "b"\n<<<<<<< HEAD', "INVALID_DATA", '"<<<<<<< HEAD" at line 3'],
  [legacy("CP850", "c3a9"), "INVALID_ENCODING", "CP850 is unknown at line 4"],
  [legacy("CP949", "8120"), "INVALID_ENCODING", "not valid CP949 at line 8"],
  ['msgid "a"\nmsgstr "\\351"', "INVALID_DATA", "escape \\351 as UTF-8 at line 2"],
  ['msgid "a\\\nb\\\r\n"\nmsgstr "c" d', "INVALID_DATA", '"d" at line 4, column 12'],
])("a malformed file is refused by name and line (%#)", (content, code, message) => {
  const loader = new FileLoader(directoryOf({ "de.po": content }), { parsers: { po: parsePo } });
  for (const part of ["de.po", message]) {
    expect(() => loader.loadFiles(["de.po"], true)).toThrow(failure(code, part));
  }
});

test("every loader takes parsers, and a template serves as the source", async () => {
  const files = {
    "ru.po": PO,
    "en.po": `${header("CHARSET", "nplurals=INTEGER; plural=EXPRESSION;")}msgid "hour"\nmsgid_plural "hours"\nmsgstr[0] ""\nmsgstr[1] ""`,
  };
  const parsers = { po: parsePo };
  const fetch = async (url) =>
    new Response(files[url], { headers: { "content-type": "text/html" } });
  for (const loader of [
    new FileLoader(directoryOf(files), { parsers }),
    new MemoryLoader(files, { parsers }),
    new FetchLoader("", { parsers, fetch }),
  ]) {
    const onError = (error) => expect.unreachable(error.message);
    const t = await createI18n({
      syntax: gettext,
      loader,
      locales: ["en", "ru"],
      path: "{locale}.po",
      onError,
    }).load("ru");
    expect([t("file", { count: 2 }), t("hour", { count: 21 })]).toEqual(["файла", "hours"]);
  }
});

test("a parser of the application's gets the text, and its error gets the file's name", () => {
  const parsers = { ".TXT": (text) => (text ? { text } : JSON.parse(text)) };
  const loader = new FileLoader(directoryOf({ "a.txt": "\ufeffé", "b.txt": "" }), { parsers });
  expect(loader.loadFiles(["a.txt"], true)).toEqual([{ text: "é" }]);
  expect(() => loader.loadFiles(["b.txt"], true)).toThrow(failure("INVALID_DATA", "b.txt"));
});

describe("any input gives a result or an IStringError", () => {
  const joined = (...pieces) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 16 }).map((chosen) => chosen.join(""));
  const holds = (arbitrary, use) =>
    fc.assert(
      fc.property(arbitrary, (input) => {
        try {
          use(input);
        } catch (error) {
          expect(error.name).toBe("IStringError");
        }
      }),
    );

  test("as a PO file", () => {
    holds(
      joined(
        "msgid ",
        "msgstr ",
        "msgstr[0] ",
        "msgid_plural ",
        "msgctxt ",
        "domain ",
        '"a"',
        '""',
        '"',
        "\\",
        "\\777",
        "\n",
        "#",
        "#~",
        ", fuzzy",
      ),
      parsePo,
    );
    const damage = fc.array(fc.tuple(fc.nat(PO.length), fc.nat(255)), { maxLength: 3 });
    holds(damage, (changes) =>
      parsePo(Object.assign(Buffer.from(PO), Object.fromEntries(changes))),
    );
  });

  test("as Plural-Forms", () => {
    const rules = joined(
      "n",
      "1",
      "0",
      "(",
      ")",
      "?",
      ":",
      "!",
      "%",
      "/",
      "-",
      "==",
      "&&",
      " ",
      "x",
      ";",
    );
    const long = [
      "(".repeat(1900),
      `${"!".repeat(1900)}n`,
      `${"n?n:".repeat(480)}n`,
      "n+".repeat(1e5),
    ];
    holds(fc.oneof(rules, fc.constantFrom(...long)), (rule) => {
      expect([0, 1]).toContain(
        pluralFormsOf({ "Plural-Forms": `nplurals=2; plural=${rule}` }).formOf(3),
      );
    });
  });

  test("as a message", () => {
    const t = createI18n({ syntax: gettext, catalogs: {}, onError: () => {} }).loadSync();
    holds(joined("%", "(", ")", "a", "1", "$", "0", ".", "-", "s", "d", "f", "{", "}"), (message) =>
      t(message, { 0: 1, a: "x" }),
    );
  });
});
