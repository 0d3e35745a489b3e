import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const FILE = resolve("test/messages/syntaxes/choice/params.ts");

/** What an editor runs, here on the built package's types. */
const editor = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ""),
  getScriptVersion: () => "1",
});

test("tsc accepts right names and catches misspelt ones", () => {
  const problems = editor
    .getSemanticDiagnostics(FILE)
    .map(
      ({ file, start, messageText }) =>
        `${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
  expect(problems).toEqual([]);
});

test.each(["function", "choice", "method"])(
  "the editor completes the names for the %s",
  (marker) => {
    const position = readFileSync(FILE, "utf8").indexOf(`/* ${marker} */`);
    const { entries } = editor.getCompletionsAtPosition(FILE, position, {});
    expect(entries.map(({ name }) => name)).toEqual(["first", "second"]);
  },
);
