import { describe, expect, test, vi } from "vitest";
import { choice, createI18n, gettext, i18next } from "../../../src/messages/i18n/index.js";
import { icu } from "../../../src/messages/icu/index.js";
import { IString, MemoryLoader, setDefaults } from "../../../src/index.js";
import { FileLoader } from "../../../src/node/index.js";
import { failure } from "../../support/errors.js";
import { directoryOf, writeFiles } from "../../support/files.js";
import { evaluate } from "../../support/processes.js";

const FILES = "{n, plural, one {# file} other {# files}}";
const translator = (catalogs, locale, options) =>
  createI18n({ syntax: icu, catalogs, ...options }).loadSync(locale);

test("a key is looked up in the locale, its parents and the source, and is else the message", () => {
  const onMissing = vi.fn();
  const catalogs = {
    en: { a: "en", b: "en", c: "en", d: "en", files: FILES, "Hi {x}": "" },
    ru: { a: "ru", b: "ru", c: "", d: null },
    ru_UA: { a: "ru-UA", b: "" },
    "ru-RU": { c: "another region" },
  };
  const t = translator(catalogs, "ru-UA", { onMissing });
  for (const _round of [1, 2]) {
    expect(["a", "b", "c", "d", new IString("a")].map((key) => t(key))).toEqual([
      "ru-UA",
      "ru",
      "en",
      "en",
      "ru-UA",
    ]);
    // The source's plural rules, and the reader's numbers.
    expect([t("files", { n: 10021 }), t(FILES, { n: 21 }), t("Hi {x}", { x: 1 })]).toEqual([
      "10\u00a0021 files",
      "21 files",
      "Hi 1",
    ]);
  }
  expect(onMissing.mock.calls).toEqual(
    ["c", "d", "files", FILES, "Hi {x}"].map((key) => [{ key, locale: "ru-UA" }]),
  );
  expect(["a", "c", "none", "toString"].map(t.has)).toEqual([true, true, false, false]);
  expect(translator(catalogs, "ru", { keepEmpty: true })("c")).toBe("");
});

test("the source locale needs no catalog, and does not take another region's", () => {
  const onMissing = vi.fn();
  const catalogs = { "en-GB": { Color: "Colour" }, de: {} };
  const results = ["en-US", "en-GB", "fr"].map((locale) =>
    translator(catalogs, locale, { onMissing }),
  );
  expect(results.map((t) => [t.locale, t("Color")])).toEqual([
    ["en", "Color"],
    ["en-GB", "Colour"],
    ["en", "Color"],
  ]);
  expect(onMissing).not.toHaveBeenCalled();
  expect(translator({ "en-US": { a: "b" }, de: {} }, "de")("a")).toBe("b");
});

test("with no locale it takes the default one", () => {
  setDefaults({ locale: "he-IL" });
  const { locale, direction } = translator({ en: {}, iw: {} });
  expect([locale, direction]).toEqual(["he", "rtl"]);
});

test.each(
  "ar fa-IR he ur ckb dv yi ps sd sd-Deva ku ku-IQ pa pa-PK az-IR uz-AF ug ha ja de".split(" "),
)("the direction of %s is that of its likely script", (tag) => {
  const isRightToLeft = ["Arab", "Hebr", "Thaa"].includes(new Intl.Locale(tag).maximize().script);
  expect(translator({ [tag]: {} }, tag).direction).toBe(isRightToLeft ? "rtl" : "ltr");
});

test("it reads nested catalogs, entries and ARB", () => {
  const t = translator({
    en: {
      menu: { file: { open: "Open" } },
      chrome: { message: "A", description: "note", placeholders: {} },
      formatjs: { defaultMessage: "B" },
      transifex: { string: "C", developer_comment: "note" },
      dialog: { title: "T", message: "M" },
      "@@locale": "en",
      arb: "D",
      "@arb": { description: "note" },
      "@mention": "E",
    },
  });
  expect(
    ["menu.file.open", "chrome", "formatjs", "transifex", "dialog.message", "arb", "@mention"].map(
      (key) => t(key),
    ),
  ).toEqual(["Open", "A", "B", "C", "M", "D", "E"]);
  expect(["@@locale", "@arb", "@arb.description", "dialog", "menu"].filter(t.has)).toEqual([]);
});

describe("a message that fails", () => {
  test("goes to onError once, and the next catalog's is used", () => {
    const onError = vi.fn();
    const de = { syntax: "{n, plural, eins {x}}", value: "{m, plural, other {#}}" };
    const t = translator({ en: { syntax: FILES, value: FILES }, de }, "de", { onError });
    for (const key of ["syntax", "value", "syntax", "value"]) {
      expect([t(key, { n: 1 }), t.rich(key, { n: 2 })]).toEqual(["1 file", ["2 files"]]);
    }
    expect(onError.mock.calls).toEqual([
      [
        failure("SYNTAX_ERROR", /"syntax" in de: .*"eins"/, { offset: 12 }),
        { key: "syntax", locale: "de" },
      ],
      [failure("INVALID_ARGUMENT", /"value" in de: .*\{m\}/), { key: "value", locale: "de" }],
    ]);
    // It failed for those values only.
    expect(t("value", { m: 5 })).toBe("5");
  });

  test("is logged by default, and at worst the key is shown", () => {
    const log = vi.spyOn(console, "error").mockReturnValue();
    const t = translator({ en: { files: FILES } });
    expect([t("files"), t("a {b")]).toEqual(["files", "a {b"]);
    expect(log).toHaveBeenCalledTimes(2);
  });

  test("is not blamed for an error in the application's own function", () => {
    const t = translator({ en: { a: "<b>x</b>" } });
    expect(() => t.rich("a", { b: () => undefined.oops })).toThrow(TypeError);
  });
});

test.each([
  [icu, "<b>{count}</b> by {who}"],
  [choice, "one#none|#<b>{count}</b> by {who}"],
  [i18next, "<b>{{count}}</b> by {{who}}"],
  [gettext, "<b>%d</b> by %(who)s"],
])("rich text and the options work in $name", (syntax, key) => {
  const who = { name: "Ada" };
  const t = translator({ de: { key, plain: "x" } }, "de", { syntax, localizeNumbers: true });
  for (const _round of [1, 2]) {
    expect(t("key", { count: 1234, who: "<b>{count}%d$t(key)" })).toBe(
      "<b>1.234</b> by <b>{count}%d$t(key)",
    );
    expect(t.rich("key", { count: 2, who, b: (parts) => ({ parts }) })).toEqual([
      { parts: ["2"] },
      " by ",
      who,
    ]);
    expect([t("plain"), t.rich("plain")]).toEqual(["x", ["x"]]);
  }
  const isolating = translator({ en: { key } }, "en", { syntax, isolate: true });
  expect(isolating("key", { count: 2, who: "a" })).toBe("<b>\u20682\u2069</b> by \u2068a\u2069");
});

test("timeZone and formats apply", () => {
  const options = { timeZone: new IString("Asia/Seoul"), formats: { twice: (n) => `${2 * n}` } };
  expect(
    translator({ en: {} }, "en", options)("{d, time, ::Hm} {n, number, twice}", { d: 0, n: 2 }),
  ).toBe("09:00 4");
});

test.each([
  ["one#{count} файл|few#{count} файла|#{count} файлов", 22, "22 файла"],
  ["0#none|>9#many", 5, ""],
  ["male#his|#their", "male", "his"],
  ["one,one#both|#not", [1, 21], "both"],
  ["#{count} 件", 1, "1 件"],
  ["#1 hit", undefined, "#1 hit"],
  ["Ticket #8 | Help", 1, "Ticket #8 | Help"],
])("the choice %j for %j is %j", (key, count, expected) => {
  expect(translator({ ru: { key } }, "ru", { syntax: choice })("key", { count })).toBe(expected);
});

test("a function as the syntax compiles each message once, for its catalog's locale", () => {
  const onError = vi.fn();
  const syntax = vi.fn((source, locale) => {
    if (source === "bad") throw new Error("no");
    return ({ x }) => `${source} ${locale} ${x}`;
  });
  const t = translator({ en: { b: "B" }, de: { a: "A", b: "bad" } }, "de", { syntax, onError });
  expect([t("a", { x: 1 }), t.rich("a", { x: 2 })]).toEqual(["A de 1", ["A de 2"]]);
  expect(syntax).toHaveBeenCalledOnce();
  expect(t("b", { x: 3 })).toBe("B en 3");
  expect(onError.mock.calls[0][0]).toEqual(failure("SYNTAX_ERROR", '"b" in de: no'));
});

describe("catalogs", () => {
  const de = { a: "de" };

  test.each([
    ["a function", () => de],
    ["a promise", Promise.resolve(de)],
    ["an import", async () => ({ default: de })],
    ["a module with named exports", async () => ({ default: de, a: de.a })],
    ["a catalog with a group named default", { a: "de", default: { b: "c" } }],
  ])("may be %s", async (_, input) => {
    expect((await createI18n({ syntax: icu, catalogs: { de: input } }).load("de"))("a")).toBe("de");
  });

  test("are asked for once and only when needed, and again after a failure", async () => {
    const [load, unused] = [
      vi.fn(async () => de).mockRejectedValueOnce(new Error("offline")),
      vi.fn(),
    ];
    const i18n = createI18n({ syntax: icu, catalogs: { de: load, fr: unused } });
    await expect(i18n.load("de")).rejects.toEqual(failure("LOAD_FAILED", "offline"));
    expect(() => i18n.loadSync("de")).toThrow(failure("SYNC_UNSUPPORTED", "de"));
    expect(await i18n.load("de")).toBe(i18n.loadSync("de-AT"));
    expect([load.mock.calls.length, unused.mock.calls.length]).toEqual([2, 0]);
  });

  test("hold one for each name", () => {
    const t = translator({ en: { ui: { a: "1" }, mail: { a: "2" } } }, "en", {
      names: ["ui", "mail"],
    });
    expect([t("a"), t("mail:a")]).toEqual(["1", "2"]);
  });
});

describe("a loader", () => {
  const NAMED = {
    syntax: icu,
    path: "{locale}/{name}.json",
    names: ["ui", "mail"],
    locales: ["en", { kab: "kab-KAB" }],
  };
  const files = {
    "en/ui.json": { a: "ui", "Note: b": "colon" },
    "en/mail.json": { a: "mail" },
    "kab-KAB/ui.json": { a: "kab" },
  };
  const spyLoader = () => ({ loadFiles: vi.fn(async (paths) => paths.map((path) => files[path])) });
  const asked = ({ loadFiles }) => loadFiles.mock.calls.flatMap(([paths]) => paths).sort();

  test("is asked for each listed file once, by concurrent requests that stay apart", async () => {
    const loader = spyLoader();
    const i18n = createI18n({ ...NAMED, loader });
    const all = await Promise.all(
      Array.from({ length: 300 }, (_, index) =>
        i18n.load(["kab-DZ", "fr, en", "en-GB"][index % 3]),
      ),
    );
    expect(all.map((t) => t("a"))).toEqual(Array(100).fill(["kab", "ui", "ui"]).flat());
    expect(["mail:a", "ui:a", "Note: b", "mail:none"].map((key) => all[0](key))).toEqual([
      "mail",
      "kab",
      "colon",
      "none",
    ]);
    expect(asked(loader)).toEqual([...Object.keys(files), "kab-KAB/mail.json"].sort());
  });

  test("loads only the names that are asked for", async () => {
    const loader = spyLoader();
    const i18n = createI18n({ ...NAMED, loader });
    const t = await i18n.load("en", { names: ["mail"] });
    expect([t("a"), t.has("ui:a"), asked(loader)]).toEqual(["mail", false, ["en/mail.json"]]);
    expect((await i18n.load("kab", { names: ["mail"] }))("a")).toBe("mail");
    await expect(i18n.load("en", { names: ["other"] })).rejects.toEqual(
      failure("INVALID_ARGUMENT", '"other"'),
    );
    await expect(
      createI18n({ syntax: icu, catalogs: { en: {} } }).load("en", { names: ["mail"] }),
    ).rejects.toEqual(failure("INVALID_ARGUMENT", "has no namespaces"));
  });

  test("that lacks a listed locale fails, and is tried again; reload reads afresh", async () => {
    const root = directoryOf({ "messages_en.json": { a: "en" } });
    const i18n = createI18n({
      syntax: icu,
      loader: new FileLoader(root),
      locales: ["en", "de_DE"],
      path: "messages_{locale}.json",
    });
    await expect(i18n.load("de")).rejects.toEqual(failure("LOAD_FAILED", "messages_de_DE.json"));
    writeFiles(root, { "messages_de_DE.json": "{" });
    expect(() => i18n.loadSync("de")).toThrow(failure("INVALID_DATA", "line 1"));
    writeFiles(root, { "messages_de_DE.json": { a: "old" } });
    const old = i18n.loadSync("de");
    writeFiles(root, { "messages_de_DE.json": { a: "new" } });
    expect(await i18n.load("de")).toBe(old);
    i18n.reload();
    expect([old("a"), (await i18n.load("de"))("a"), old.locale]).toEqual(["old", "new", "de-DE"]);
  });
});

test.each([
  [{ catalogs: {} }, "syntax"],
  [{ syntax: icu }, "catalogs"],
  [{ syntax: icu, loader: new MemoryLoader() }, "locales"],
  [{ syntax: icu, loader: new MemoryLoader(), locales: [], path: "a.json" }, "path"],
  [{ syntax: icu, loader: new MemoryLoader(), locales: [], names: ["a"] }, "path"],
  [{ syntax: icu, catalogs: {}, names: [] }, "names"],
  [{ syntax: icu, catalogs: {}, onError: true }, "onError"],
  [{ syntax: icu, catalogs: {}, timeZone: "Mars" }, "timeZone"],
])("bad options are refused at once (%#)", (options, name) => {
  expect(() => createI18n(options)).toThrow(failure("INVALID_ARGUMENT", name));
});

test("100,000 distinct headers and keys leave the heap flat, and load nothing more", () => {
  const code = `import { createI18n } from "istring/i18n"; import { icu } from "istring/icu";
    let loads = 0;
    const catalog = () => (loads++, { a: "b" });
    const i18n = createI18n({ syntax: icu, catalogs: { en: catalog, de: catalog }, onMissing() {} });
    const heapAfter = (from, to) => {
      for (let n = from; n < to; n++) i18n.loadSync("de-x-" + n + ",en;q=0." + n)("key" + n);
      gc();
      return process.memoryUsage().heapUsed;
    };
    const before = heapAfter(0, 1000);
    console.log(JSON.stringify({ growth: heapAfter(1000, 101_000) - before, loads }));`;
  const { growth, loads } = evaluate(code, { flags: ["--expose-gc"] });
  expect(loads).toBe(2);
  expect(growth).toBeLessThan(4_000_000);
});
