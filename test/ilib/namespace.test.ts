import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import defaultExport, { ilib } from "../../src/ilib/index.js";
import { IString, Locale, MemoryLoader, pluralCategory, ResBundle } from "../../src/index.js";
import { failure } from "../support/errors.js";
import { evaluate } from "../support/processes.js";

const require = createRequire(import.meta.url);
const real = Object.assign(
  {},
  ...["JSUtils", "MathUtils", "SearchUtils", "Utils"].map((name) => require(`ilib/lib/${name}.js`)),
);

const loadData = (params) =>
  new Promise((callback, onError) =>
    ilib.loadData({ name: "info.json", ...params, callback, onError }),
  );

afterEach(() => {
  ilib.clearCache();
  ilib.clearPseudoLocales();
  for (const key of Object.keys(ilib.data)) delete ilib.data[key];
});

describe("agrees with the ilib package", () => {
  const integer = fc.integer({ min: -50, max: 50 });
  const sorted = fc.uniqueArray(integer).map((items) => items.sort((a, b) => a - b));
  const leaves = fc.record(
    { a: integer, list: fc.array(integer, { maxLength: 2 }) },
    { requiredKeys: [], noNullPrototype: true },
  );
  const data = fc.record(
    { a: fc.string(), list: fc.array(integer), inner: leaves },
    { requiredKeys: [], noNullPrototype: true },
  );

  test.each([
    ["mod", [integer, fc.nat(9)]],
    ["amod", [integer, fc.nat(9)]],
    ["signum", [fc.oneof(integer, integer.map(String), fc.constant(undefined))]],
    ["bsearch", [fc.option(integer, { nil: undefined }), sorted]],
    ["indexOf", [sorted, fc.integer({ min: 1, max: 50 })]],
    ["isEmpty", [fc.constantFrom({}, { a: undefined }, { a: 0 }, undefined)]],
    ["merge", [data, data, fc.boolean()]],
    ["mapString", [fc.string(), fc.constantFrom([..."٠١٢٣٤٥٦٧٨٩"], { a: "b" }, undefined)]],
    ["toHexString", [fc.string({ unit: "binary" }), fc.nat(10)]],
    [
      "getLocFiles",
      [
        fc.constantFrom("en", "en-US", "zh-Hant", "zh-Hant-TW", "es-419"),
        fc.constantFrom("a.json", undefined),
      ],
    ],
  ])("in %s", (name, args) => {
    const unsigned = (value) => (value === 0 ? 0 : value);
    fc.assert(
      fc.property(
        ...args,
        (...values) => void expect(ilib[name](...values)).toEqual(unsigned(real[name](...values))),
      ),
    );
  });
});

test.each([
  [new Locale(undefined, "US", undefined, "Latn"), ["und/US"]],
  [new Locale(undefined, "US", "posix"), ["und/US", "und/US/posix"]],
  ["en-US-posix", ["en", "und/US", "en/US", "und/US/posix", "en/US/posix"]],
  [
    "en-Latn-US-posix",
    [
      "en",
      "und/US",
      "en/Latn",
      "en/US",
      "und/US/posix",
      "en/Latn/US",
      "en/US/posix",
      "en/Latn/US/posix",
    ],
  ],
])("getLocFiles(%s) is in the documented order", (locale, directories) => {
  expect(ilib.getLocFiles(locale, "a.json")).toEqual([
    "a.json",
    ...directories.map((directory) => `${directory}/a.json`),
  ]);
});

test("mergeLocData merges what ilib.data has, and a bundle reads it too", () => {
  Object.assign(ilib.data, {
    info: { a: "root", list: [1] },
    info_de: { a: "de", list: [2] },
    info_de_CH: { b: "CH" },
  });
  expect(ilib.mergeLocData("info", "de-CH")).toEqual({ a: "de", list: [1, 2], b: "CH" });
  expect(ilib.mergeLocData("info", new Locale("de"), true)).toEqual({ a: "de", list: [2] });
  expect([
    ilib.mergeLocData("info", "de-CH", false, true),
    ilib.mergeLocData("info", "fr"),
  ]).toEqual([{ b: "CH" }, undefined]);
  expect(new ResBundle({ name: "info", locale: "de-CH" }).getStringJS(["a", "b"])).toEqual([
    "de",
    "CH",
  ]);
});

describe("loadData", () => {
  const FILES = {
    "info.json": { a: "root", list: [1] },
    "de/info.json": { a: "de", list: [2] },
    "de/page.html": "<p>",
  };

  test.each([
    [{ locale: "de-AT" }, { a: "de", list: [1, 2] }],
    [
      { locale: "de", replace: true, sync: true },
      { a: "de", list: [2] },
    ],
    [
      { locale: "de", loadParams: { returnOne: true } },
      { a: "de", list: [2] },
    ],
    [
      { locale: "de", nonlocale: true },
      { a: "root", list: [1] },
    ],
    [{ locale: "de", name: "page.html" }, "<p>"],
    [{ name: "none.json" }, undefined],
  ])("with %j", async (params, expected) => {
    ilib.setLoaderCallback(new MemoryLoader(FILES));
    expect(await loadData(params)).toEqual(expected);
  });

  test("prefers assembled data, keeps what it loads, and loads again after clearCache", async () => {
    const loadFiles = vi.fn((paths, _sync, _params, callback) =>
      callback(paths.map((path) => FILES[path])),
    );
    expect(ilib.setLoaderCallback(loadFiles)).toBe(true);
    ilib.data.info = { b: "assembled" };
    for (let repeat = 0; repeat < 2; repeat++) {
      expect(await loadData({ locale: "de" })).toEqual({ a: "de", b: "assembled", list: [2] });
    }
    expect([loadFiles.mock.calls.length, Object.keys(ilib.data)]).toEqual([1, ["info", "info_de"]]);
    ilib.clearCache();
    expect(Object.keys(ilib.data)).toEqual(["info"]);
    await loadData({ locale: "de" });
    expect(loadFiles).toHaveBeenCalledTimes(2);
  });

  test("reports failures", async () => {
    ilib.setLoaderCallback(() => Promise.reject(new Error("offline")));
    await expect(loadData({})).rejects.toEqual(failure("LOAD_FAILED", "offline"));
    await expect(loadData({ name: "../x.json" })).rejects.toEqual(
      failure("INVALID_ARGUMENT", "../x.json"),
    );
    expect(() => ilib.loadData({})).toThrow(failure("INVALID_ARGUMENT", "callback"));
  });
});

test("a loader written in ilib's prototype style is installed, and other things are not", () => {
  function OldLoader() {}
  OldLoader.prototype = new ilib.Loader();
  OldLoader.prototype.loadFiles = (paths) => paths.map(() => ({ two: "n = 2" }));
  const loader = new OldLoader();
  expect([loader, {}, null, "x"].map(ilib.setLoaderCallback)).toEqual([true, false, false, false]);
  ilib.String.loadPlurals(true, "en");
  expect([ilib.getLoader(), pluralCategory(2, "en")]).toEqual([loader, "two"]);
  ilib.clearCache();
  expect([pluralCategory(2, "en"), ilib.setLoaderCallback(undefined)]).toEqual(["other", true]);
});

test("locale, time zone and pseudo-locales are the library's defaults", () => {
  ilib.setLocale("eu_ES");
  ilib.setTimeZone("Asia/Seoul");
  ilib.setAsPseudoLocale("eu-ES");
  expect([ilib.getLocale(), new IString().getLocale(), ilib.getTimeZone()]).toEqual([
    "eu-ES",
    "eu-ES",
    "Asia/Seoul",
  ]);
  expect(new ResBundle().getStringJS("a")).toMatch(/^\[.\]$/);
  ilib.clearPseudoLocales();
  expect(new ResBundle().getStringJS("a")).toBe("a");
});

test("under Node it starts from the environment and the package's data", () => {
  const code = `import ilib from "istring/ilib";
    ilib.loadData({ name: "plurals.json", callback: (rules) => console.log(JSON.stringify([ilib.getLocale(), ilib.getTimeZone(), rules])) })`;
  expect(evaluate(code, { env: { LC_ALL: "de_AT.UTF-8", TZ: "Europe/Vienna" } })).toEqual([
    "de-AT",
    "Europe/Vienna",
    { one: "i = 1 and v = 0" },
  ]);
});

test("copies are as deep as they say, and pollute nothing", () => {
  const source = JSON.parse(
    '{ "list": [{ "a": 1 }], "none": null, "__proto__": { "polluted": true } }',
  );
  const [deep, shallow] = [ilib.deepCopy(source, { kept: 1 }), {}];
  ilib.shallowCopy(source, shallow);
  expect(deep).toEqual({ kept: 1, list: [{ a: 1 }], none: null });
  expect([deep.list[0] === source.list[0], shallow.list === source.list]).toEqual([false, true]);
  expect([deep, shallow, ilib.merge({}, source), {}].map(({ polluted }) => polluted)).toEqual(
    Array(4).fill(undefined),
  );
});

test("bind, bsearch and bisectionSearch", () => {
  const scope = {
    base: 1,
    add(a, b) {
      return this.base + a + b;
    },
  };
  expect([
    ilib.bind(scope, scope.add, 10)(100),
    ilib.bind(scope, "add")(1, 1),
    ilib.bind(undefined, scope.add),
  ]).toEqual([111, 3, undefined]);
  expect(ilib.bsearch("b", ["a", "c"], (item, target) => item.localeCompare(target))).toBe(1);
  expect(ilib.bisectionSearch(2, 0, 2, 0, (x) => x * x)).toBeCloseTo(Math.SQRT2, 12);
  expect([
    ilib.bisectionSearch(-3e6, 0, 4e6, 0, (x) => -x),
    ilib.bisectionSearch(1, 0, 2, 0),
  ]).toEqual([3e6, NaN]);
});

test("the rest of the namespace", () => {
  expect([defaultExport, ilib.String, ilib.getVersion()]).toEqual([
    ilib,
    IString,
    JSON.parse(readFileSync("package.json", "utf8")).version,
  ]);
});
