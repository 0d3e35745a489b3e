import { expect, test } from "vitest";
import { BoundedCache } from "../src/base/bounded-cache.js";
import { evaluate } from "./support/processes.js";

test("require and import share defaults and loaded data, and know each other's objects", () => {
  const results = evaluate(`
    import { createRequire } from "node:module";
    import * as imported from "istring";
    const required = createRequire(process.cwd() + "/")("istring");
    required.setDefaults({ locale: "ko", loader: new required.MemoryLoader({ "ko/plurals.json": { two: "n = 2" } }) });
    required.IString.loadPlurals();
    required.NormString.init();
    console.log(JSON.stringify([
      imported.IString === required.IString,
      imported.pluralCategory(2),
      imported.normalize("\u00e9", "nfd", { engine: "tables" }),
      imported.formatChoice(new required.IString("few#few|#other", { locale: "ru" }), 3),
      new required.IStringError("LOAD_FAILED", "") instanceof imported.IStringError,
      new Error("") instanceof imported.IStringError,
    ]));`);
  expect(results).toEqual([false, "two", "e\u0301", "few", true, false]);
});

test("the main job works without Intl, and without generating code", () => {
  const result = evaluate(
    `delete globalThis.Intl;
    const { NormString, setDefaults } = await import("istring");
    setDefaults({ timeZone: "UTC" });
    const message = new NormString("one#{n} cafe\u0301 ouvert ici|#{n} cafés", { locale: "fr" }).formatChoice(1.5, { n: "1,5" });
    const string = new NormString(message).normalize();
    console.log(JSON.stringify([string.ellipsize(12, { boundary: "word" }), string.getLocale()]));`,
    {
      flags: ["--disallow-code-generation-from-strings"],
      env: { LANG: "", LC_ALL: "", LC_MESSAGES: "" },
    },
  );
  expect(result).toEqual(["1,5 caf\u00e9…", "en-US"]);
});

test("importing fills no table, and leaves native strings fast", () => {
  const result = evaluate(
    `const tables = [];
    for (const name of ["Uint8Array", "Uint16Array", "Int32Array"]) {
      globalThis[name] = new Proxy(globalThis[name], { construct: (Class, args) => (tables[tables.length] = new Class(...args)) });
    }
    const isAnyFilled = () => tables.some((table) => table.some(Boolean));
    const { countGraphemes } = await import("istring");
    const atImport = [isAnyFilled(), %HasFastProperties(String.prototype)];
    countGraphemes("नमस्ते");
    console.log(JSON.stringify([...atImport, isAnyFilled()]));`,
    { flags: ["--allow-natives-syntax"] },
  );
  expect(result).toEqual([false, true, true]);
});

test("a cache is bounded in entries and in the size of its keys", () => {
  const survivors = (keys) => {
    const cache = new BoundedCache();
    for (const key of keys) cache.set(key, true);
    return keys.filter((key) => cache.get(key)).length;
  };
  const keys = (count, length) =>
    Array.from({ length: count }, (_, index) => `${index}`.padEnd(length));
  expect(survivors(keys(1000, 10))).toBe(1000);
  expect(survivors(keys(100_000, 1))).toBeLessThanOrEqual(4096);
  expect(survivors(keys(100, 100_000))).toBeLessThanOrEqual(5);
  expect(survivors(keys(1, 1_000_000))).toBe(0);
});
