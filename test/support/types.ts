import { mkdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript";
import { directoryOf } from "./files.js";
import { istring } from "./processes.js";

/** Source files that every program has are parsed once for each kind of module. */
const parsed = new Map();

/** What tsc says of the files of a program. */
export function diagnosticsOf(paths, options) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) => {
    const id = `${options.module} ${name}`;
    return parsed.get(id) ?? parsed.set(id, getSourceFile(name, ...rest)).get(id);
  };
  const program = ts.createProgram(paths, options, host);
  return paths
    .flatMap((path) => ts.getPreEmitDiagnostics(program, program.getSourceFile(path)))
    .map(
      ({ file, start, messageText }) =>
        `${file?.text.slice(start, start + 90)}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
}

const OPTIONS = {
  strict: true,
  module: ts.ModuleKind.Preserve,
  jsx: ts.JsxEmit.ReactJSX,
  lib: ["lib.es2022.d.ts"],
  types: [],
};

/** Writes a program that uses the built package, and returns its files. The code's is the first. */
function projectOf(code, catalogs) {
  const files = {
    "main.tsx": code,
    "messages.d.ts": catalogs ? istring(["types", directoryOf(catalogs)]).stdout : "",
  };
  const root = directoryOf(files);
  mkdirSync(join(root, "node_modules"));
  symlinkSync(resolve("."), join(root, "node_modules/istring"));
  for (const name of ["@types", "vue"]) {
    symlinkSync(resolve("node_modules", name), join(root, "node_modules", name));
  }
  return Object.keys(files).map((name) => join(root, name));
}

/** What an editor offers in each empty string of a program. */
export function completions(code, catalogs) {
  const paths = projectOf(code, catalogs);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => OPTIONS,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => paths,
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
  });
  return Array.from(code.matchAll(/""/g), ({ index }) => {
    const { entries = [] } = service.getCompletionsAtPosition(paths[0], index + 1, {}) ?? {};
    return entries.flatMap(({ name }) => name || []).sort();
  });
}

/**
 * What tsc says of a program against the built package, with the declaration of some catalogs or with
 * none. A line that it must refuse ends in `// error`.
 */
export function typeErrors(code, catalogs) {
  const paths = projectOf(code.replace(/^.*\/\/ error$/gm, "// @ts-expect-error\n$&"), catalogs);
  return diagnosticsOf(paths, OPTIONS);
}

export const TYPED_CATALOGS = {
  "en.json": {
    plain: "Plain",
    files: "{count, plural, one {# file} other {# files}}",
    owned: "{name} has <a>{count, plural, one {# file} other {# files}}</a>",
    numbered: "<0>a</0> <1>b</1>",
    counted: "<0>{0, plural, one {# book} other {# books}}</0>",
    settings: { account: { title: "Account of {name}" } },
  },
};
