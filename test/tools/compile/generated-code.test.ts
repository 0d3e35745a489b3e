import { describe, expect, test } from "vitest";
import { bothOf, compile } from "./support.js";

describe("a catalog's text stays text in the code", () => {
  const HOSTILE = [
    '"',
    "'",
    "`",
    "${1}",
    "*/",
    "</script>",
    "<!--",
    "\u2028",
    "\ud800",
    "\\",
    "\0",
  ];
  const keys = [...HOSTILE, "__proto__", "constructor", "toString", "default"];
  const catalog = `{${keys.map((key) => `${JSON.stringify(key)}: ${JSON.stringify(`${key} {x} ${key}`)}`).join(",")}}`;
  const files = { "en.json": catalog };
  const config = { syntax: "choice", path: "{locale}.json", locales: ["en"] };

  test("keys and messages come back as they were written", async () => {
    const t = await bothOf(files, config).compiled.i18n.load("en");
    for (const key of keys) expect(t(key, { x: "x" })).toBe(`${key} x ${key}`);
    expect(t.has("valueOf")).toBe(false);
  });

  test("a module can stand in a script element", () => {
    for (const code of compile(files, config).files.values()) {
      expect(code).not.toMatch(/<\/script|<!--|\u2028/i);
      expect(code.isWellFormed()).toBe(true);
    }
  });
});
