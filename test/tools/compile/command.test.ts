import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  applicationOf,
  CLI,
  contentsOf,
  DE,
  EN,
  LOCALES,
  MALFORMED,
} from "../../support/application.js";
import { writeFiles } from "../../support/files.js";
import { evaluate, run } from "../../support/processes.js";

const compile = (cwd, ...flags) =>
  run(process.execPath, [CLI, "compile", "locales", "--out", "out", ...flags], { cwd });

function compiled(files, ...flags) {
  const root = applicationOf(files);
  expect(compile(root, ...flags)).toMatchObject({ status: 0, stderr: "" });
  return root;
}

const resultOf = (cwd, locale, expression) =>
  evaluate(
    `import { createI18n } from "./out/index.js";
    const t = await createI18n({ onError() {} }).load("${locale}");
    console.log(JSON.stringify(${expression}));`,
    { cwd, flags: ["--disallow-code-generation-from-strings"] },
  );

test("the output runs, and is the same in any folder, time zone and system language", () => {
  const root = compiled(LOCALES);
  expect(Object.keys(contentsOf(root, "out"))).toEqual([
    "de.js",
    "en.js",
    "index.d.ts",
    "index.js",
  ]);
  expect(resultOf(root, "de-AT", `t("files", 1200)`)).toBe("1.200 Dateien");

  const other = applicationOf({ "texts/de.json": DE, "texts/en.json": EN });
  run(process.execPath, [CLI, "compile", join(other, "texts"), "--out", join(other, "a/b")], {
    env: { TZ: "Asia/Seoul", LC_ALL: "tr_TR.UTF-8" },
  });
  expect(contentsOf(other, "a/b")).toEqual(contentsOf(root, "out"));
});

test("the output lists its locales as the tags that t.locale gives", () => {
  const cwd = compiled({ ...LOCALES, "locales/pt_BR.json": EN });
  const code = `import { locales } from "./out/index.js"; console.log(JSON.stringify(locales));`;
  expect(evaluate(code, { cwd })).toEqual(["de", "en", "pt-BR"]);
});

test("a malformed translation is reported with its file and line, and gives way to the fallback", () => {
  const root = applicationOf({ ...LOCALES, "locales/de.json": MALFORMED });
  const { status, stderr } = compile(root);
  expect(status).toBe(0);
  expect(stderr).toMatch(/^locales\/de\.json:3:\d+: "files": warning: .*\n$/);
  expect(resultOf(root, "de", `[t("hi", { name: "A" }), t("files", 2)]`)).toEqual([
    "Servus, A",
    "2 files",
  ]);
});

test.each([
  ["a malformed translation, with --strict", "de", MALFORMED, 3, ["--strict"]],
  ["a malformed source message", "en", MALFORMED, 3, []],
  ["a translation that is not JSON", "de", '{\n"hi": }', 2, []],
  ["a source that is not JSON", "en", '{\n"hi": }', 2, []],
  ["bytes that are not UTF-8", "de", Buffer.from('{\n"hi": "\xe4"}', "latin1"), 2, []],
])("%s fails, and leaves the earlier output whole", (_, locale, content, line, flags) => {
  const root = compiled(LOCALES);
  const earlier = contentsOf(root, "out");
  writeFiles(root, { [`locales/${locale}.json`]: content, "locales/fr.json": { hi: "Salut" } });
  const { status, stdout, stderr } = compile(root, ...flags);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(new RegExp(`^locales/${locale}\\.json:${line}:\\d+: .*error: `));
  expect(contentsOf(root, "out")).toEqual(earlier);
});

test.each([
  ["a link to nothing", (path) => symlinkSync("nothing", path)],
  ["a link to itself", (path) => symlinkSync(path, path)],
])("a catalog that is %s fails", (_, make) => {
  const root = applicationOf(LOCALES);
  make(join(root, "locales/fr.json"));
  expect(compile(root)).toMatchObject({ status: 1, stderr: expect.stringContaining("fr.json") });
  expect(readdirSync(root)).not.toContain("out");
});

test("it removes the module of a locale that is gone, and no file of the user's", () => {
  const root = compiled({ ...LOCALES, "locales/fr.json": { hi: "Salut" } });
  const { "fr.js": french, ...kept } = contentsOf(root, "out");
  const own = { "it.js": "// mine", "copy-of-fr.js": french, "notes.txt": "" };
  writeFiles(join(root, "out"), own);
  rmSync(join(root, "locales/fr.json"));
  expect(compile(root).stdout).toBe("Compiled 2 modules in icu syntax to out; 2 files changed\n");
  expect(contentsOf(root, "out")).toEqual({
    ...kept,
    ...own,
    "index.js": expect.not.stringContaining("fr.js"),
  });
});

test.each([
  ["a file", (path) => writeFileSync(path, "// mine")],
  ["a folder", (path) => mkdirSync(path)],
  ["a link", (path) => symlinkSync("../package.json", path)],
])("it writes nothing if %s of the user's has the name of an output file", (_, make) => {
  const root = applicationOf({ ...LOCALES, "out/notes.txt": "" });
  make(join(root, "out/index.js"));
  expect(compile(root)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("index.js was not written by istring"),
  });
  expect(readdirSync(join(root, "out")).sort()).toEqual(["index.js", "notes.txt"]);
  expect(JSON.parse(readFileSync(join(root, "package.json"), "utf8"))).toEqual({ type: "module" });
});

test("output whose line ends Git has changed is still ours, and up to date", () => {
  const root = compiled(LOCALES);
  writeFiles(root, { "out/de.js": contentsOf(root, "out")["de.js"].replaceAll("\n", "\r\n") });
  expect(compile(root).stdout).toContain("0 files changed");
});

test.each([
  ["", 2, "--out FOLDER is missing"],
  ["package.json", 1, "cannot write to package.json"],
])("--out %j is refused", (out, status, reason) => {
  expect(compile(applicationOf(LOCALES), "--out", out)).toMatchObject({
    status,
    stderr: expect.stringContaining(reason),
  });
});

test("every namespace gets a file of its own inside the folder, whatever its name", () => {
  const names = [
    "a..b",
    "a b",
    "a\u2028b",
    "a_b",
    "A_B",
    "__proto__",
    "index",
    "*\"'`",
    "x".repeat(240),
  ];
  const catalogs = [...names, "..\\..\\up"].map((name, index) => [
    `locales/en/${name}.json`,
    { key: `${index}` },
  ]);
  const root = compiled({
    ...Object.fromEntries(catalogs),
    "istring.config.js": `export default ${JSON.stringify({ path: "{locale}/{name}.json", syntax: "icu" })}`,
  });
  const written = readdirSync(join(root, "out"));
  expect(written.filter((name) => !/^\w[\w.-]*$/.test(name))).toEqual([]);
  expect(resultOf(root, "en", `${JSON.stringify(names)}.map((name) => t(name + ":key"))`)).toEqual(
    names.map((_, index) => `${index}`),
  );
});

test.each([
  [{ locales: ["en", "../../up"] }],
  [{ sourceLocale: "../up" }],
  [{ locales: ["en", "de@../../up"] }],
  [{ locales: ["en", "de.x/../../up"] }],
  [{ names: ["../up"], path: "{name}/{locale}.json" }],
])("%j leads no file out of the folder", (config) => {
  const root = applicationOf({
    ...LOCALES,
    "up/en.json": EN,
    "istring.config.js": `export default ${JSON.stringify(config)}`,
  });
  const outside = () =>
    [".", "up", "a", "a/b"].flatMap((folder) => readdirSync(join(root, folder)));
  mkdirSync(join(root, "a/b/out"), { recursive: true });
  const before = outside();
  compile(root, "--out", "a/b/out");
  expect(outside()).toEqual(before);
});

test("a catalog named index does not take the place of the index", () => {
  const root = compiled(
    { ...LOCALES, "locales/index.json": { hi: "Index" } },
    "--path",
    "{locale}.json",
  );
  expect(resultOf(root, "de", `t("files", 1)`)).toBe("1 Datei");
  expect(contentsOf(root, "out")["index.js"]).not.toContain('import("./index.js")');
});
