import { expect, test } from "vitest";
import { failure } from "../support/errors.js";
import { evaluate } from "../support/processes.js";

// Loaded tables last as long as their process, so each case has its own.
const inNewProcess = (code) =>
  evaluate(`
    import { MemoryLoader, normalize, NormString, setDefaults } from "istring";
    const tables = (text, form) => normalize(text, form, { engine: "tables" });
    const attempt = (call) => { try { call(); } catch (error) { return { ...error, message: error.message }; } };
    console.log(JSON.stringify(await (async () => { ${code} })()));`);

test("without data, Hangul is normalized and the rest passes through", () => {
  expect(
    inNewProcess(`return [tables("한\u00e9", "nfd"), tables("\u1112\u1161\u11abe\u0301", "nfc")]`),
  ).toEqual(["\u1112\u1161\u11ab\u00e9", "한e\u0301"]);
});

test("a script brings Common and the forms that it depends on, and later calls add to it", () => {
  const steps = inNewProcess(`
    const state = () => [tables("\u0439\u2260\u00e9", "nfd"), tables("\u0438\u0306e\u0301ﬁ", "nfkc")];
    NormString.init({ form: "nfc", script: "Cyrl" });
    const first = state();
    NormString.init({ form: "NFKC", script: "latn" });
    return [first, state()];`);
  expect(steps).toEqual([
    ["\u0438\u0306=\u0338\u00e9", "\u0439e\u0301ﬁ"],
    ["\u0438\u0306=\u0338e\u0301", "\u0439\u00e9fi"],
  ]);
});

test("the files of all scripts add up to the file for all", () => {
  const differing = inNewProcess(`
    const { readdirSync } = await import("node:fs");
    for (const file of ["nfd", "nfkd"].flatMap((form) => readdirSync("locale-data/" + form))) {
      if (file !== "all.json") NormString.init({ script: file.slice(0, 4) });
    }
    const text = Array.from({ length: 0x30000 }, (_, code) => String.fromCodePoint(code)).join(" ");
    const forms = () => ["nfc", "nfd", "nfkc", "nfkd"].map((form) => tables(text, form));
    const byScript = forms();
    NormString.init({ script: "all" });
    return forms().filter((all, index) => all !== byScript[index] || all === text).length;`);
  expect(differing).toBe(0);
});

test.each([
  ["a promise", `await NormString.init({ sync: false, script: "Jpan" })`],
  ["a callback", `await new Promise((onLoad) => NormString.init({ sync: false, onLoad }))`],
  [
    "a loader that lacks the data",
    `setDefaults({ loader: new MemoryLoader() }); NormString.init()`,
  ],
])("init works with %s", (_, call) => {
  expect(inNewProcess(`${call}; return tables("ｶ\uff9e", "nfkc")`)).toBe("\u30ac");
});

test("the application's file is preferred, and a malformed one is named and has no effect", () => {
  const [error, before, after] = inNewProcess(`
    const init = (table) => {
      setDefaults({ loader: new MemoryLoader({ "nfd/Latn.json": table }) });
      return attempt(() => NormString.init({ form: "nfd", script: "Latn" }));
    };
    const error = init({ "\u00e9": "e\u0301", "\u00e8": 5 });
    const before = tables("\u00e9\u00e8", "nfd");
    init({ "\u00e9": "e\u0301" });
    return [error, before, tables("\u00e9\u00e8", "nfd")];`);
  expect(error).toEqual(failure("INVALID_DATA", "nfd/Latn.json is malformed"));
  expect([before, after]).toEqual(["\u00e9\u00e8", "e\u0301\u00e8"]);
});

test("a bad form or script is an error", () => {
  const errors = inNewProcess(
    `return [{ form: "nfx" }, { script: "../x" }].map((given) => attempt(() => NormString.init(given)))`,
  );
  expect(errors).toEqual([
    failure("INVALID_ARGUMENT", '"nfx"'),
    failure("INVALID_ARGUMENT", '"../x"'),
  ]);
});
