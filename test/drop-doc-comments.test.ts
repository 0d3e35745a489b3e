import { expect, test } from "vitest";
import { withoutDocComments } from "../scripts/lib/drop-doc-comments.mjs";

test("the build drops TSDoc from the code", () => {
  const code = "/** A `class`. */\nclass A {\n    /**\n     * A field.\n     */\n    a = 1;\n}\n";
  expect(withoutDocComments(code)).toBe("class A {\n    a = 1;\n}\n");
});

test.each([
  ["other comments", "// Why.\nconst a = /* @__PURE__ */ f();\n"],
  ["an annotation for bundlers", "/** @__NO_SIDE_EFFECTS__ */\nfunction f() {}\n"],
  ["the text of a template literal", 'const a = "🇰🇷서울" + `\n/** Text. */\n`;\n'],
  ["the text of a string", 'const a = "locales/**/*.json";\n'],
])("the build keeps %s", (_name, code) => {
  expect(withoutDocComments(code)).toBe(code);
});
