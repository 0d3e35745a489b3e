import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { directoryOf, ENCODINGS } from "../../support/files.js";
import { run } from "../../support/processes.js";

const istringIn = (files, ...args) =>
  run(process.execPath, [resolve("dist/esm/cli.js"), ...args], { cwd: directoryOf(files) });
const reportOf = (files, ...flags) =>
  JSON.parse(istringIn(files, "check", "--json", ...flags).stdout);

const CONFIG = "istring.config.mjs";
const CATALOGS = { "locales/en.json": { a: "{app}" }, "locales/fr.json": { a: "l'{app}" } };

test("a config file stands in for DIR and the flags, which override it", () => {
  const files = { ...CATALOGS, [CONFIG]: 'export default { dir: "locales", syntax: "icu" }' };
  expect(reportOf(files).problems).toMatchObject([{ rule: "apostrophe" }]);
  expect(reportOf(files, "--syntax=choice", "--source=fr")).toMatchObject({
    found: { syntax: "choice", source: "fr" },
    problems: [],
  });
  expect(istringIn(files, "check", "other").stderr).toContain("other is not a directory");
  expect(istringIn(files, "types").stdout).toContain('"a": [{ "app": Shown }, never]');
});

test("--config names a file, whose dir is read from its own folder", () => {
  const files = { ...CATALOGS, "tools/i18n.mjs": 'export default { dir: "../locales" }' };
  expect(reportOf(files, "--config=tools/i18n.mjs").files).toBe(2);
  expect(istringIn(files, "check", "--config=absent.mjs").stderr).toContain(
    "the config file absent.mjs does not exist",
  );
});

test.each([
  ["export default {", "Unexpected end"],
  ["export const dir = 'locales'", "its default export must be an object"],
  ["export default { sintax: 'icu' }", '"sintax"'],
  ["export default { syntax: 'mf2' }", '"mf2"'],
  ["export default { sourceLocale: 'not a tag' }", '"not a tag"'],
  ["export default { parsers: { yaml: 'yaml' } }", "an object of functions"],
  ["export default { syntax: 'i18next', syntaxOptions: { keySeparator: '/' } }", '"keySeparator"'],
  ["export default { keepEmpty: 'false' }", "keepEmpty must be true or false"],
  ["export default { path: 'en.json' }", "{locale}"],
])("the config %j is refused", (text, reason) => {
  const { status, stdout, stderr } = istringIn({ ...CATALOGS, [CONFIG]: text }, "check", "locales");
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^istring: istring.config.mjs: .*\n$/);
  expect(stderr).toContain(reason);
});

test("a listed locale must have a file", () => {
  const files = { ...CATALOGS, [CONFIG]: "export default { locales: ['en', 'ko'] }" };
  expect(istringIn(files, "check", "locales").stderr).toContain('the config lists "ko"');
});

describe("YAML", () => {
  const yaml = pathToFileURL(resolve("node_modules/yaml/dist/index.js"));
  const files = {
    [CONFIG]: `import YAML from "${yaml}";\nexport default { dir: "locales", parsers: { yaml: YAML.parse } };`,
    "locales/en.yaml": "menu:\n  open: Open {file}\n  quit: Quit\n",
  };

  test.each(Object.entries(ENCODINGS))("is checked through parsers, in %s", (_, encode) => {
    const de = encode("# Menü\r\nmenu:\r\n  quit: Beenden\r\n  open: Öffne {Datei}\r\n");
    expect(reportOf({ ...files, "locales/de.yaml": de }).problems).toMatchObject([
      { file: "de.yaml", line: 4, key: "menu.open", rule: "placeholders" },
    ]);
  });

  test("that is malformed is a problem at its line", () => {
    const de = "menu:\n  quit: Beenden\n  open: a: b\n";
    expect(reportOf({ ...files, "locales/de.yaml": de }).problems).toMatchObject([
      { file: "de.yaml", line: 3, rule: "file" },
    ]);
  });

  test("with no parser is named", () => {
    const { status, stderr } = istringIn({ "en.yaml": "a: A" }, "check", ".");
    expect([status, stderr]).toEqual([1, expect.stringContaining("to read en.yaml, set parsers")]);
  });
});
