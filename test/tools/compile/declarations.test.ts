import { readFileSync } from "node:fs";
import { join } from "node:path";
import { istring } from "istring/vite";
import ts from "typescript";
import { expect, test } from "vitest";
import { applicationOf, CLI, EN } from "../../support/application.js";
import { evaluate, outputOf } from "../../support/processes.js";
import { diagnosticsOf } from "../../support/types.js";

const AWKWARD = [
  '"]: any } } declare const x: "',
  "*/ `${a}` '\\",
  "a\nb\u2028c\u2029",
  "</script>",
  "declare module",
  "$& $'",
  "__proto__",
  "constructor",
];

const CATALOG = { ...EN, ...Object.fromEntries(AWKWARD.map((key) => [key, "*/ {n} \u2028`"])) };

const programOf = (module) => `import { createI18n } from "${module}";
// @ts-expect-error
import type { Plain } from "${module}";
const t = await createI18n({ timeZone: "UTC" }).load(["de"]);
export const text: string = t("hi", { name: "A" }) + t("files", { count: 2 });
${AWKWARD.map((key) => `t(${JSON.stringify(key)}, { n: 1 });`).join("\n")}
${[
  `t("ho")`,
  `t("hi")`,
  `t("hi", { nome: "A" })`,
  `t("files", { count: "2" })`,
  `createI18n({ catalogs: {} })`,
]
  .concat(AWKWARD.map((key) => `t(${JSON.stringify(key)}, {})`))
  .map(
    (call) =>
      `// @ts-expect-error\n${call.replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`)};`,
  )
  .join("\n")}`;

/** What tsc says of the program and the declaration. */
function diagnose(root, declaration) {
  const names = ["main.ts", declaration].map((name) => join(root, name));
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2022.d.ts"],
    types: [],
  };
  return diagnosticsOf(names, options);
}

test("the command's declaration takes right calls and refuses wrong ones, with any key", () => {
  const cwd = applicationOf({ "locales/en.json": CATALOG, "main.ts": programOf("./out/index.js") });
  outputOf(process.execPath, [CLI, "compile", "locales", "--out", "out"], { cwd });
  expect(diagnose(cwd, "out/index.d.ts")).toEqual([]);
  expect(readFileSync(join(cwd, "out/index.d.ts"), "utf8")).not.toMatch(/\u2028|<\/script/);
  const code = `const t = await (await import("./out/index.js")).createI18n().load("en");
    console.log(JSON.stringify(${JSON.stringify(AWKWARD)}.map((key) => t(key, { n: 1 }))))`;
  expect(evaluate(code, { cwd })).toEqual(AWKWARD.map(() => "*/ 1 \u2028`"));
});

test("so does the plug-in's", async () => {
  const root = applicationOf({
    "locales/en.json": CATALOG,
    "main.ts": programOf("virtual:istring"),
  });
  const plugin = istring({
    dir: join(root, "locales"),
    declaration: join(root, "types/i18n.d.ts"),
  });
  await plugin.buildStart();
  expect(diagnose(root, "types/i18n.d.ts")).toEqual([]);
});
