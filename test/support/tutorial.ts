import { readFileSync } from "node:fs";
import { commandsOf } from "./manual.js";

/** A sentence that ends with a file's name and a colon, as in "Create `src/main.ts`:". */
const NAMES_A_FILE = /`([\w/.-]+\.\w+)`:\n\n$/;

/**
 * A tutorial's steps in order: `{ path, code }` writes a file, and `{ command }` runs a line of an
 * `sh` block. A command of a `console` block also has the `output` that it must print.
 */
export function stepsOf(name) {
  const markdown = readFileSync(`docs/tutorials/${name}.md`, "utf8");
  return Array.from(markdown.matchAll(/^```(.*)\n([^]*?)^```/gm)).flatMap((block) => {
    const [, language, code] = block;
    if (language === "sh") return code.match(/.+/g).map((command) => ({ command }));
    if (language === "console") return commandsOf(code);
    const path = NAMES_A_FILE.exec(markdown.slice(0, block.index))?.[1];
    if (!path) throw new Error(`${name}.md does not name the file of this block:\n${code}`);
    return { path, code };
  });
}
