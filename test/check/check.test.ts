import { describe, expect, test } from "vitest";
import { checkCatalogs } from "../../src/check/check-catalogs.js";
import { choiceSyntax } from "../../src/check/choice-syntax.js";
import { icuSyntax } from "../../src/check/icu-syntax.js";
import { MemoryLoader } from "../../src/index.js";
import { toTag } from "../../src/locale/tag.js";
import { directoryOf, ENCODINGS } from "../support/files.js";
import { istring } from "../support/processes.js";

const check = (files, options) =>
  checkCatalogs(new MemoryLoader(files), Object.keys(files), {
    source: toTag("en"),
    syntax: choiceSyntax,
    includesRangeEnd: false,
    ...options,
  });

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
  [
    "ru",
    PLURAL,
    "one#{n}|#{n}",
    ['error missing-plural: "few", as for 2', 'error missing-plural: "many"'],
  ],
  ["ru", PLURAL, "1#{n}|few#{n}|many#{n}|#{n}", ['error missing-plural: "one", as for 21']],
  ["ru", PLURAL, "one#{n}|few#{n}|#{n}", ['warning missing-plural: "many"']],
  ["ru", PLURAL, "one#{n}|few#{n}|many#{n}", ['warning missing-plural: "other"']],
  ["de", PLURAL, "#{n}", ['error missing-plural: "one"']],
  ["de", PLURAL, "one#{n}", ['error missing-plural: "other"']],
  ["cs", "1#a|#b", "1#a|#b", ['warning missing-plural: "few"']],
  ["cs", "one,one#a|#b", "one,one#a|few,other#b|#c", ['error missing-plural: "few"']],
  ["ko", PLURAL, "one#{n}|#{n}", ['error unreachable: no number is "one" in ko']],
  ["de", PLURAL, "zero#{n}|one#{n}|#{n}", ["error unreachable: select the number 0"]],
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
    ["error range-end: 2-4 leaves out 4; write 2-5", "error range-end: 5-9"],
  ],
  ["de", "0#a|#b", "2-5#a|5-10#b|20-30#c|#d", []],
  ["de", PLURAL, "{n} Dateien", ['error syntax: no "#"']],
  ["de", PLURAL, "one#{n}|viele", ["error syntax: offset 8"]],
  ["de", "a", "{n, plural, other {#}}", ["error syntax: --syntax icu"]],
  ["de", "{name} {n}", "{Name} {n}", ["error placeholders: lacks {name}, and has {Name}"]],
  ["de", "{name}", "{name", ["error placeholders: lacks {name}"]],
  ["de", "text", "", ["error missing-key: empty"]],
  ["de", "text", null, ["error missing-key: not translated"]],
])("in %s, %j as %j", (locale, source, translation, expected) => {
  const problems = check({ "en.json": { key: source }, [`${locale}.json`]: { key: translation } });
  expectFindings(problems, expected);
  expect(problems.every(({ file, key }) => file === `${locale}.json` && key === "key")).toBe(true);
});

test.each([
  ["ru", "{n, plural, one {#} few {#} many {#} other {#}} {who}", []],
  ["de", "{who, select, me {{n, plural, =1 {a} one {a} other {#}}} other {}}", []],
  ["de", "{n, plural, offset:1 =2 {a} other {#}} {who}", []],
  ["ru", "{n, plural, one {#} few {#} other {#}} {who}", ['error missing-plural: "many"']],
  ["ja", "{n, plural, one {#} other {#}} {who}", ['error unreachable: "one"']],
  ["de", "{n, selectordinal, one {#} other {#}} {who}", ['error unreachable: "one"']],
  ["ja", "{n, plural, other {#} other {#}} {who}", ['error shadowed: "other"']],
  ["fr", "{n, plural, one {#} other {#}} l'{who}", ["error placeholders: lacks {who}"]],
  ["de", "{n, plural, one {#}} {who}", ['error syntax: no "other"']],
])("in ICU syntax and %s, %j", (locale, key, expected) => {
  const files = {
    "en.json": { key: "{n, plural, one {#} other {#}} {who}" },
    [`${locale}.json`]: { key },
  };
  expectFindings(check(files, { syntax: icuSyntax }), expected);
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
    ["app/en.json", "app/de.json", "app/de-CH.json"],
    ["to.json", "de/to.json", "de_CH/to.json"],
  ])("%s, %s and %s", (source, general, regional) => {
    const files = {
      [source]: { a: "A", menu: { b: "B" } },
      [general]: { a: "A", c: "C" },
      [regional]: { a: "{x}" },
    };
    expect(places(files)).toEqual([
      `${general} c stray-key`,
      `${general} menu.b missing-key`,
      `${regional} a placeholders`,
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

  test("a faulty source is reported once, and a missing source or bundle is reported", () => {
    expect(places({ "en.json": { a: "one#a|b" }, "de.json": { a: "x" } })).toEqual([
      "en.json a syntax",
    ]);
    expect(places({ "de.json": { a: "A" }, "fr.json": { a: "A" } })).toEqual(["de.json null file"]);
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
  });
});

describe("the command", () => {
  test.each(Object.entries(ENCODINGS))("reports the same for %s with CRLF", (_, encode) => {
    const files = {
      "en/strings.json": encode('{\r\n"é": "{a}"}'),
      "pt_BR/strings.json": encode('{\r\n"é": "{b}"}'),
    };
    expect(istring(["check", directoryOf(files)])).toEqual({
      status: 1,
      stdout:
        'pt_BR/strings.json: "é": error: it lacks {a}, and has {b}, which the source does not [placeholders]\n2 files, 1 error, 0 warnings\n',
      stderr: "",
    });
  });

  test("goes on past unreadable files, and prints JSON", () => {
    const files = {
      "en.json": { a: "A" },
      "de.json": '{"a":}',
      "fr.json": Buffer.from('{"a":"é"}', "latin1"),
      "ko.json": {},
    };
    const { status, stdout } = istring(["check", directoryOf(files), "--json"]);
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toEqual({
      files: 4,
      errors: 3,
      warnings: 0,
      problems: [
        {
          file: "de.json",
          key: null,
          rule: "file",
          severity: "error",
          message: expect.stringContaining("line 1, column 6"),
        },
        {
          file: "fr.json",
          key: null,
          rule: "file",
          severity: "error",
          message: expect.stringContaining("byte offset 6"),
        },
        {
          file: "ko.json",
          key: "a",
          rule: "missing-key",
          severity: "error",
          message: "it is not translated",
        },
      ],
    });
  });

  test("warnings, ignored rules and inclusive ranges exit with 0", () => {
    const directory = directoryOf({
      "en.json": { a: "1#a|#b", b: "2-4#a|5-9#b" },
      "cs.json": { a: "1#a|#b" },
      "ilibmanifest.json": { files: [] },
    });
    const result = istring(["check", directory, "--ignore=missing-key", "--range-end=inclusive"]);
    expect(result).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("2 files, 0 errors, 1 warning"),
    });
  });

  test("a key cannot steer the terminal", () => {
    const directory = directoryOf({ "en.json": {}, "de.json": { "\x1b[2J\u009b\u202e": "" } });
    for (const flags of [[], ["--json"]])
      expect(istring(["check", directory, ...flags]).stdout).toContain("\\u001b[2J\\u009B\\u202E");
  });

  test("an absent or empty directory is an error", () => {
    expect(istring(["check", "absent"])).toMatchObject({
      status: 1,
      stderr: "istring: absent is not a directory\n",
    });
    expect(istring(["check", directoryOf({})])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("no JSON catalogs"),
    });
  });
});
