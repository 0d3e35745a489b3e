import fs from "node:fs";
import { createServer } from "node:http";
import { createRequire, syncBuiltinESMExports } from "node:module";
import nodeFetch from "node-fetch";
import sirv from "sirv";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ilib } from "../../src/ilib/index.js";
import { FileLoader } from "../../src/node/index.js";
import {
  FetchLoader,
  MemoryLoader,
  pluralCategory,
  ResBundle,
  setDefaults,
} from "../../src/node/main.js";
import { failure } from "../support/errors.js";
import { directoryOf } from "../support/files.js";

const yes = async (options) =>
  (await ResBundle.create({ locale: "de", ...options })).getStringJS("Yes");

async function serve(handle) {
  const server = createServer(handle);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** Spies on functions of `node:fs`, also for modules that import them by name. */
function spyOnFs(...names) {
  const spies = names.map((name) => vi.spyOn(fs, name));
  syncBuiltinESMExports();
  onTestFinished(() => {
    vi.restoreAllMocks();
    syncBuiltinESMExports();
  });
  return spies;
}

test("sirv serves files with the signs that it does not decode in their names", async () => {
  const paths = ["sr@latin.json", "a+b,c=d&e$.json", "é f.json"];
  const url = await serve(
    sirv(directoryOf(Object.fromEntries(paths.map((path) => [path, { path }])))),
  );
  expect(await new FetchLoader(url).loadFiles(paths)).toEqual(paths.map((path) => ({ path })));
});

describe.each([
  ["fetch", undefined],
  ["node-fetch", nodeFetch],
])("with %s", (_, fetch) => {
  test.each([
    ["a listed file", ["./de.json"]],
    ["the manifest", true],
  ])("a login page in place of %s is a failure, and is retried", async (_, manifest) => {
    let isSignedIn = false;
    const files = { "/de.json": { Yes: "Ja" }, "/ilibmanifest.json": { files: ["/de.json"] } };
    const url = await serve((request, response) => {
      if (request.url === "/login") {
        response.setHeader("content-type", "text/html").end("<p>Sign in");
      } else if (isSignedIn) response.end(JSON.stringify(files[request.url]));
      else response.writeHead(302, { location: "/login" }).end();
    });
    const loader = new FetchLoader(url, { manifest, fetch });
    await expect(yes({ loader })).rejects.toEqual(failure("LOAD_FAILED", "HTML page"));
    isSignedIn = true;
    expect(await yes({ loader })).toBe("Ja");
  });

  test("a missing file is missing", async () => {
    const url = await serve((_, response) => response.writeHead(404).end("none"));
    expect(await yes({ loader: new FetchLoader(url, { fetch }) })).toBe("Yes");
  });
});

test.each([
  ["never answers", () => new Promise(() => {})],
  ["never ends its body", async () => new Response(new ReadableStream())],
])("the timeout holds for a fetch that drops the signal and %s", async (_, fetch) => {
  const loader = new FetchLoader("/", { manifest: ["de.json"], timeout: 20, fetch });
  await expect(yes({ loader })).rejects.toEqual(failure("LOAD_FAILED", "timed out after 20 ms"));
});

test("bundles for unknown tags do not push out the real ones", async () => {
  const files = { "de.json": { Yes: "Ja" }, "ja-JP.json": { Yes: "はい" } };
  const loader = { loadFiles: async (paths) => paths.map((path) => files[path]) };
  const real = ["de-DE", "ja", "en-AU"];
  for (const locale of real) await yes({ locale, loader });
  for (let index = 0; index < 1000; index++) {
    await yes({ locale: `${index % 2 ? "qaa" : "de"}-${String(index).padStart(3, "0")}`, loader });
  }
  expect(real.map((locale) => new ResBundle({ locale, loader }).getStringJS("Yes"))).toEqual([
    "Ja",
    "はい",
    "Yes",
  ]);
});

test("a warm bundle makes no blocking call to the file system", async () => {
  setDefaults({ loader: new FileLoader(directoryOf({ "de-DE.json": { Yes: "Ja" } })) });
  const spies = spyOnFs("statSync", "readdirSync", "readFileSync", "existsSync");
  const calls = () => spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
  await yes({ locale: "de-AT" });
  const cold = calls();
  expect([cold > 0, await yes({ locale: "de-AT" }), calls() - cold]).toEqual([true, "Ja", 0]);
});

describe("loadParams that change between calls", () => {
  const loaderOf = (tenantOf) => ({
    loadFiles: async (paths, _sync, params) =>
      paths.map((path) => (path === "de-DE.json" ? { Yes: tenantOf(params) } : undefined)),
  });

  test.each([
    ["a member", { id: "a" }, (params) => params],
    ["a nested object", { tenant: { id: "a" } }, (params) => params.tenant],
    ["an array's item", { list: [{ id: "a" }] }, (params) => params.list[0]],
    [
      "an instance",
      new (class {
        id = "a";
      })(),
      (params) => params,
    ],
  ])("in %s give each call its own file", async (_, loadParams, holderOf) => {
    const loader = loaderOf((params) => holderOf(params).id);
    const first = await yes({ loader, loadParams });
    holderOf(loadParams).id = "b";
    expect([first, await yes({ loader, loadParams })]).toEqual(["a", "b"]);
  });

  test("in a Map do too", async () => {
    const loadParams = { headers: new Map([["id", "a"]]) };
    const loader = loaderOf(({ headers }) => headers.get("id"));
    const first = await yes({ loader, loadParams });
    loadParams.headers.set("id", "b");
    expect([first, await yes({ loader, loadParams })]).toEqual(["a", "b"]);
  });

  test("do not reach a call that is under way", async () => {
    const loader = loaderOf(({ tenant }) => tenant.id);
    const loadParams = { tenant: { id: "a" } };
    loadParams.self = loadParams;
    const first = yes({ loader, loadParams });
    loadParams.tenant.id = "b";
    expect(await Promise.all([first, yes({ loader, loadParams })])).toEqual(["a", "b"]);
  });
});

describe("a bundle with its own loader", () => {
  const loader = new MemoryLoader({ "de.json": { Yes: "Ja" } });

  test("does not ask a default loader that would have to fetch", async () => {
    const loadFiles = vi.fn(() => Promise.reject(new Error("offline")));
    setDefaults({ loader: { loadFiles } });
    expect([
      new ResBundle({ locale: "de", loader }).getStringJS("Yes"),
      await yes({ loader }),
    ]).toEqual(["Ja", "Ja"]);
    expect(loadFiles).not.toHaveBeenCalled();
  });

  test("takes the plural rules that the default one has at hand, and survives bad ones", async () => {
    const rules = { "de/plurals.json": { two: "n = 2" }, "en/plurals.json": { one: "bad" } };
    setDefaults({ loader: new MemoryLoader(rules) });
    expect([await yes({ loader }), pluralCategory(2, "de")]).toEqual(["Ja", "two"]);
  });
});

test.each(["EMFILE", "EACCES"])(
  "%s while listing a folder is a failure, and is retried",
  async (code) => {
    const loader = new FileLoader(directoryOf({ "DE.json": { Yes: "Ja" } }));
    const [readdir] = spyOnFs("readdirSync");
    readdir.mockImplementation(() => {
      throw Object.assign(new Error(code), { code });
    });
    await expect(yes({ loader })).rejects.toEqual(failure("LOAD_FAILED", code));
    expect(() => loader.listAvailableFiles()).toThrow(failure("LOAD_FAILED", code));
    readdir.mockRestore();
    syncBuiltinESMExports();
    expect(await yes({ loader })).toBe("Ja");
  },
);

test("an extension is found in any letter case", async () => {
  const loader = new FileLoader(directoryOf({ "de.JSON": { Yes: "Ja" } }));
  const fetch = async (url) => Response.json({ Yes: url });
  expect(Object.values(loader.listAvailableFiles())).toEqual([["de.JSON"]]);
  expect(await yes({ loader })).toBe("Ja");
  expect(await yes({ loader: new FetchLoader("/", { manifest: ["de.JSON"], fetch }) })).toBe(
    "/de.JSON",
  );
});

test("added paths are merged over a bundle's own files, as in ilib", () => {
  const require = createRequire(import.meta.url);
  const directory = (name, own) =>
    directoryOf({ "de/strings.json": { shared: name, [own]: name, menu: { [own]: name } } });
  const [basePath, first, second] = ["base", "first", "second"].map((name) =>
    directory(name, `${name}Only`),
  );
  const sides = [
    [ilib, ResBundle],
    [require("ilib"), require("ilib/lib/ResBundle.js")],
  ];
  const [ours, theirs] = sides.map(([namespace, Bundle]) => {
    const read = () => {
      // ilib needs telling that its files have changed.
      if (namespace !== ilib) {
        namespace.clearCache();
        delete namespace.data.strings_de;
      }
      return new Bundle({ locale: "de", basePath }).getResObj();
    };
    const loader = namespace.getLoader();
    const results = [read()];
    for (const change of [
      () => loader.addPath([first, second]),
      () => loader.removePath(first),
      () => loader.removePath([second]),
    ]) {
      change();
      results.push(read());
    }
    return results;
  });
  expect(theirs.map(({ shared }) => shared)).toEqual(["base", "first", "second", "base"]);
  expect(ours).toEqual(theirs);
});
