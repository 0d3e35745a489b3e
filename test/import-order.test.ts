import { Linter } from "eslint";
import ts from "typescript-eslint";
import { expect, test } from "vitest";
import { importOrder } from "../scripts/lib/import-order.mjs";

const config = {
  files: ["**/*.ts"],
  languageOptions: { parser: ts.parser },
  plugins: { istring: { rules: { order: importOrder } } },
  rules: { "istring/order": "error" },
};

test.each([
  ["text/wrap/a.ts", `import "../../base/b.js"`, undefined],
  ["text/wrap/a.ts", `import "../truncate/b.js"`, undefined],
  ["text/truncate/a.ts", `import "../wrap/b.js"`, "truncate may not import wrap"],
  ["text/html/a.ts", `export * from "../terminal/b.js"`, "html may not import terminal"],
  ["text/wrap/a.ts", `import "../../locale/b.js"`, "text may not import locale"],
  ["messages/tree/a.ts", `import("../i18n/b.js")`, "tree may not import i18n"],
  ["messages/syntaxes/icu/a.ts", `import "../syntax.js"`, undefined],
  ["messages/syntaxes/icu/a.ts", `import "../gettext/b.js"`, "icu may not import gettext"],
  ["messages/syntaxes/syntax.ts", `import "./icu/b.js"`, "syntax.ts may not import icu"],
  ["web/dom/a.ts", `import type { A } from "../../messages/tree/b.js"`, undefined],
  ["web/dom/a.ts", `import "../../messages/tree/b.js"`, "web may import only types from messages"],
  ["node/a.ts", `export * from "../index.js"`, undefined],
  ["tools/cli/a.ts", `import "../../web/dom/b.js"`, "tools may not import web"],
  ["loading/a.ts", `import "node:fs"`, "only node and tools may import Node's modules"],
  ["other/a.ts", `import "../base/b.js"`, "other is not one of the folders of src/"],
])("%s: %s", (file, code, objection) => {
  const problems = new Linter().verify(code, config, `src/${file}`);
  expect(problems.map(({ message }) => message)).toEqual(objection ? [objection] : []);
});
