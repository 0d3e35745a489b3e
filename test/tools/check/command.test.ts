import { readFileSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { writeReport } from "../../../src/tools/cli/check-report.js";
import { directoryOf, ENCODINGS, writeFiles } from "../../support/files.js";
import { run } from "../../support/processes.js";
import { CATALOGS, hasCatalogs } from "../../support/shared.js";
import { resultOf } from "./support.js";

const checkIn = (cwd, ...flags) =>
  run(process.execPath, [resolve("dist/esm/cli.js"), "check", ".", ...flags], {
    cwd,
    env: { GITHUB_WORKSPACE: undefined },
  });
const keys = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, "text"]));

test.each(Object.entries(ENCODINGS))("it reports the same for %s with CRLF", (_, encode) => {
  const files = {
    "en/strings.json": encode('{\r\n"é": "{a}"}'),
    "pt_BR/strings.json": encode('{\r\n"é": "{b}"}'),
  };
  expect(checkIn(directoryOf(files))).toEqual({
    status: 1,
    stdout: `Found {locale}/strings.json: choice syntax, source en, keys are identifiers

pt_BR/strings.json:2:7: "é": error: the translation lacks {a}, and has {b}, which the source does not have [placeholders]

Locale  Translated
pt-BR          1/1  100%

2 files, 1 error, 0 warnings
`,
    stderr: "",
  });
});

test("it goes on past unreadable files, and prints JSON", () => {
  const files = {
    "en.json": { a: "A" },
    "de.json": '{"a":}',
    "fr.json": Buffer.from('{\n"a":"é"}', "latin1"),
    "ko.json": {},
  };
  const { status, stdout } = checkIn(directoryOf(files), "--json");
  const unreadable = { key: null, rule: "file", severity: "error" };
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    files: 4,
    errors: 3,
    warnings: 0,
    problems: [
      {
        ...unreadable,
        file: "de.json",
        line: 1,
        column: 6,
        message: expect.stringContaining("line 1, column 6"),
      },
      {
        ...unreadable,
        file: "fr.json",
        line: 2,
        column: 6,
        message: expect.stringContaining("byte offset 7"),
      },
      {
        file: "ko.json",
        key: "a",
        rule: "missing-key",
        severity: "error",
        message: "the key is not translated",
      },
    ],
  });
});

test("warnings, ignored rules, excluded files and inclusive ranges exit with 0", () => {
  const directory = directoryOf({
    "en.json": { a: "1#a|#b", b: "2-4#a|5-9#b" },
    "cs.json": { a: "1#a|#b", c: "stray" },
    "fr.json": "{",
    "old/v1/de.json": "{",
    "ilibmanifest.json": { files: [] },
  });
  const flags = [
    "--ignore=missing-key",
    "--warn=stray-key",
    "--range-end=inclusive",
    "--exclude={fr,es}.*",
    "--exclude=old/",
  ];
  expect(checkIn(directory, ...flags)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("2 files, 0 errors, 2 warnings"),
  });
});

test("many untranslated keys are summed up, after what is broken", () => {
  const directory = directoryOf({
    "en.json": { ...keys(30), z: "{a}" },
    "de.json": { k0: "x", z: "b" },
  });
  expect(checkIn(directory).stdout).toMatch(
    /\[placeholders\]\n\nLocale.*\nde +2\/31 +6%\n29 keys are not translated/,
  );
  expect(checkIn(directory, "--list-missing").stdout.match(/\[missing-key\]/g)).toHaveLength(29);
  expect(checkIn(directory, "--format=github").stdout.match(/^::.*/gm)).toEqual([
    '::error file=de.json,line=3,col=9,title=placeholders::"z": the translation lacks {a}',
    "::error file=de.json,line=1,col=1,title=missing-key::29 keys not translated",
  ]);
});

test("with a baseline only new problems fail, wherever the old ones move", () => {
  const directory = directoryOf({
    "en.json": { a: "{x}", b: "{x}", c: "C" },
    "de.json": { a: "A", b: "{x}" },
  });
  const withBaseline = (...flags) => checkIn(directory, "--baseline=known.json", ...flags);
  expect(withBaseline()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--update-baseline"),
  });
  expect(withBaseline("--update-baseline").status).toBe(0);
  expect(JSON.parse(readFileSync(join(directory, "known.json"), "utf8"))).toEqual({
    version: 1,
    problems: { "de.json": { "missing-key": ["c"], placeholders: ["a"] } },
  });

  writeFiles(directory, { "de.json": { c: "C", b: "B", a: "A" } });
  const { status, stdout } = withBaseline("--json");
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    { problems: [{ key: "b" }], baseline: { known: 1, fixed: 1 }, skipped: [] },
  ]);
  writeFiles(directory, { "fr.json": { c: "C" } });
  expect(checkIn(directory, "--baseline=fr.json", "--update-baseline").stderr).toContain(
    "is not a version 1 baseline file",
  );
  expect(readFileSync(join(directory, "fr.json"), "utf8")).toContain('"c": "C"');
});

test.each([[], ["--json"], ["--format=github"]])(
  "catalog text cannot steer a terminal or a runner (%s)",
  (...flags) => {
    const key = "\x1b[2J\u009b\u202e\n::stop-commands::x %0A ##[error]";
    const files = {
      "a,%b/en.json": { a: "{x}" },
      "a,%b/de.json": { [key]: "", a: "{\n::warning::\x1b}" },
    };
    const { stdout } = checkIn(directoryOf(files), ...flags);
    expect(stdout).toContain("\\u001b[2J\\u009B\\u202E");
    expect(stdout.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Bidi_Control}]|##\[/u);
    const commands = stdout.match(/^ *::.*/gm) ?? [];
    expect(commands).toHaveLength(flags[0] === "--format=github" ? 2 : 0);
    for (const command of commands) {
      expect(command).toMatch(/^::error file=a%2C%25b\/de.json,[^:]*::(?!.*%0A)/);
    }
    if (flags[0] === "--json") expect(JSON.parse(stdout).problems[1].key).toBe(key);
  },
);

test("an annotation has its path from GITHUB_WORKSPACE, and readable text", () => {
  const root = realpathSync(
    directoryOf({ "web/locales/en.json": { "a::b": "A" }, "web/locales/de.json": {} }),
  );
  const args = [resolve("dist/esm/cli.js"), "check", "locales", "--format=github"];
  const options = { cwd: join(root, "web"), env: { GITHUB_WORKSPACE: root } };
  expect(run(process.execPath, args, options).stdout.match(/^::.*/gm)).toEqual([
    '::error file=web/locales/de.json,line=1,col=1,title=missing-key::"a::b": the key is not translated',
  ]);
});

test("a file's name cannot begin a runner's command", () => {
  const { stdout } = checkIn(directoryOf({ " ::a/en.json": { a: "A" }, " ::a/de.json": {} }));
  expect(stdout).toContain("a/de.json:1:1");
  expect(stdout).not.toMatch(/^\s*::/m);
});

describe("colour", () => {
  const files = { "en.json": { a: "A" }, "de.json": {} };

  test("marks the severity", () => {
    const style = { format: "text", directory: ".", hasColor: true };
    expect(writeReport({ ...resultOf(files), errors: 1, warnings: 0 }, style)).toContain(
      "\x1b[31merror:\x1b[0m",
    );
  });

  test.skipIf(run("script", ["--version"]).status !== 0).each([
    [undefined, true],
    ["1", false],
  ])("on a terminal with NO_COLOR=%s is %s", (NO_COLOR, expected) => {
    const command = `"${process.execPath}" dist/esm/cli.js check "${directoryOf(files)}"`;
    const env = { NO_COLOR, TERM: "xterm-256color", CI: undefined, FORCE_COLOR: undefined };
    expect(run("script", ["-qc", command, "/dev/null"], { env }).stdout.includes("\x1b[")).toBe(
      expected,
    );
  });
});

test("a directory in which nothing can be compared never passes", () => {
  expect(run(process.execPath, ["dist/esm/cli.js", "check", "absent"])).toMatchObject({
    status: 1,
    stderr: "istring: absent is not a directory\n",
  });
  expect(checkIn(directoryOf({}))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no JSON, ARB or PO catalogs"),
  });
  expect(checkIn(directoryOf({ "en.json": { a: "A" } }), "--ignore=file")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("no translation to compare"),
  });
});

test.skipIf(!hasCatalogs).each([
  ["seerr", "{locale}.json", "icu", false, []],
  ["zulip", "messages_{locale}.json", "icu", true, []],
  ["gallery", "intl_{locale}.arb", "flutter", false, []],
  ["elk", "{locale}.json", "vue-i18n", false, []],
  ["phanpy", "{locale}.po", "icu", true, ["pseudo-LOCALE.po"]],
  ["humanize", "{locale}/LC_MESSAGES/humanize.po", "gettext", true, []],
  ["excalidraw", "{locale}.json", "i18next", false, ["percentages.json"]],
  ["headlamp", "{locale}/{name}.json", "i18next", true, []],
  [
    "webos",
    "{locale}/strings.json",
    "choice",
    true,
    Array(6).fill(expect.stringContaining("appinfo")),
  ],
])("%s is found to be as its README says", (set, path, syntax, keysAreText, skipped) => {
  expect(JSON.parse(checkIn(`${CATALOGS}/${set}`, "--json").stdout)).toMatchObject({
    found: { paths: [path], syntax, keysAreText },
    skipped,
  });
});
