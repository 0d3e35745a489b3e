import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { contentsOf, LOCALES } from "../support/application.js";
import { writeFiles } from "../support/files.js";
import { outputOf, run } from "../support/processes.js";

const root = mkdtempSync(join(tmpdir(), "istring-compiled-"));
const tool = (name) => resolve("node_modules/.bin", name);
let tarball;

beforeAll(() => {
  const packed = outputOf("npm", ["pack", "--json", "--silent", "--pack-destination", root]);
  tarball = join(root, JSON.parse(packed)[0].filename);
});
afterAll(() => rmSync(root, { recursive: true }));

const programOf = (module) => `import { createI18n } from "${module}";
createI18n().load("ru-RU").then((t) => console.log(t("files", { count: 22 }), t("hi", { name: "Ada" })));`;
const RESULT = "22 файла Hello, Ada";

const RUSSIAN = { files: "{count, plural, one {# файл} few {# файла} other {# файлов}}" };
const NODE_RESOLVE = import.meta.resolve("@rollup/plugin-node-resolve");

const configOf = (members) => `import istring from "istring/vite";
import { nodeResolve } from "${NODE_RESOLVE}";
export default { ${members} };`;

const APPLICATION = {
  ...LOCALES,
  "locales/ru.json": RUSSIAN,
  "package.json": { private: true, type: "module" },
  "istring.config.js": `export default { dir: "locales", syntax: "icu" };`,
  "src/written.js": programOf("./i18n/index.js"),
  "src/virtual.js": programOf("virtual:istring"),
  "vite.config.js": configOf(`plugins: [istring()], build: {
    outDir: "dist/vite", modulePreload: false, lib: { entry: "src/virtual.js", formats: ["es"], fileName: "main" } }`),
  "rollup.config.js": configOf(
    `plugins: [istring(), nodeResolve()], input: { main: "src/virtual.js" }, output: { dir: "dist/rollup" }`,
  ),
  "rolldown.config.js": configOf(
    `plugins: [istring()], input: { main: "src/virtual.js" }, output: { dir: "dist/rolldown" }`,
  ),
  "webpack.js": `import webpack from "${import.meta.resolve("webpack")}";
    const output = { path: process.cwd() + "/dist/webpack", filename: "main.js", module: true, chunkFilename: "[id].js" };
    webpack({ mode: "production", entry: "./src/written.js", experiments: { outputModule: true }, output },
      (error, stats) => console.error(error ?? stats.toString({ all: false, errors: true, warnings: true })));`,
  "typed.ts": `import istring from "istring/vite";
    import type { Plugin as ForRolldown } from "${resolve("node_modules/rolldown/dist/index.mjs")}";
    import type { Plugin as ForRollup } from "${resolve("node_modules/rollup/dist/rollup.js")}";
    import type { Plugin as ForVite } from "${resolve("node_modules/vite/dist/node/index.js")}";
    import { createI18n } from "virtual:istring";
    export const plugin: ForRolldown & ForRollup & ForVite = istring({ dir: "locales", strict: true });
    const t = await createI18n().load("de");
    t("hi", { name: "Ada" });
    // @ts-expect-error
    t("hi");`,
};

describe.each([
  ["npm", "npm", ["install"]],
  [
    "pnpm",
    tool("pnpm"),
    [
      "add",
      "--config.hoist=false",
      "--config.update-notifier=false",
      "--store-dir",
      join(root, "store"),
    ],
  ],
])("installed by %s", (name, manager, args) => {
  const cwd = join(root, name);

  beforeAll(() => {
    writeFiles(cwd, APPLICATION);
    outputOf(manager, [...args, tarball], { cwd });
    outputOf(join(cwd, "node_modules/.bin/istring"), ["compile", "--out", "src/i18n"], { cwd });
  });

  test("the output runs in Node", () => {
    expect(readdirSync(join(cwd, "node_modules")).includes("make-plural")).toBe(name === "npm");
    expect(outputOf(process.execPath, ["src/written.js"], { cwd })).toBe(RESULT);
  });

  test.each([
    ["vite", tool("vite"), ["build", "--logLevel", "warn"]],
    ["rollup", tool("rollup"), ["-c", "--silent", "--failAfterWarnings"]],
    ["rolldown", tool("rolldown"), ["-c"]],
    ["webpack", process.execPath, ["webpack.js"]],
  ])("%s bundles it with no warning, and with each language apart", (bundler, command, flags) => {
    const { status, stderr } = run(command, flags, { cwd });
    expect({ status, stderr: stderr.trim() }).toEqual({ status: 0, stderr: "" });
    const chunks = contentsOf(cwd, "dist", bundler);
    const russian = Object.values(chunks).filter((code) => code.includes("файла"));
    expect(russian).toEqual([expect.not.stringContaining("Datei")]);

    // Here nothing is installed, so the bundle must be whole.
    const away = writeFiles(join(root, `${name}-${bundler}`), {
      ...chunks,
      "package.json": { type: "module" },
    });
    expect(outputOf(process.execPath, ["main.js"], { cwd: away })).toBe(RESULT);
  });

  test("tsc accepts the plug-in in each bundler's config, and checks calls by its declaration", () => {
    outputOf(tool("rolldown"), ["-c"], { cwd });
    const flags = [
      "--strict",
      "--noEmit",
      "--skipLibCheck",
      "--module",
      "preserve",
      "--target",
      "es2022",
    ];
    expect(run(tool("tsc"), [...flags, "typed.ts", "src/istring-env.d.ts"], { cwd })).toMatchObject(
      { status: 0, stdout: "" },
    );
  });
});
