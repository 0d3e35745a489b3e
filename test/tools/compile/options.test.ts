import { describe, expect, test } from "vitest";
import { bothOf, compile, differences, evaluate } from "./support.js";

const ICU = { syntax: "icu", path: "{locale}.json", locales: ["en", "de"] };
const compiled = (files, config, options) =>
  evaluate(compile(files, config).files, "index.js").createI18n(options);

test("a style that is a function comes from the options at run time", async () => {
  const formats = { number: { loud: (value) => `${value}!` }, date: { year: { year: "numeric" } } };
  const files = { "en.json": { a: "{n, number, loud} {d, date, year}" } };
  const t = await compiled(files, { syntax: "icu", formats }, { formats }).load("en");
  expect(t("a", { n: 3, d: "2024-06-01T12:00Z" })).toBe("3! 2024");
});

test("loadSync serves only what load has brought", async () => {
  const i18n = compiled({ "en.json": { a: "A" }, "de.json": { a: "Ä" } }, ICU);
  expect(() => i18n.loadSync("de")).toThrow(expect.objectContaining({ code: "SYNC_UNSUPPORTED" }));
  expect(await i18n.load("de")).toBe(i18n.loadSync("de-AT"));
});

describe("a text that is in no catalog", () => {
  const files = { "en.json": { a: "A" }, "de.json": { a: "Ä" } };

  test("has its simple placeholders filled", async () => {
    const t = await compiled(files, ICU).load("de");
    expect(t("b", "Hi {name}", { name: "Ana" })).toBe("Hi Ana");
  });

  test("goes to onError if it needs a parser", async () => {
    const codes = [];
    const t = await compiled(files, ICU, { onError: ({ code }) => codes.push(code) }).load("de");
    expect([t("{n, number}", { n: 1 }), codes]).toEqual(["{n, number}", ["SYNTAX_ERROR"]]);
  });
});

test("namespaces, and references between them", async () => {
  const files = {
    "en/app.json": { a: "$t(error:b)", "error: try again": "Again", n_one: "one", n_other: "many" },
    "en/error.json": { b: "B {{x}}", c: "C" },
    "de/app.json": { "error: try again": "Nochmal" },
    "de/error.json": { b: "ß {{x}}" },
  };
  const names = ["app", "error"];
  const both = bothOf(files, { ...ICU, syntax: "i18next", path: "{locale}/{name}.json", names });
  const keys = ["a", "app:a", "error:b", "error:c", "error: try again", "error:none", "n"];
  const values = [undefined, { x: 1 }, { ns: "error" }, { count: 1 }, 2];
  const calls = keys.flatMap((key) => values.map((each) => [key, each]));
  for (const locale of ["en", "de"]) expect(await differences(both, locale, calls)).toEqual([]);
  expect((await both.compiled.i18n.load("de"))("a", { x: 1 })).toBe("ß 1");
});

test("a module imports only what its messages use", () => {
  const { files } = compile({ "en.json": { a: "A {x}" }, "de.json": { a: "{x, date}" } }, ICU);
  expect(files.get("en.js")).not.toContain("import");
  expect(files.get("de.js")).toMatch(/^import .*Date/m);
  expect(files.get("de.js")).not.toMatch(/^import .*(?:number|plural)/im);
});
