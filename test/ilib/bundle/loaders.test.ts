import { createRequire } from "node:module";
import { expect, test, vi } from "vitest";
import ilib from "../../../src/ilib/index.js";
import { IString, ResBundle, setDefaults } from "../../../src/node/main.js";
import { failure } from "../../support/errors.js";
import { directoryOf } from "../../support/files.js";

const require = createRequire(import.meta.url);

/** Has the signatures of Enact's loader, whose `isAvailable` throws before the first load. */
class RootedLoader {
  isAvailable(root, path) {
    return path in this.manifests[root];
  }

  loadFiles(paths, sync, params, callback, root) {
    this.manifests = {
      resources: { "ko/strings.json": { key: "앱" } },
      "/theme": { "ko/strings.json": { key: "테마" } },
      lib: { "ko/strings.json": { key: "부품" } },
    };
    const directory = root ?? params?.root ?? "resources";
    const files = paths.map((path) =>
      this.isAvailable(directory, path) ? this.manifests[directory][path] : null,
    );
    if (sync) callback(files);
    else setTimeout(callback, 0, files);
  }
}

test.each([
  ["at once", (options) => new ResBundle(options)],
  ["later", (options) => ResBundle.create(options)],
])("a loader that takes a root serves each root's files, %s", async (_, make) => {
  ilib.setLoaderCallback(new RootedLoader());
  const places = [{}, { basePath: "/theme" }, { basePath: "lib" }, { loadParams: { root: "lib" } }];
  const messages = [];
  for (const place of places) {
    messages.push((await make({ locale: "ko-KR", ...place })).getStringJS("key"));
  }
  expect(messages).toEqual(["앱", "테마", "부품", "부품"]);
});

test("ilib's own loader serves a directory that has no manifest", () => {
  const loader = require("ilib").getLoader();
  const basePath = directoryOf({ "de/strings.json": { key: "Wert" } });
  expect(new ResBundle({ locale: "de", loader, basePath }).getStringJS("key")).toBe("Wert");
});

test.each(["isAvailable", "loadFiles"])("what %s throws is LOAD_FAILED", async (method) => {
  for (const cause of [new TypeError("broken"), "broken"]) {
    const fail = () => {
      throw cause;
    };
    setDefaults({ loader: { loadFiles: () => [], [method]: fail } });
    const error = failure("LOAD_FAILED", "broken", { cause });
    expect(() => new ResBundle({ locale: "de" })).toThrow(error);
    expect(() => IString.loadPlurals(true, "de")).toThrow(error);
    expect(() => ilib.loadData({ sync: true, callback: vi.fn() })).toThrow(error);
    await expect(ResBundle.create({ locale: "de" })).rejects.toEqual(error);
  }
});

test("loadParams that keep coming back load twice at most, among any number of others", () => {
  const loads = new Map();
  const loader = {
    loadFiles(paths, sync, { tenant }) {
      if (paths.includes("de.json")) loads.set(tenant, (loads.get(tenant) ?? 0) + 1);
      return paths.map((path) => (path === "de.json" ? { key: `${tenant}` } : undefined));
    },
  };
  for (let request = 0; request < 200; request++) {
    const tenant = request % 40;
    const bundle = new ResBundle({ locale: "de", loader, loadParams: { tenant } });
    expect(bundle.getStringJS("key")).toBe(`${tenant}`);
  }
  expect(Math.max(...loads.values())).toBeLessThanOrEqual(2);
});
