import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { formatMessage } from "../../../src/messages/icu/index.js";
import { FileLoader } from "../../../src/node/index.js";
import {
  formatChoice,
  IString,
  MemoryLoader,
  ResBundle,
  setDefaults,
} from "../../../src/node/main.js";
import { failure } from "../../support/errors.js";
import { directoryOf, ENCODINGS } from "../../support/files.js";
import { evaluate } from "../../support/processes.js";

const bundleOf = (files, locale, options) =>
  new ResBundle({ locale, loader: new MemoryLoader(files), ...options });

/** Which of these files a locale's message comes from. */
const winner = (paths, locale) =>
  bundleOf(Object.fromEntries(paths.map((path) => [path, { key: path }])), locale).getStringJS(
    undefined,
    "key",
  );

describe("beside ilib, on the same files", () => {
  const IlibBundle = createRequire(import.meta.url)("ilib/lib/ResBundle.js");
  const FILES = {
    "strings.json": { root: "root", shared: "root" },
    "de/strings.json": {
      shared: "de",
      "Hello, world": "Hallo, Welt",
      "a < b": "<b>\"a\" & 'b'</b>",
      empty: "",
      Street: "Straße",
    },
    "und/CH/strings.json": { shared: "CH", region: "CH" },
    "de/CH/strings.json": { Street: "Strasse" },
    "de/CH/govt/strings.json": { Street: "Kantonsstrasse" },
    "de/errors.json": { shared: "Fehler" },
  };
  const SOURCES = [
    "Hello, world",
    "Hello,\n  world",
    "a &lt; b",
    "a < b",
    "Street",
    "untranslated",
    "",
    undefined,
  ];
  const KEYS = [undefined, "root", "shared", "region", "empty", "unknown"];

  test.each([
    { locale: "de" },
    { locale: "de-CH" },
    { locale: "fr-CH", missing: "empty" },
    { locale: "de-AT", type: "html" },
    { locale: "de-CH-govt", type: "js" },
    { locale: "de-DE", name: "errors", type: "xml" },
  ])("with %j", (options) => {
    const basePath = directoryOf(FILES);
    const [ours, theirs] = [ResBundle, IlibBundle].map(
      (Bundle) => new Bundle({ ...options, basePath, keepEmpty: true }),
    );
    const describeAll = (bundle) => [
      [bundle.getName(), bundle.getType(), bundle.getLocale().getSpec(), bundle.getResObj()],
      bundle.getStringJS(["Street", 5, null, "untranslated", true, undefined]),
      ...SOURCES.flatMap((source) =>
        KEYS.map((key) => [
          source,
          key,
          bundle.getStringJS(source, key),
          bundle.containsKey(source, key),
        ]),
      ),
      ...["none", "default", "html", "xml", "js", "attribute"].map(
        (mode) => `${bundle.getString("a < b", undefined, mode)}`,
      ),
    ];
    expect(theirs.containsKey(undefined, "shared")).toBe(true);
    expect(describeAll(ours)).toEqual(describeAll(theirs));
  });
});

test.each([
  ["de-CH", ["strings.json", "de.json", "de-CH.json"], "de-CH.json"],
  ["de_CH", ["de/strings.json", "de_CH.json"], "de_CH.json"],
  ["de-CH", ["de.json", "de-CH/strings.json"], "de-CH/strings.json"],
  ["de-AT", ["strings.json", "de.json", "de-CH.json"], "de.json"],
  [
    "de-CH-1996-u-co-phonebk",
    ["de/CH/strings.json", "de/CH/1996/strings.json"],
    "de/CH/1996/strings.json",
  ],
  ["fr", ["de.json"], undefined],
  ["fr", ["de.json", "en.json"], "en.json"],
  ["zh-TW", ["zh.json", "zh-Hant.json"], "zh-Hant.json"],
  ["zh-HK", ["zh/strings.json", "zh/Hant/strings.json"], "zh/Hant/strings.json"],
  ["zh-HK", ["zh.json", "zh-CN.json", "zh-TW.json"], "zh-TW.json"],
  ["zh-TW", ["zh.json", "zh-HK.json"], "zh-HK.json"],
  ["zh-Hant", ["zh.json", "zh_TW.json"], "zh_TW.json"],
  ["zh-Hant-TW", ["zh-Hant.json", "zh-TW.json"], "zh-TW.json"],
  ["zh-TW", ["zh.json", "en.json"], "zh.json"],
  ["zh-Hans-TW", ["zh.json", "zh-TW.json"], "zh.json"],
  ["zh-CN", ["zh-Hans.json", "zh-Hant.json"], "zh-Hans.json"],
  ["zh", ["zh-CN.json", "zh-TW.json"], "zh-CN.json"],
  ["sr-ME", ["sr.json", "sr-Latn.json"], "sr-Latn.json"],
  ["sr-Latn-RS", ["sr-RS.json", "sr-Latn.json"], "sr-Latn.json"],
  ["es-MX", ["es.json", "es-419.json"], "es-419.json"],
  ["es-ES", ["es.json", "es-419.json"], "es.json"],
  ["nb-NO", ["no.json"], "no.json"],
  ["ja", ["ja-JP.json", "en.json"], "ja-JP.json"],
  ["de-AT", ["de-CH.json", "de-DE.json"], "de-DE.json"],
  ["de", ["de/CH/strings.json"], "de/CH/strings.json"],
  ["pt", ["pt-PT.json", "pt_BR.json"], "pt_BR.json"],
  ["pt-AO", ["pt-PT.json", "pt_BR.json"], "pt-PT.json"],
  ["es", ["es-419.json"], "es-419.json"],
  ["sr-Latn", ["sr-RS.json"], undefined],
  ["no", ["nb.json"], "nb.json"],
  ["no", ["nb_NO.json"], "nb_NO.json"],
  ["fil", ["tl.json"], "tl.json"],
  ["tl-PH", ["fil-PH.json"], "fil-PH.json"],
  ["en", ["en-US.json"], "en-US.json"],
  ["en-US", ["en-GB.json"], undefined],
  ["en-AU", ["strings.json", "en-US.json"], "strings.json"],
  ["en-XA", ["en.json", "en-XA.json"], "en-XA.json"],
  ["zxx-XX", ["zxx/strings.json"], "zxx/strings.json"],
])("%s, among %j, reads %s", (locale, paths, expected) =>
  expect(winner(paths, locale)).toBe(expected),
);

test("a gap in a Traditional catalog is filled from the source, never from Simplified", () => {
  const bundle = bundleOf(
    { "zh.json": { Open: "打开", Save: "保存" }, "zh-Hant.json": { Open: "開啟" } },
    "zh-TW",
  );
  expect(bundle.getStringJS(["Open", "Save"])).toEqual(["開啟", "Save"]);
});

test("but in ilib's nested folders, a script's folder holds only what differs from the one above", () => {
  const files = {
    "strings.json": { High: "high" },
    "zh/strings.json": { Open: "打开", High: "高" },
    "zh/Hant/TW/strings.json": { Open: "開啟" },
  };
  expect(bundleOf(files, "zh-TW").getStringJS(["Open", "High"])).toEqual(["開啟", "高"]);
});

test("finds nested messages by dotted key, merged across files", () => {
  const bundle = bundleOf(
    {
      "de.json": {
        menu: { open: "Öffnen", "a.b": { c: "tief" }, quit: "Ende" },
        "menu.open": "flach",
        days: ["Mo", "Di"],
        "Done.": "Fertig.",
        count: 5,
      },
      "de-CH.json": { menu: { quit: "Schluss", open: null }, days: ["Mä"] },
    },
    "de-CH",
  );
  const keys = [
    "menu.open",
    "menu.a.b.c",
    "menu.quit",
    "days.0",
    "Done.",
    "count",
    "menu",
    "days.length",
  ];
  expect(keys.map((key) => bundle.getStringJS(undefined, key))).toEqual([
    "flach",
    "tief",
    "Schluss",
    "Mä",
    "Fertig.",
    "5",
    undefined,
    undefined,
  ]);
  expect(bundle.getResObj()).toMatchObject({
    menu: { "a.b": { c: "tief" }, quit: "Schluss" },
    days: ["Mä"],
  });
});

describe("a message in the source language follows that language's plural rules", () => {
  const FILES = "one#{n} file|#{n} files";

  test.each([
    ["the call", {}, FILES],
    ["the root catalog", { "strings.json": { files: FILES } }, "files"],
    ["the source language's catalog", { "en.json": { files: FILES } }, "files"],
  ])("from %s", (_, files, source) => {
    const message = bundleOf(files, "ru").getString(source);
    const copies = [message, message.trim(), new IString(message)];
    expect(copies.map((copy) => copy.formatChoice(21, { n: 21 }))).toEqual(
      Array(3).fill("21 files"),
    );
    expect([formatChoice(message, 21, { n: 21 }), message.getLocale()]).toEqual(["21 files", "ru"]);
  });

  test("in ICU syntax, with the bundle's numbers", () => {
    const message = bundleOf({}, "ru").getString("{n, plural, one {# file} other {# files}}");
    expect(formatMessage(message, { n: 10021 })).toBe("10\u00a0021 files");
  });

  test("whichever language that is, while a translated one follows its own", () => {
    const bundle = bundleOf({ "ru.json": { translated: FILES } }, "ru", { sourceLocale: "fr" });
    expect([
      bundle.getString(FILES).formatChoice(0, { n: 0 }),
      bundle.getString("translated").formatChoice(21, { n: 21 }),
    ]).toEqual(["0 file", "21 file"]);
  });
});

test("keys of Object.prototype are ordinary keys", () => {
  const basePath = directoryOf({
    "de.json":
      '{ "__proto__": { "polluted": "ja" }, "constructor": { "prototype": { "polluted": "ja" } } }',
  });
  const bundle = new ResBundle({ locale: "de", basePath });
  expect(Object.keys(bundle.getResObj())).toEqual(["__proto__", "constructor"]);
  expect([
    {}.polluted,
    bundle.getResObj().polluted,
    bundle.getStringJS("__proto__.polluted"),
  ]).toEqual([undefined, undefined, "ja"]);
  for (const key of ["toString", "polluted", "constructor.name", "__proto__"]) {
    expect([
      bundle.containsKey(key),
      bundle.containsKey(undefined, key),
      bundle.getStringJS(key),
    ]).toEqual([false, false, key]);
  }
});

describe.each(Object.entries(ENCODINGS))("catalogs saved in %s with CRLF", (_, encode) => {
  test.each([
    "pt/BR/strings.json",
    "pt/br/strings.json",
    "pt_BR/strings.json",
    "pt-br/strings.json",
    "PT_br.json",
  ])("as %s", async (path) => {
    const loader = new FileLoader(
      directoryOf({ [path]: encode('{\r\n  "Bus": "Ônibus"\r\n}\r\n') }),
    );
    expect((await ResBundle.create({ locale: "pt-BR", loader })).getStringJS("Bus")).toBe("Ônibus");
  });
});

test("a folder under a withdrawn code is found", () => {
  expect(
    new ResBundle({
      locale: "iw",
      basePath: directoryOf({ "iw/strings.json": { Yes: "כן" } }),
    }).getStringJS("Yes"),
  ).toBe("כן");
});

test("no locale, name or base path leads out of the loader's root", () => {
  const loadFiles = vi.fn((paths) => paths.map(() => undefined));
  for (const options of [
    { name: "../secret" },
    { name: "/etc/x" },
    { name: "a\\..\\b" },
    { basePath: "a/../.." },
    { basePath: "/etc" },
  ]) {
    expect(() => new ResBundle({ ...options, loader: { loadFiles } })).toThrow(
      failure("INVALID_ARGUMENT", "inside the loader's root"),
    );
  }
  expect(() => new ResBundle({ locale: "../../etc", loader: { loadFiles } })).toThrow(
    failure("INVALID_LOCALE", "../../etc"),
  );
  expect(loadFiles).not.toHaveBeenCalled();
});

test("basePath is inside the default loader, unless it cannot be", () => {
  setDefaults({ loader: new MemoryLoader({ "app/de.json": { a: "inside" } }) });
  const outside = directoryOf({ "de.json": { a: "outside" } });
  expect(
    ["./app/", outside].map((basePath) =>
      new ResBundle({ locale: "de", basePath }).getStringJS("a"),
    ),
  ).toEqual(["inside", "outside"]);
});

test("told nothing, it reads ./resources, as ilib does", () => {
  const entry = pathToFileURL(join(process.cwd(), "dist/esm/index.node.js"));
  const code = `import { ResBundle } from "${entry}"; console.log(JSON.stringify(new ResBundle({ locale: "de" }).getString("a")))`;
  expect(evaluate(code, { cwd: directoryOf({ "resources/de/strings.json": { a: "b" } }) })).toBe(
    "b",
  );
});

test("1,000 concurrent calls load each file once, and locales stay apart", async () => {
  const files = { "de.json": { key: "one#eins|#viele" }, "ru.json": { key: "one#один|#много" } };
  const loadFiles = vi.fn(async (paths) => paths.map((path) => files[path]));
  setDefaults({ loader: { loadFiles } });
  const bundles = await Promise.all(
    Array.from({ length: 2000 }, (_, index) =>
      ResBundle.create({ locale: index % 2 ? "ru" : "de" }),
    ),
  );
  const requested = loadFiles.mock.calls.flatMap(([paths]) => paths);
  expect(requested).toEqual([...new Set(requested)]);
  expect(requested).toEqual(expect.arrayContaining(["de.json", "ru.json"]));

  bundles[0].getResObj().key = "changed";
  bundles[0].getString("key").setLocale("ru");
  expect(
    bundles.every(
      (bundle, index) =>
        bundle.getString("key").formatChoice(21) === (index % 2 ? "один" : "viele"),
    ),
  ).toBe(true);
});

test("it reports through callbacks, passes loadParams on, and applies plural overrides", async () => {
  const loader = new MemoryLoader({
    "de.json": { key: "two#zwei|#viele" },
    "de/plurals.json": { two: "n = 2" },
  });
  const loads = vi.spyOn(loader, "loadFiles");
  setDefaults({ loader });
  const loadParams = { tenant: 1 };
  const bundle = await new Promise(
    (onLoad) => new ResBundle({ locale: "de", sync: false, loadParams, onLoad }),
  );
  expect(bundle.getString("key").formatChoice(2)).toBe("zwei");
  expect(
    loads.mock.calls.every(([, sync, params]) => sync === false && params === loadParams),
  ).toBe(true);
});

test.each([
  ["an array", [], "found an array"],
  [
    "nested too deep",
    JSON.parse('{"a":'.repeat(101) + "1" + "}".repeat(101)),
    "nested over 100 deep",
  ],
])("a catalog that is %s is an error", async (_, content, message) => {
  const options = { locale: "de", loader: new MemoryLoader({ "de.json": content }) };
  const error = failure("INVALID_DATA", message, { path: "de.json" });
  expect(() => new ResBundle(options)).toThrow(error);
  await expect(ResBundle.create(options)).rejects.toEqual(error);
});

test("a bad option is an error", async () => {
  await expect(ResBundle.create({ missing: "skip" })).rejects.toEqual(
    failure("INVALID_ARGUMENT", '"skip"'),
  );
  expect(() => new ResBundle({ type: "md" })).toThrow(failure("INVALID_ARGUMENT", '"md"'));
  expect(() => bundleOf({}).getString("a", "a", "sql")).toThrow(
    failure("INVALID_ARGUMENT", '"sql"'),
  );
});

test("the js escape gives a string literal that reads back", () => {
  const message = 'a\\b\n"c"\u2028';
  expect(JSON.parse(`"${bundleOf({}).getString(message, undefined, "js")}"`)).toBe(message);
});

describe("an empty translation", () => {
  const files = {
    "en.json": { a: "source", b: "source", c: "" },
    "de.json": { a: "de", b: "", c: "", menu: { open: "Öffnen" }, days: ["Mo", "Di"] },
    "de-CH.json": { a: "", menu: { open: null }, days: [null, "Zi"] },
  };
  const keys = ["a", "b", "c", "menu.open", "days.0", "days.1"];

  test("is untranslated at every level, and in the merged object", () => {
    const bundle = bundleOf(files, "de-CH");
    expect(bundle.getStringJS(keys)).toEqual(["de", "source", "c", "Öffnen", "Mo", "Zi"]);
    expect(bundle.containsKey("b")).toBe(false);
    expect(bundle.getResObj()).toEqual({ a: "de", menu: { open: "Öffnen" }, days: ["Mo", "Zi"] });
  });

  test("is shown with keepEmpty", () => {
    const bundle = bundleOf(files, "de-CH", { keepEmpty: true });
    expect(bundle.getStringJS(keys)).toEqual(["", "", "", "Öffnen", "Mo", "Zi"]);
    expect(bundle.getResObj()).toMatchObject({ a: "", b: "", menu: { open: "Öffnen" } });
  });
});

test.each([
  [">=100#99+|#{n}", "html", 500, "99+"],
  ["<5#a & b|#{n}", "xml", 1, "a &amp; b"],
  ["R&D#<lab>|#other", "html", "r&d", "&lt;lab&gt;"],
  ["^\\d+$#it's|#other", "js", "12", "it\\'s"],
])("escaping %j as %s leaves its selectors alone", (message, mode, n, expected) => {
  expect(bundleOf({}).getString(message, undefined, mode).formatChoice(n, { n })).toBe(expected);
});

test("markup that only looks like a selector is escaped", () => {
  expect(bundleOf({}).getStringJS("<script>#a|<b>#c", undefined, "html")).not.toContain("<");
});

test("a key's fallback is the source text of each call, also once it was asked before", async () => {
  const bundle = new ResBundle({
    locale: "de",
    loader: new MemoryLoader({ "de.json": { a: "b" } }),
    sync: false,
  });
  expect([bundle.getStringJS("x", "key"), bundle.getStringJS("y", "key")]).toEqual(["x", "y"]);
  expect(bundle.getStringJS("a")).toBe("a");
  await vi.waitFor(() => expect(bundle.getStringJS("a")).toBe("b"));
});
