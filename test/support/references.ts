import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { outputOf, run } from "./processes.js";

const works = (command, args, input) => run(command, args, { input }).status === 0;

export const hasIcu4c = works("g++", ["-E", "-x", "c++", "-"], "#include <unicode/uvernum.h>");
export const hasGettext = works("msgfmt", ["--version"]);
export const hasCompiler = works("g++", ["--version"]);
export const hasPython = works("python3", ["-c", "import sys; assert sys.version_info >= (3, 10)"]);

/** Builds ICU4C's formatter. It turns rows of locale, number and message into results. */
export function buildIcu4c() {
  const directory = mkdtempSync(join(tmpdir(), "istring-icu4c-"));
  const program = join(directory, "icu4c");
  outputOf("g++", ["test/messages/syntaxes/icu/icu4c.cpp", "-o", program, "-licui18n", "-licuuc"]);
  return {
    format: (rows) =>
      run(program, [], { input: rows.map((row) => `${row.join("\t")}\n`).join("") })
        .stdout.split("\n")
        .slice(0, -1),
    remove: () => rmSync(directory, { recursive: true }),
  };
}
