import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createI18n, gettext } from "../src/messages/i18n/index.js";
import stored from "./stored/9f20636.json" with { type: "json" };
import { directoryOf } from "./support/files.js";
import { readPage } from "./support/manual.js";
import { evaluate, istring, outputOf } from "./support/processes.js";
import { hasCommit, RELEASES } from "./support/release.js";

/** The names in a module's `export { … }` lists and declarations, those of types too. */
function namesIn(source) {
  const listed = Array.from(source.matchAll(/^export (?:type )?\{([^}]*)\}/gm), ([, names]) =>
    names.split(","),
  );
  const declared = Array.from(
    source.matchAll(/^export (?:const (\w+)|(default))/gm),
    ([, name, word]) => name ?? word,
  );
  return [...listed.flat().flatMap((item) => /(\w+)\s*$/.exec(item)?.[1] ?? []), ...declared];
}

describe.each(Object.entries(RELEASES))("what %s released still works", (commit, entries) => {
  const hasRelease = hasCommit(commit);
  const released = (path) => `${outputOf("git", ["show", `${commit}:${path}`])}\n`;
  const filesIn = (folder) =>
    hasRelease ? outputOf("git", ["ls-tree", "-r", "--name-only", commit, folder]).split("\n") : [];

  test
    .skipIf(!hasRelease)
    .each(["README.md", ...filesIn("docs").filter((path) => path.endsWith(".md"))])(
    "the examples of %s",
    (path) => {
      const page = readPage(released(path));
      expect(page.runScript()).toMatchObject({ status: 0, stderr: "" });
      for (const { command, output } of page.commands) {
        // A report's layout is for people. Its last line is the verdict.
        const expected = command.startsWith("istring check")
          ? output.slice(output.lastIndexOf("\n", output.length - 2))
          : output;
        expect(page.runCommand(command).slice(-expected.length)).toBe(expected);
      }
    },
  );

  test.skipIf(!hasRelease).each(entries)("the names that %s exported", (entry) => {
    const before = namesIn(released(entry === "index" ? "src/index.ts" : `src/${entry}/index.ts`));
    const now = namesIn(readFileSync(`dist/esm/${entry}.d.ts`, "utf8"));
    expect(before.length).toBeGreaterThan(0);
    expect(before.filter((name) => !now.includes(name))).toEqual([]);
  });

  test.skipIf(!hasRelease)("its locale-data, as an application's own copy", () => {
    const root = directoryOf({});
    outputOf("git", ["archive", "-o", join(root, "data.tar"), commit, "locale-data"]);
    outputOf("tar", ["-xf", "data.tar"], { cwd: root });
    const languages = filesIn("locale-data").flatMap(
      (path) => /^locale-data\/(.*)\/plurals.json$/.exec(path)?.[1].replace("/", "-") ?? [],
    );
    const code = `import { IString, normalize, NormString, pluralCategory, setDefaults } from "istring";
      import { FileLoader } from "istring/node";
      const languages = ${JSON.stringify(languages)};
      const classes = () => languages.map((tag) => [0, 1, 2, 3, 11, 21, "1.5"].map((n) => pluralCategory(n, tag)).join());
      const builtIn = classes();
      const files = new FileLoader(${JSON.stringify(join(root, "locale-data"))});
      const found = new Set();
      setDefaults({ loader: { loadFiles: (paths) => files.loadFiles(paths, true).map((file, at) => (file && found.add(paths[at]), file)) } });
      for (const tag of languages) IString.loadPlurals(true, tag);
      NormString.init();
      console.log(JSON.stringify({ builtIn, loaded: classes(), found: [...found], text: normalize("\\ufb01e\\u0301", "nfkc", { engine: "tables" }) }));`;
    const { builtIn, loaded, found, text } = evaluate(code);
    expect([languages.length > 200, text]).toEqual([true, "fi\u00e9"]);
    // The loaded rules win where CLDR 49 has changed them.
    const differing = languages.filter((_, index) => loaded[index] !== builtIn[index]);
    expect(differing).toEqual(["tg", "vi"].filter((tag) => languages.includes(tag)));
    expect(loaded[languages.indexOf("vi")]).not.toContain("one");
    expect(found).toEqual(expect.arrayContaining(["ru/plurals.json", "ccc.json", "nfkd/all.json"]));
  });
});

// The command and the `parsePo` of that commit wrote this file. Never write it again with later code.
describe("what users stored with 9f20636 still opens", () => {
  test.each(Object.entries(stored.checks))(
    "a baseline for %s catalogs",
    (_, { files, baseline }) => {
      const root = directoryOf({ "baseline.json": baseline });
      const args = [
        "check",
        directoryOf(files),
        "--json",
        "--baseline",
        join(root, "baseline.json"),
      ];
      const known = Object.values(baseline.problems).flatMap(Object.values).flat().length;
      const { status, stdout } = istring(args);
      expect(JSON.parse(stdout)).toMatchObject({ problems: [], baseline: { known, fixed: 0 } });
      expect(status).toBe(0);
    },
  );

  test.each([
    ["%d day", { count: 22 }, "22 дня"],
    ["Post", { context: "verb" }, "Отправить"],
    ["Hi %(name)s", { name: "Ира" }, "Привет, Ира"],
    ["To {who}", { who: "Ира" }, "Кому: Ира"],
    ["Draft", {}, "Draft"],
    ["%d hour", { count: 3 }, "3 hours"],
  ])("a result of parsePo: %s", (key, params, expected) => {
    const catalogs = { ru: stored.catalog, en: { "%d hour": stored.catalog["%d hour"] } };
    expect(createI18n({ syntax: gettext, catalogs }).loadSync("ru")(key, params)).toBe(expected);
  });
});
