import { describe, expect, test } from "vitest";
import { toTag } from "../../../src/locale/tag.js";
import { compileProject } from "../../../src/tools/compile/compile.js";
import { openFolder } from "../../../src/tools/project/folder.js";
import { openProject } from "../../../src/tools/project/project.js";
import { checkCatalogs } from "../../../src/tools/check/check-catalogs.js";
import { directoryOf } from "../../support/files.js";
import { check, findingsOf, resultOf } from "./support.js";

const options = { source: toTag("en"), includesRangeEnd: false };
const named = { a: { message: "Hi $USER$", placeholders: { user: { content: "$1" } } } };
const declared = (type) => ({ "@a": { placeholders: { n: { type } } } });

test.each([
  ["vue-i18n", "en.json", { a: "car | cars" }],
  ["vue-i18n", "en.json", { a: "none | {count} in all", b: "{x}", c: "{y}" }],
  ["vue-i18n", "en.json", { a: "tomorrow|in {n} days" }],
  ["vue-i18n", "en.json", { a: "A", b: "See @:a" }],
  ["vue-i18n", "en.json", { a: "{name}{'@'}example.org" }],
  ["choice", "en.json", { a: "Home | Shop", b: "{title} | Shop" }],
  ["choice", "en.json", { a: "Shop | Shopping", b: "Write to a@example.org" }],
  ["choice", "en.json", { a: "Shop | Shopping", b: "Home | Acme" }],
  ["web-extension", "en/messages.json", named],
  ["web-extension", "_locales/en/messages.json", { a: { message: "Hi" } }],
  ["i18next", "_locales/en/messages.json", { a: { message: "Hi {{x}}" } }],
  ["choice", "en.json", { a: "Only $5" }],
  ["choice", "en.json", { user: "User", user_plural: "Users", tip_0: "A", tip_1: "B" }],
  ["flutter", "en.arb", { a: "{n, plural, =1{a} other{{n} b}}" }],
  ["flutter", "en.arb", { a: "Delete '{n}'?", ...declared("String") }],
  ["icu", "en.arb", { a: "{n, plural, one {# a} other {# b}}", ...declared("int") }],
  ["icu", "en.arb", { a: "{n, plural, =5 {a} one {b} other {c}}" }],
  ["icu", "en.arb", { a: "{n, plural, one {b} other {c}}", ...declared("number") }],
  ["icu", "en.arb", { a: "{n, number} on {d, date, short}" }],
  ["icu", "en.arb", { a: "Type '{name}'" }],
])("%s is detected in %s with %j, which passes", (syntax, path, catalog) => {
  const { found, problems } = resultOf({
    [path]: catalog,
    [path.replace(/\ben\b/, "de")]: catalog,
  });
  expect([found.syntax, problems.filter(({ severity }) => severity === "error")]).toEqual([
    syntax,
    [],
  ]);
});

test("a translation's # makes an ARB file ICU's, unless the source has Dart's types", () => {
  const de = { a: "{n, plural, one {eine} other {# Dateien}}" };
  const en = { a: "{n, plural, one {one} other {{n} files}}" };
  expect(check({ "en.arb": en, "de.arb": de })).toEqual([]);
  expect(findingsOf({ "en.arb": { ...en, ...declared("int") }, "de.arb": de })).toEqual([
    "error placeholders: the translation lacks {n}",
  ]);
});

test("the folder _locales itself is an extension's", () => {
  const files = { "_locales/en/messages.json": { a: { message: "A" } } };
  const folder = openFolder(`${directoryOf(files)}/_locales`, options);
  expect(openProject(folder, options).syntax).toBe("web-extension");
});

describe("a guess", () => {
  const files = { "en.json": { a: "Open {app}" }, "fr.json": { a: "Ouvrir l'{app}" } };
  const warning = { file: "fr.json", rule: "guessed-syntax", severity: "warning" };

  test("is reported where it changes a result", () => {
    expect(check(files)).toMatchObject([{ ...warning, line: 2 }]);
    expect(check({ ...files, "fr.json": { a: "L'appli {app}" } })).toEqual([]);
  });

  test("of vue-i18n is reported if it rests on bars alone", () => {
    expect(check({ "en.json": { a: "Acme Cloud | Acme" } })).toMatchObject([
      { rule: "guessed-syntax" },
    ]);
  });

  test("is none if the syntax is named", () => {
    expect(check(files, { syntax: "choice" })).toEqual([]);
    expect(check(files, { syntax: "icu" })).toMatchObject([{ rule: "apostrophe" }]);
  });

  test("is reported by the compiler, and does not stop it", () => {
    const project = openProject(openFolder(directoryOf(files), options), options);
    const compiled = compileProject(project, { isStrict: true });
    expect(compiled.problems).toMatchObject([warning]);
    expect(compiled.files.has("fr.js")).toBe(true);
  });
});

test.each(["%name%", "%{name}", "{#b}"])("many messages with %s get one warning", (mark) => {
  const foreignIn = (catalog) =>
    findingsOf({ "en.json": catalog, "de.json": catalog }).filter((each) => /foreign/.test(each));
  expect(foreignIn({ a: `A ${mark}`, b: `B ${mark}`, c: `C ${mark}` })).toEqual([
    expect.stringContaining(
      `warning foreign-syntax: 3 messages have placeholders or markup like ${mark}`,
    ),
  ]);
  expect(foreignIn({ a: `A ${mark}`, b: "5% of 10%", c: "%Y%m%d" })).toEqual([]);
});

test("each file that is named for a locale and not read is named", () => {
  const po = 'msgid "a"\nmsgstr "b"';
  const files = { "de.po": po, "de.mo": "", "fr.yaml": "", "ko/app.xlf": "", "notes.txt": "" };
  const { problems } = checkCatalogs(openFolder(directoryOf(files), options), options);
  expect(problems.map(({ file, rule, severity }) => `${file} ${severity} ${rule}`)).toEqual([
    "fr.yaml warning unread-file",
    "ko/app.xlf warning unread-file",
  ]);
});

test.each([undefined, "{locale}/LC_MESSAGES/app.po"])(
  "a folder's name may have a charset (path: %s)",
  (path) => {
    const names = ["de_DE.UTF-8", "fr", "ru_RU.KOI8-R", "sr_RS.utf8@latin"];
    const files = names.map((name) => [`${name}/LC_MESSAGES/app.po`, 'msgid "a"\nmsgstr "b"']);
    const { found, coverage, problems } = resultOf(Object.fromEntries(files), { path });
    expect([found.paths, coverage.map(({ locale }) => locale), problems]).toEqual([
      ["{locale}/LC_MESSAGES/app.po"],
      ["de-DE", "fr", "ru-RU", "sr-Latn-RS"],
      [],
    ]);
  },
);
