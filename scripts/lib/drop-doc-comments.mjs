// A Rollup plug-in. Editors read TSDoc from the declarations, so the three builds of the code need
// no copy of it. `removeComments` in tsconfig would also empty the declarations, and would drop the
// annotations that tree shaking relies on.
import { parseAst } from "rollup/parseAst";

/** tsc gives each such comment lines of its own. */
const START = /^ *\/\*\*/gm;

/** A template literal, such as one that writes code, can hold a line that looks like a comment. */
function templatesIn(node) {
  if (typeof node !== "object" || node === null) return [];
  return node.type === "TemplateLiteral" ? [node] : Object.values(node).flatMap(templatesIn);
}

export function withoutDocComments(code) {
  const templates = code.includes("`") ? templatesIn(parseAst(code)) : [];
  let result = "";
  let done = 0;
  for (const { index } of code.matchAll(START)) {
    if (index < done || templates.some(({ start, end }) => start < index && index < end)) continue;
    const end = code.indexOf("*/", index) + 2;
    if (code[end] !== "\n" || /[@#]__\w+__/.test(code.slice(index, end))) continue;
    result += code.slice(done, index);
    done = end + 1;
  }
  return result + code.slice(done);
}

/** Every build reads the same modules. */
const results = new Map();

export const dropDocComments = {
  name: "drop-doc-comments",
  transform(code) {
    if (!results.has(code)) results.set(code, withoutDocComments(code));
    return results.get(code);
  },
};
