import { mkdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { directoryOf } from "../../support/files.js";
import { manualExample } from "./manual.js";

/** The errors of each file, in a project that has installed the built package. */
function errorsIn(files, jsxImportSource) {
  const root = directoryOf(files);
  mkdirSync(join(root, "node_modules"));
  symlinkSync(resolve("."), join(root, "node_modules/istring"));
  for (const name of ["@types", "vue"]) {
    symlinkSync(resolve("node_modules", name), join(root, "node_modules", name));
  }
  const paths = Object.keys(files).map((name) => join(root, name));
  const program = ts.createProgram(paths, {
    strict: true,
    jsx: jsxImportSource === "vue" ? ts.JsxEmit.Preserve : ts.JsxEmit.ReactJSX,
    jsxImportSource,
    module: ts.ModuleKind.Preserve,
    lib: ["lib.es2022.d.ts", "lib.dom.d.ts"],
    types: [],
  });
  const types = program.getSourceFile(resolve(`dist/assets/${jsxImportSource}.d.cts`));
  return [types, ...paths.map((path) => program.getSourceFile(path))].map((file) =>
    program
      .getSemanticDiagnostics(file)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  );
}

test.each(["React", "Vue"])("the manual's JSX for %s compiles, and mistakes do not", (name) => {
  const example = manualExample(name);
  const files = {
    "example.tsx": example,
    "slot.tsx": `export default <istring-ellipsis lines="2"><b slot="more" /></istring-ellipsis>`,
    "event.tsx": example.replace("detail.truncated", "detail.cut"),
    "position.tsx": `export default <istring-ellipsis position="center" />`,
  };
  expect(errorsIn(files, name.toLowerCase())).toEqual([
    [],
    [],
    [],
    [expect.stringContaining("'cut' does not exist")],
    [expect.stringContaining('"center"')],
  ]);
});
