import { describe, expect, test } from "vitest";
import { pluralCategory } from "../../../src/index.js";
import { toTag } from "../../../src/locale/tag.js";
import { check, resultOf } from "./support.js";

/** Findings are written `severity rule: part of the message`. */
function expectFindings(problems, expected) {
  const patterns = expected.map((finding) =>
    expect.stringMatching(finding.replace(/[{}]/g, "\\$&").replace(": ", ": .*")),
  );
  expect(problems.map(({ severity, rule, message }) => `${severity} ${rule}: ${message}`)).toEqual(
    patterns,
  );
}

const PLURAL = "one#{n} file|#{n} files";

test.each([
  ["ru", PLURAL, "one#{n}|few#{n}|many#{n}|#{n}", []],
  ["fr", PLURAL, "one#{n}|#{n}", []],
  ["cs", PLURAL, "one#{n}|few#{n}|#{n}", []],
  ["ko", PLURAL, "#{n}", []],
  ["de", PLURAL, "0#none|1#one|#{n}", []],
  ["ar", PLURAL, "0#a|1#b|2#c|few#{n}|many#{n}|#{n}", []],
  ["de", "Ticket #{n} | Help", "Karte #{n} | Hilfe", []],
  ["de", "#1 fan", "Fan Nr. 1", []],
  ["sv", "one#{n}st|two#{n}nd|few#{n}rd|#{n}th", "one#{n}:a|#{n}:e", []],
  ["de", "male#a|female#b|#c", "male#a|^f#b|.#c|#d", []],
  ["ru", PLURAL, "one#{n}|#{n}", ['error missing-plural: "few" for numbers such as 2, and "many"']],
  [
    "ru",
    PLURAL,
    "1#{n}|few#{n}|many#{n}|#{n}",
    ['error missing-plural: "one" for numbers such as 21'],
  ],
  ["ru", PLURAL, "one#{n}|few#{n}|#{n}", ['warning missing-plural: "many"']],
  ["ru", PLURAL, "one#{n}|few#{n}|many#{n}", ['warning missing-plural: "other"']],
  ["de", PLURAL, "#{n}", ['error missing-plural: "one"']],
  ["de", PLURAL, "one#{n}", ['error missing-plural: "other"']],
  ["cs", "1#a|#b", "1#a|#b", ['warning missing-plural: "few"']],
  ["cs", "one,one#a|#b", "one,one#a|few,other#b|#c", ['error missing-plural: "few"']],
  ["ko", PLURAL, "one#{n}|#{n}", ['warning unreachable: ko has no plural category "one"']],
  ["de", PLURAL, "zero#{n}|one#{n}|#{n}", ["warning unreachable: select the number 0"]],
  ["de", "0#a|#b", "5-2#a|#b", ["error unreachable: 5-2"]],
  ["de", PLURAL, "one#{n}|1#{n}|#{n}", ['error shadowed: "1"']],
  [
    "de",
    "0#a|#b",
    ">0#a|>1000#b|<0#c|0.5-0.7#d",
    ['error shadowed: ">1000"', 'error shadowed: "0.5-0.7"'],
  ],
  [
    "de",
    "0#a|#b",
    "0-5#a|5-9#b|2-7#c|#d|other#e",
    ['error shadowed: "2-7"', 'error shadowed: "other"'],
  ],
  ["de", "male#a|#b", "ma.e#a|male#b|ma.e#c", ['error shadowed: "male"', 'error shadowed: "ma.e"']],
  ["de", "0,0#a|#b", "other,0#a|0,0#b|0,2#c|#d", ['error shadowed: "0,0"']],
  [
    "de",
    "0#a|#b",
    "2-4#a|5-9#b|>=10#c",
    ["error range-end: 2-4 excludes 4; write 2-5", "error range-end: 5-9"],
  ],
  ["de", "0#a|#b", "2-5#a|5-10#b|20-30#c|#d", []],
  ["de", PLURAL, "{n} Dateien", ['error syntax: no "#"']],
  ["de", PLURAL, "one#{n}|viele", ["error syntax: offset 8"]],
  ["de", "a", "{n, plural, other {#}}", ["error syntax: --syntax icu"]],
  ["de", "{name} {n}", "{Name} {n}", ["error placeholders: lacks {name}, and has {Name}"]],
  ["de", "{name}", "{name", ["error placeholders: lacks {name}"]],
  ["de", "text", "", ["error missing-key: not translated"]],
  ["de", "text", null, ["error missing-key: not translated"]],
])("in %s, %j as %j", (locale, source, translation, expected) => {
  const problems = check(
    { "en.json": { key: source }, [`${locale}.json`]: { key: translation } },
    { syntax: "choice" },
  );
  expectFindings(problems, expected);
  expect(problems.every(({ file, key }) => file === `${locale}.json` && key === "key")).toBe(true);
});

test.each([
  ["ru", "{n, plural, one {#} few {#} many {#} other {#}} {who}", []],
  ["de", "{who, select, me {{n, plural, =1 {a} one {a} other {#}}} other {}}", []],
  ["de", "{n, plural, offset:1 =2 {a} other {#}} {who}", []],
  ["ru", "{n, plural, one {#} few {#} other {#}} {who}", ['warning missing-plural: "many"']],
  ["ja", "{n, plural, one {#} other {#}} {who}", ['warning unreachable: "one"']],
  ["de", "{n, selectordinal, one {#} other {#}} {who}", ['warning unreachable: "one"']],
  ["ja", "{n, plural, other {#} other {#}} {who}", ['error shadowed: "other"']],
  ["fr", "{n, plural, one {#} other {#}} l'{who}", ["error apostrophe: {who}"]],
  [
    "ru",
    "{n, plural, one {# файл} other {# файлов}} {who}",
    ['error missing-plural: "few" for numbers such as 2, and "many"'],
  ],
  [
    "ru",
    "{n, plural, =1 {1 ч.} few {# ч.} many {# ч.} other {# ч.}} {who}",
    ['warning missing-plural: "one"'],
  ],
  ["he", "{n, plural, one {יום} other {# ימים}} {who}", ['warning missing-plural: "two"']],
  ["de", "{n, plural, other {# Dateien}} {who}", ['error missing-plural: "one"']],
  ["ru", "Файлов: {n} {who}", ["warning flat-plural: 3 plural categories"]],
  ["de", "{n} Benutzer {who}", ["warning flat-plural: 2 plural categories"]],
  ["ja", "{n}件 {who}", []],
  ["fr", "{n, plural, one {# d'{who}} other {# d'{who}}} x", ["error apostrophe: "]],
  ["fr", "{n, plural, one {#} other {# d'{who}}}", ["error apostrophe: the rest of the message"]],
  ["de", "{n, plural, one {#} other {#}} '{who}'", ["error apostrophe: {who}"]],
  ["de", "{n, plural, one {#} other {#}} {who} '{literal}'", []],
  ["de", "{n, plural, one {#}} {who}", ['error syntax: no "other"']],
])("in ICU syntax and %s, %j", (locale, key, expected) => {
  const files = {
    "en.json": { key: "{n, plural, one {#} other {#}} {who}" },
    [`${locale}.json`]: { key },
  };
  expectFindings(check(files, { syntax: "icu" }), expected);
});

describe("layouts", () => {
  const places = (files, options) =>
    check(files, options).map(({ file, key, rule }) => `${file} ${key} ${rule}`);

  test.each([
    ["en.json", "de.json", "de_CH.json"],
    ["en/ui/a.json", "de/ui/a.json", "de/ch/ui/a.json"],
    ["en-US.json", "de.json", "de-ch.json"],
    ["strings.json", "de/strings.json", "de/CH/strings.json"],
    ["en/mail/ui.json", "de/mail/ui.json", "de-CH/mail/ui.json"],
    ["sms/en.json", "sms/de.json", "sms/de-CH.json"],
    ["messages_en.json", "messages_de.json", "messages_de_CH.json"],
    ["intl_en.arb", "intl_de.arb", "intl_de_CH.arb"],
    ["app.en.JSON", "app.de.JSON", "app.de-CH.JSON"],
    ["en.json", "kab-KAB.json", "kab-DZ.json"],
    ["app/en.json", "app/de.json", "app/de-CH.json"],
    ["to.json", "de/to.json", "de_CH/to.json"],
  ])("%s, %s and %s", (source, general, regional) => {
    const files = {
      [source]: { a: "A", menu: { b: "B" } },
      [general]: { a: "A", c: "C" },
      [regional]: { a: "{x}" },
    };
    expect(places(files)).toEqual([
      `${regional} a placeholders`,
      `${general} c stray-key`,
      `${general} menu.b missing-key`,
    ]);
  });

  test("source texts as keys, with no source catalog", () => {
    const files = {
      "de/strings.json": { "Hi, {name}": "Hallo", "Log out": "Abmelden" },
      "fr/strings.json": { "Hi, {name}": "Salut, {name}" },
    };
    expect(places(files)).toEqual([
      "de/strings.json Hi, {name} placeholders",
      "fr/strings.json Log out missing-key",
    ]);
  });

  test("a Traditional catalog does not inherit from a Simplified one", () => {
    expect(places({ "en.json": { a: "A" }, "zh.json": { a: "简" }, "zh-TW.json": {} })).toEqual([
      "zh-TW.json a missing-key",
    ]);
  });

  test("a faulty source is reported once, and a missing bundle is reported", () => {
    expect(places({ "en.json": { a: "one#a|b" }, "de.json": { a: "x" } })).toEqual([
      "en.json a syntax",
    ]);
    expect(places({ "de.json": { a: "A" }, "fr.json": {} }, { source: toTag("de") })).toEqual([
      "fr.json a missing-key",
    ]);
    expect(places({ "en/a.json": {}, "en/b.json": {}, "de/a.json": {} })).toEqual([
      "en/b.json null missing-key",
    ]);
  });

  test("the directory's own plural rules apply", () => {
    expect(
      places({
        "en.json": { a: PLURAL },
        "ko.json": { a: PLURAL },
        "ko/plurals.json": { one: "n = 1" },
      }),
    ).toEqual([]);
    expect(pluralCategory(1, "ko")).toBe("other");
  });

  test("folders that are spelt like languages, and files that are no catalogs", () => {
    const { found, skipped, problems } = resultOf({
      ...Object.fromEntries(
        ["sms", "nav"].flatMap((folder) =>
          ["en", "de"].map((tag) => [`${folder}/${tag}.json`, { [folder]: tag }]),
        ),
      ),
      "percentages.json": { de: 100 },
      "is-valid.json": { a: "b" },
      "de/appinfo.json": { title: "App" },
    });
    expect([found.paths, skipped, problems]).toEqual([
      ["sms/{locale}.json", "nav/{locale}.json"],
      ["percentages.json", "is-valid.json", "de/appinfo.json"],
      [],
    ]);
  });

  test("a pattern that is given chooses the files", () => {
    const files = {
      "en/ui.json": { a: "A" },
      "de/ui.json": {},
      "en.json": { a: "{" },
      "de.json": {},
    };
    expect(places(files, { path: "{locale}/{name}.json" })).toEqual(["de/ui.json a missing-key"]);
  });

  test.each([
    [{ "de.json": { a: "A" }, "fr.json": { a: "A" } }, "--source"],
    [{ "en.json": { a: "A" }, "german.json": { a: "A" } }, "no translation"],
    [{ "english.json": { a: "A" } }, "--path"],
  ])("nothing can be compared in %j", (files, advice) => {
    expect(resultOf(files).nothingCompared.message).toContain(advice);
  });
});

test.each([
  ["choice", "en.json", { a: "Hi {x}" }, { a: "Hallo {{x}}" }],
  ["choice", "en.json", { a: PLURAL }, { a: "{n, plural, other {#}}" }],
  ["icu", "en.json", { a: "{n, plural, one {{n}} other {{n}}}" }, {}],
  ["icu", "en.json", { a: "{n} files" }, { a: "{n, plural, one {#} other {#}}" }],
  ["flutter", "en.arb", { a: "{n}" }, {}],
  ["i18next", "en.json", { a: "{{n}}" }, { a: "{n}" }],
  ["i18next", "en.json", { a_one: "file", a_other: "files" }, {}],
  ["gettext", "en.po", 'msgid "{n}"\nmsgstr ""', ""],
  ["icu", "en.po", 'msgid "{n, plural, other {#}}"\nmsgstr ""', ""],
])("%s is detected (%#)", (syntax, path, source, translation) => {
  expect(resultOf({ [path]: source, [path.replace("en", "de")]: translation }).found.syntax).toBe(
    syntax,
  );
});

describe("these are right", () => {
  const pair = (locale, source, translation) => ({
    "en.json": source,
    [`${locale}.json`]: translation,
  });
  const SUFFIXED = { a_one: "One file of {{who}}", a_other: "{{count}} files" };

  test.each([
    pair("ja", { a: "{n, plural, one {Page} other {Pages}}" }, { a: "ページ" }),
    pair(
      "ja",
      { a: "{n, plural, one {<b>{title}</b>} other {# pages}}" },
      { a: "{n, plural, other {#ページ}}" },
    ),
    pair("de", { a: "{g, select, female {her} other {their}} {n, number}" }, { a: "ihr {n}" }),
    pair("de", { "Hi {x}": "", "Log out": "" }, { "Hi {x}": "Hallo {x}", "Log out": "Abmelden" }),
    pair(
      "de",
      { a: '<unknown> <a href="/">x</a><br> a < b' },
      { a: '<unbekannt> <a href="/">y</a><br>' },
    ),
    pair("de", { a: { message: "A", description: "{note}" } }, { a: { message: "B" } }),
    pair("ja", SUFFIXED, { a_other: "{{count}}件" }),
    pair("fr", SUFFIXED, {
      a_one: "{{count}} de {{who}}",
      a_many: "{{count}}",
      a_other: "{{count}}",
      a_zero: "Aucun",
    }),
    pair("ru", SUFFIXED, {
      a_one: "{{count}} {{who}}",
      a_few: "{{count}}",
      a_many: "{{count}}",
      a_other: "{{count}}",
    }),
    pair("de", { a: "{{x}}", step_one: "One" }, { a: "{{x}}", a_male: "{{x}}", step_one: "Eins" }),
    {
      "strings.json": { "Log In": "Sign in" },
      "de/strings.json": { "Log In": "Anmelden", "Hi {x}": "Hallo {x}" },
    },
    {
      "zh/strings.json": { "Log in": "登录", High: "高" },
      "zh/Hant/TW/strings.json": { "Log in": "登入" },
    },
    { "en.arb": { "@@locale": "en", a: "A", "@a": { description: "{" } }, "de.arb": { a: "B" } },
  ])("%j", (files) => expect(check(files)).toEqual([]));

  test.each([
    [
      "icu",
      { a: "{n, plural, one {# file} other {# files}}" },
      { a: "{n, plural, one {# файл} few {# файла} other {# файлов}}" },
    ],
    ["choice", { a: PLURAL }, { a: "one#{n} файл|few#{n} файла|other#{n} файлов" }],
    ["i18next", { a_one: "x", a_other: "y" }, { a_one: "x", a_few: "y", a_other: "z" }],
  ])("but for a warning, in %s, Russian's one, few and other", (syntax, source, translation) => {
    expectFindings(check(pair("ru", source, translation), { syntax }), [
      'warning missing-plural: "many"',
    ]);
  });

  test("but for a warning, a plural that tells only 0 from the rest, as its source does", () => {
    const a = "{n, plural, =0 {No} other {#}} {n, plural, one {file} other {files}}";
    expectFindings(check(pair("de", { a }, { a })), Array(2).fill('warning missing-plural: "one"'));
  });

  test("a style of the application's, once it is named", () => {
    const files = pair("de", { a: "{n, number, bytes}" }, { a: "{n}" });
    expectFindings(check(files), ["error syntax: --formats"]);
    expect(check(files, { formats: { bytes: String } })).toEqual([]);
  });
});

test.each([
  ["l'{x}", "la {x}"],
  ["Delete '{x}'?", "„{x}“ löschen?"],
])("the apostrophe in the source %j is blamed on the source, once", (a, translation) => {
  const files = { "en.json": { a }, "de.json": { a: translation }, "fr.json": { a: translation } };
  expect(check(files, { syntax: "icu" })).toMatchObject([{ file: "en.json", rule: "apostrophe" }]);
});

test("a PO entry with a single form is said to have 1 form", () => {
  const po = 'msgid "a day"\nmsgid_plural "days"\nmsgstr[0] "Tag"';
  expectFindings(check({ "de.po": po }), [
    "error plural-forms: 1 form, but Plural-Forms requires 2",
  ]);
});
