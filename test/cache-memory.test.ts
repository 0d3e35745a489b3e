import { expect, test } from "vitest";
import { evaluate } from "./support/processes.js";

/** The megabytes that each piece of work leaves on the heap, measured in one new process. */
function heldBy(setUp, works) {
  const measures = works.map(
    (work) => `{ const before = held(); ${work}; results.push((held() - before) / 1e6); }`,
  );
  const code = `
    import * as core from "istring";
    import { formatMessage, icu } from "istring/icu";
    import { createI18n } from "istring/i18n";
    const held = () => (gc(), gc(), process.memoryUsage().heapUsed);
    const results = [];
    ${setUp}; ${measures.join("")}
    console.log(JSON.stringify(results));`;
  return evaluate(code, { flags: ["--expose-gc"] });
}

test("no cache keeps the text that a message was sliced from", () => {
  const setUp = `
    const bundle = new core.ResBundle({ locale: "de", loader: new core.MemoryLoader({}) });
    const i18n = createI18n({ syntax: icu, sourceLocale: "en", catalogs: { en: {}, de: { a: "b" } } });
    const t = await i18n.load("de");
    let count = 0;
    const sliced = () => \`#Message number \${count++} is for {name} and nobody else\`.padEnd(100_000).slice(0, 60);`;
  const calls = [
    "core.format(sliced())",
    "core.formatChoice(sliced(), 1)",
    "new core.IString(sliced()).format()",
    "formatMessage(sliced(), { name: 1 })",
    "bundle.getString(sliced())",
    "t(sliced(), { name: 1 })",
  ];
  // The texts come to 20 MB for each call.
  const held = heldBy(
    setUp,
    calls.map((call) => `for (let n = 0; n < 200; n++) ${call}`),
  );
  expect(calls.filter((_, index) => held[index] > 3)).toEqual([]);
});

test("the catalogs of loadParams that are new for each request are not kept", () => {
  const setUp = `
    const json = JSON.stringify({ key: "x".repeat(100_000) });
    const loader = { loadFiles: (paths) => paths.map((path) => path === "de.json" ? JSON.parse(json) : undefined) };
    const optionsOf = (request) => ({ locale: "de", loader, loadParams: { request } });
    const serveAtOnce = async () => {
      await Promise.all(Array.from({ length: 200 }, (_, n) => core.ResBundle.create(optionsOf(-n))));
    }`;
  // The catalogs come to 20 MB each time.
  const held = heldBy(setUp, [
    "for (let n = 1; n <= 200; n++) new core.ResBundle(optionsOf(n))",
    "await serveAtOnce(); await new Promise(setImmediate)",
  ]);
  expect(Math.max(...held)).toBeLessThan(3);
});
