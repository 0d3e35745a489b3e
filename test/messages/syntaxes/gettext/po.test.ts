import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { readEntries } from "../../../../src/messages/catalog/po/entries.js";
import { pluralFormsFaultIn } from "../../../../src/messages/catalog/po/plural-forms-fault.js";
import { pluralFormsOf } from "../../../../src/messages/catalog/po/plural-forms.js";
import { createI18n, gettext, parsePo } from "../../../../src/messages/i18n/index.js";
import { failure } from "../../../support/errors.js";
import { askGettext, poFileOf, poHeader } from "../../../support/gnu-gettext.js";
import { hasGettext } from "../../../support/references.js";

const bytesOf = (text) => Buffer.from(text, "latin1");
const pluralEntry = (count) =>
  `msgid "a"\nmsgid_plural "b"\n${Array.from({ length: count }, (_, form) => `msgstr[${form}] "${form}"\n`).join("")}`;

function open(content) {
  const errors = [];
  const onError = (error) => errors.push(error);
  const catalogs = { de: parsePo(content) };
  return { errors, t: createI18n({ syntax: gettext, catalogs, onError }).loadSync("de") };
}

describe.skipIf(!hasGettext)("reads what msgfmt reads", () => {
  test.each([
    ["a domain", "UTF-8", 'domain "app"\nmsgid "a"\nmsgstr "b"'],
    ["continued lines", "UTF-8", '# one \\\ntwo\nmsg\\\nid "a"\nmsgstr \\\n"b\\\nc\\\\\nt"'],
    ["a comment in another charset", "UTF-8", '# Ren\xe9\nmsgid "a"\nmsgstr "\xc3\xa9"'],
    [
      "a character in two strings",
      "UTF-8",
      'msgid "a"\nmsgstr "\\303"\n"\\251\\1" "1\\357\\277\\275"',
    ],
    ["the older mark of flags", "UTF-8", '#! fuzzy\nmsgid "a"\nmsgstr "b"'],
    ["a flag that only holds fuzzy", "UTF-8", '#, not-fuzzy\nmsgid "a"\nmsgstr "b"'],
    ["octal escapes", "ISO-8859-2", 'msgid "a"\nmsgstr "\\261\xb1\\xb1"'],
    ["escapes of half a character", "CP932", 'msgid "a"\nmsgstr "\\225\\\\\\203A"'],
    ["a backslash as a second byte", "CP932", 'msgid "a"\nmsgstr "\x95\x5c\x87\x40"'],
    ["UTF-8 by chance", "CP1251", 'msgid "a"\nmsgstr "\xd0\xb8"'],
    ["Thai", "CP874", 'msgid "a"\nmsgstr "\xa1\x80"'],
    ["Chinese", "CP950", 'msgid "a"\nmsgstr "\xb3\x5c"'],
    ["Korean", "CP949", 'msgid "a"\nmsgstr "\x8c\x63x\xb0\xa1"'],
    ["an underscore in the charset", "ISO_8859-14", 'msgid "a"\nmsgstr "\xe0"'],
  ])("with %s", (_, charset, body) => {
    const content = bytesOf(`${poHeader(charset)}${body}\n`);
    expect([open(content).t("a")]).toEqual(askGettext(poFileOf(content), [{ id: "a" }]));
  });

  test("with every Hangul syllable in CP949", () => {
    const syllables = String.fromCharCode(
      ...Array.from({ length: 11172 }, (_, index) => 0xac00 + index),
    );
    const input = `${poHeader()}msgid "a"\nmsgstr "${syllables}"\n`;
    expect(parsePo(spawnSync("msgconv", ["-t", "CP949"], { input }).stdout).a).toBe(syllables);
  });

  test.each([
    ["nplurals=3; plural=n >;", 3, true],
    ["nplurals=3; plural=n=1 ? 0 : 2;", 3, true],
    ["nplurals=INTEGER; plural=EXPRESSION;", 2, true],
    ["nplurals=1; plural=;", 1, true],
    ["nplurals=0; plural=n;", 2, true],
    ["nplurals=3;", 3, true],
    ["nplurals=3;\\n plural=n%3;", 3, false],
    ["nplurals=3; plural=n-2 < 3 ? 1 : 2;", 3, false],
    ["nplurals=3; plural=(0-n)%3;", 3, false],
    ["nplurals=3; plural=n*n*n*n*n%3;", 3, false],
    ["nplurals=3; plural=n && 4/n || 0;", 3, false],
  ])("with Plural-Forms: %s", (rule, forms, isFaulty) => {
    const content = poHeader("UTF-8", rule) + pluralEntry(forms);
    const counts = [0, 1, 2, 5, 100_003, 2n ** 53n + 1n, "9007199254740995"];
    const calls = counts.map((count) => ({ id: "a", plural: "b", count }));
    const { t, errors } = open(content);
    expect(calls.map((call) => t("a", call))).toEqual(askGettext(poFileOf(content), calls));
    expect(errors).toEqual(isFaulty ? [failure("INVALID_DATA", "cannot read Plural-Forms")] : []);
    expect(pluralFormsFaultIn(readEntries(content), content)?.line).toBe(isFaulty ? 5 : undefined);
  });
});

test.each([
  ["n != 1", 1.5, 1],
  ["n != 1", NaN, 1],
  ["n % 10 == 1", Infinity, 0],
  ["1/n != 5", 0, 0],
  ["1 % (n - 1) == 0", 1, 0],
])("the rule %s gives %d the form %d", (rule, count, form) => {
  expect(pluralFormsOf({ "Plural-Forms": `nplurals=2; plural=${rule}` }).formOf(count)).toBe(form);
});

test("a rule can be made again from JSON", () => {
  const [factory, ...args] = pluralFormsOf({ "Plural-Forms": "nplurals=3; plural=!n ? 2 : n>1" })
    .formOf.recipe;
  expect([0, 1, 2].map(factory(...JSON.parse(JSON.stringify(args))))).toEqual([2, 0, 1]);
});

test.each([
  [
    "a charset that only a message names",
    'msgid "Content-Type: text/html; charset=KOI8-R"\nmsgstr ""\n',
  ],
  ["a byte-order mark before a legacy header", `\ufeff${poHeader("KOI8-R")}`],
  ["a comment that ends in a backslash", "#: C:\\src\\\n"],
])("%s changes no message", (_, start) => {
  expect(parsePo(Buffer.from(`${start}msgid "a"\nmsgstr "é"`)).a).toBe("é");
});

test("a header of many megabytes does not overflow the stack", () => {
  const header = `msgid ""\nmsgstr "é${"a".repeat(2e7)}"\n`;
  expect(parsePo(Buffer.from(`${header}msgid "a"\nmsgstr "b"`)).a).toBe("b");
});
