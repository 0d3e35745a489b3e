import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { GlyphString, IString, NormString } from "../../src/index.js";
import { readPage } from "../support/manual.js";

// The examples are written like the manual's, where `expression; // literal` is an assertion.

const IMPORT = 'import { GlyphString, IString, NormString } from "istring";\n';
const MIRRORS_OF_NATIVE = ["valueOf", "localeCompare", "toLocaleLowerCase", "toLocaleUpperCase"];
const PRIVATE = ["withText"];

/** Each doc comment's example, with the line of code that the comment documents. */
const examples = readdirSync("src/string").flatMap((file) => {
  const source = readFileSync(`src/string/${file}`, "utf8");
  return Array.from(source.matchAll(/@example\n([^]*?)\*\/\n(.*)/g), ([, comment, declaration]) => {
    const code = /^```js\n([^]*?)^```/m.exec(comment.replace(/^ *\* ?/gm, ""))?.[1] ?? "";
    return { file, declaration: declaration.trim(), code };
  });
});

function pageOf(code) {
  return readPage(`\`\`\`js\n${code}\`\`\``);
}

test("every example is a js block that asserts a result", () => {
  const unchecked = examples.filter(({ code }) => !pageOf(code).script.includes("assertEqual("));
  expect(unchecked).toEqual([]);
});

test("the examples give the results that they show", () => {
  const blocks = examples.map(({ code }) => `{\n${code}}\n`);
  expect(pageOf(IMPORT + blocks.join("")).runScript()).toMatchObject({ stderr: "", status: 0 });
});

test.each([
  ["istring.ts", IString],
  ["glyph-string.ts", GlyphString],
  ["norm-string.ts", NormString],
])("every own method in %s has an example", (name, Class) => {
  const documented = examples
    .filter(({ file }) => file === name)
    .map(({ declaration }) => /(\w+)[<(]/.exec(declaration)?.[1]);
  const statics = Object.getOwnPropertyNames(Class).filter(
    (member) => typeof Class[member] === "function",
  );
  const missing = [...statics, ...Object.getOwnPropertyNames(Class.prototype)].filter(
    (member) => ![...documented, ...MIRRORS_OF_NATIVE, ...PRIVATE].includes(member),
  );
  expect(missing).toEqual([]);
});
