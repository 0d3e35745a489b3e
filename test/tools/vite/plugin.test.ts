import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import istring from "istring/vite";
import * as rolldown from "rolldown";
import * as rollup from "rollup";
import { createServer } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { applicationOf, DE, EN, LOCALES, MALFORMED, PATIENTLY } from "../../support/application.js";
import { writeFiles } from "../../support/files.js";

const MAIN = { "main.js": `export { createI18n } from "virtual:istring";` };

const inputOf = (root, options, warnings = []) => ({
  input: join(root, "main.js"),
  external: ["istring/compiled"],
  plugins: [istring({ dir: join(root, "locales"), declaration: false, ...options })],
  onwarn: ({ message }) => warnings.push(message),
});

describe.each([
  ["Rollup", rollup.rollup, rollup.watch],
  ["Rolldown", rolldown.rolldown, rolldown.watch],
])("%s", (_, bundle, watch) => {
  const chunksOf = async (...args) => (await (await bundle(inputOf(...args))).generate({})).output;

  test("each locale and namespace is a chunk of its own", async () => {
    const paths = ["de/app", "de/help", "en/app", "en/help"];
    const catalogs = paths.map((path) => [`locales/${path}.json`, { key: `text of ${path}` }]);
    const chunks = await chunksOf(applicationOf({ ...MAIN, ...Object.fromEntries(catalogs) }));
    const texts = chunks.map(({ name, code }) => [name, code.match(/(?<=text of )[\w/]+/g)]);
    expect(Object.fromEntries(texts)).toEqual({
      main: null,
      ...Object.fromEntries(paths.map((path) => [path.replace("/", "."), [path]])),
    });
  });

  test("a malformed translation is one warning, or with strict an error", async () => {
    const root = applicationOf({ ...MAIN, ...LOCALES, "locales/de.json": MALFORMED });
    const place = /locales\/de\.json:3:\d+: "files": syntax error/;
    const warnings = [];
    await chunksOf(root, {}, warnings);
    expect(warnings).toEqual([expect.stringMatching(place)]);
    await expect(chunksOf(root, { strict: true })).rejects.toThrow(place);
  });

  test("a key cannot steer the terminal", async () => {
    const root = applicationOf({ ...MAIN, "locales/en.json": { ...EN, "\x9b2J\u202e": "{" } });
    await expect(chunksOf(root)).rejects.toThrow('"\\u009B2J\\u202E"');
  });

  test("its watcher builds again after a catalog changes, also after an error", async () => {
    const root = applicationOf({ ...MAIN, ...LOCALES });
    const output = { dir: join(root, "dist"), chunkFileNames: "[name].js" };
    const watcher = watch({ ...inputOf(root), output });
    onTestFinished(() => watcher.close());
    let error = "";
    watcher.on("event", (event) => void (error = event.error?.message ?? error));
    const german = () => readFileSync(join(root, "dist/de.js"), "utf8");
    // A watcher does not tell when it is ready, so the files are saved until it has seen them.
    const saving = (files, read) =>
      expect.poll(() => writeFiles(root, files) && read(), { ...PATIENTLY, interval: 250 });
    await expect.poll(german, PATIENTLY).toContain("Hallo");
    await saving({ "locales/en.json": MALFORMED }, () => error).toContain("en.json:3:");
    await saving({ ...LOCALES, "locales/de.json": { ...DE, hi: "Moin" } }, german).toContain(
      "Moin",
    );
  });
});

describe("Vite's server", () => {
  async function serverOf(root, options, adapt = (plugin) => plugin) {
    const server = await createServer({
      root,
      configFile: false,
      logLevel: "silent",
      plugins: [adapt(istring({ dir: "locales", ...options }))],
      server: { middlewareMode: true, ws: false },
    });
    onTestFinished(() => server.close());
    return async () => {
      const { createI18n } = await server.ssrLoadModule("virtual:istring");
      return (await createI18n({ onError() {} }).load("de"))("files", 2);
    };
  }

  test("renders with the catalog as it was last saved", async () => {
    const root = applicationOf(LOCALES);
    const render = await serverOf(root, { strict: false });
    expect(await render()).toBe("2 Dateien");
    expect(existsSync(join(root, "istring-env.d.ts"))).toBe(true);
    writeFiles(root, { "locales/de.json": MALFORMED });
    await expect.poll(render, PATIENTLY).toBe("2 files");
  });

  test("does so too through the interface of Vite 4 and 5, which have no environments", async () => {
    const root = applicationOf(LOCALES);
    const sent = [];
    const render = await serverOf(root, {}, (plugin) => ({
      ...plugin,
      configureServer: ({ watcher, moduleGraph }) =>
        plugin.configureServer({ watcher, moduleGraph, ws: { send: (event) => sent.push(event) } }),
    }));
    expect(await render()).toBe("2 Dateien");
    writeFiles(root, { "locales/de.json": { ...DE, files: "Akten" } });
    await expect.poll(render, PATIENTLY).toBe("Akten");
    expect(sent).toContainEqual({ type: "full-reload" });
  });

  test("does not overwrite a declaration of the user's", async () => {
    const root = applicationOf({ ...LOCALES, "src/istring-env.d.ts": "// mine" });
    await expect((await serverOf(root))()).rejects.toThrow("was not written by istring");
    expect(readdirSync(join(root, "src"))).toEqual(["istring-env.d.ts"]);
    expect(readFileSync(join(root, "src/istring-env.d.ts"), "utf8")).toBe("// mine");
  });
});
