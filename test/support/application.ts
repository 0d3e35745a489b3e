import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { directoryOf } from "./files.js";

export const CLI = resolve("dist/esm/cli.js");

export const EN = { hi: "Hello, {name}", files: "{count, plural, one {# file} other {# files}}" };
export const DE = {
  hi: "Hallo, {name}",
  files: "{count, plural, one {# Datei} other {# Dateien}}",
};
export const LOCALES = { "locales/en.json": EN, "locales/de.json": DE };

/** Saved as JSON, it has its fault on line 3. */
export const MALFORMED = { hi: "Servus, {name}", files: "{count, plural, one {# Datei}" };

/** For `vi.waitFor` and `expect.poll`, on a busy machine. */
export const PATIENTLY = { timeout: 30_000, interval: 20 };

/** A project that has installed the built package, and lasts for one test. */
export function applicationOf(files) {
  const root = directoryOf({ "package.json": { type: "module" }, ...files });
  mkdirSync(join(root, "node_modules"));
  symlinkSync(resolve("."), join(root, "node_modules/istring"));
  return root;
}

/** The text of each file in a folder, by name. */
export const contentsOf = (...path) =>
  Object.fromEntries(
    readdirSync(join(...path))
      .sort()
      .map((name) => [name, readFileSync(join(...path, name), "utf8")]),
  );
