import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  symlinkSync,
  unlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { writeFiles } from "../support/files.js";
import { outputOf, run } from "../support/processes.js";

const root = mkdtempSync(join(tmpdir(), "istring-package-"));
const tool = (name) => resolve("node_modules/.bin", name);
let packed;

beforeAll(() => {
  [packed] = JSON.parse(
    outputOf("npm", ["pack", "--json", "--silent", "--pack-destination", root]),
  );
});
afterAll(() => rmSync(root, { recursive: true }));

/** A repository of the working tree's files, so that uncommitted changes are tested too. */
function gitUrl() {
  const cwd = join(root, "repository");
  const files = outputOf("git", ["ls-files", "--cached", "--others", "--exclude-standard"]).split(
    "\n",
  );
  for (const file of files.filter(existsSync)) cpSync(file, join(cwd, file));
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Test"]]) {
    outputOf("git", args, { cwd });
  }
  return `git+${pathToFileURL(cwd)}`;
}

const JOB = `new NormString(new IString("one#{n} cafe\\u0301|#{n} cafe\\u0301s ouverts", { locale: "fr" }).formatChoice(2, { n: 2 })).normalize().ellipsize(7)`;
const RESULT = "2 caf\u00e9…";

const NODE_PROGRAM = `NormString.init();
console.log(${JOB}, normalize("ﬁ", "nfkc", { engine: "tables" }), new FileLoader(".").isAvailable("package.json"));`;

const TYPED_PROGRAM = `import IString, { ellipsize, GlyphString, type Unit } from "istring";
import { formatMessage } from "istring/icu";
import { type Cal, ilib } from "istring/ilib";
import { FileLoader } from "istring/node";
export const others: [string, Cal?] = [formatMessage(new ilib.String("a"))];
const unit: Unit = "column";
const glyphs: GlyphString = new GlyphString("a", { onLoad: (loaded) => loaded.truncate(1) }).trim();
export const results: [string, Promise<GlyphString>, boolean] =
  [ellipsize(new IString(glyphs), 3, { unit }), GlyphString.create("a"), new FileLoader(".").isAvailable("a")];
// @ts-expect-error
ellipsize("a", 3, { unit: "px" });
`;

test("publint and attw accept the tarball, which is under 4.5 MB unpacked", () => {
  const tarball = join(root, packed.filename);
  expect(run(tool("publint"), ["--strict", tarball])).toMatchObject({ status: 0 });
  expect(run(tool("attw"), [tarball, "--exclude-entrypoints", "dom/ellipsis.css"])).toMatchObject({
    status: 0,
  });
  expect(packed.unpackedSize).toBeLessThan(4_500_000);
});

describe.each([
  ["a tarball", () => join(root, packed.filename)],
  ["a git URL", gitUrl],
])("installed from %s", (name, source) => {
  const cwd = join(root, name);

  beforeAll(() => {
    mkdirSync(cwd);
    writeFiles(cwd, {
      "package.json": { private: true },
      "import.mjs": `import IString, { normalize, NormString } from "istring"; import { FileLoader } from "istring/node"; ${NODE_PROGRAM}`,
      "require.cjs": `const { IString, normalize, NormString } = require("istring"), { FileLoader } = require("istring/node"); ${NODE_PROGRAM}`,
      "browser.js": `import { IString, NormString } from "istring"; globalThis.result = ${JOB};`,
      "typed.mts": TYPED_PROGRAM,
      "typed.cts": TYPED_PROGRAM,
    });
    outputOf("npm", ["install", source()], { cwd });
  });

  test.each(["import.mjs", "require.cjs"])("%s runs", (file) => {
    expect(outputOf(process.execPath, [file], { cwd })).toBe(`${RESULT} fi true`);
  });

  test("every entry point has the same exports by import and by require", () => {
    // The peers are optional, so the other tests run without them.
    for (const peer of Object.keys(manifest.peerDependencies)) {
      symlinkSync(resolve("node_modules", peer), join(cwd, "node_modules", peer));
      onTestFinished(() => unlinkSync(join(cwd, "node_modules", peer)));
    }
    const entries = Object.keys(manifest.exports).filter((path) => /^\.(\/\w+)?$/.test(path));
    for (const entry of entries.map((path) => `istring${path.slice(1)}`)) {
      const code = `import("${entry}").then((all) => console.log(JSON.stringify([all, require("${entry}")].map((one) => Object.keys(one).sort()))))`;
      const [imported, required] = JSON.parse(outputOf(process.execPath, ["-e", code], { cwd }));
      expect(imported.length).toBeGreaterThan(0);
      expect(required).toEqual(imported);
    }
  });

  test.each(["unpkg", "jsdelivr"])("the file that `%s` names runs alone", (field) => {
    const alone = join(root, `${field}.mjs`);
    cpSync(join(cwd, "node_modules/istring", manifest[field]), alone);
    const code = `import { IString, NormString } from "${pathToFileURL(alone)}"; console.log(${JOB});`;
    expect(outputOf(process.execPath, ["--input-type=module", "-e", code])).toBe(RESULT);
  });

  test("npx istring runs", () => {
    expect(outputOf("npx", ["--no", "istring", "ellipsize", "2", "🇰🇷🇯🇵🇺🇸"], { cwd })).toBe("🇰🇷…");
  });

  test.each([
    ["nodenext", "nodenext", ["typed.mts", "typed.cts"]],
    ["bundler", "esnext", ["typed.mts"]],
  ])("tsc accepts it under %s", (resolution, module, files) => {
    const flags = [
      "--strict",
      "--noEmit",
      "--target",
      "es2020",
      "--module",
      module,
      "--moduleResolution",
      resolution,
    ];
    expect(run(tool("tsc"), [...flags, ...files], { cwd })).toMatchObject({
      status: 0,
      stdout: "",
    });
  });

  test("it bundles for a browser, and runs with none of Node's globals", () => {
    const { outputFiles, warnings } = buildSync({
      entryPoints: [join(cwd, "browser.js")],
      bundle: true,
      platform: "browser",
      write: false,
    });
    expect(warnings).toEqual([]);
    expect(runInNewContext(`${outputFiles[0].text}; result`)).toBe(RESULT);
  });
});
