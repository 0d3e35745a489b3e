import { mkdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { directoryOf } from "./files.js";
import { run } from "./processes.js";

// A page's `js` blocks run as one module, where `expression; // literal` is an assertion. A block
// marked `json PATH` is a file for them, and a `console` block is a shell session.

const PACKAGES = ["jsdom", "messageformat", "react", "react-dom", "vue"];
const DOCUMENT = `import { JSDOM } from "jsdom";\nconst { document } = new JSDOM().window;\n`;
const ASSERTION = /^(\S.*); \/\/ (["'[{\d-].*|true|false|undefined)$/gm;

/** The commands of a `console` block, each with its output. */
export const commandsOf = (session) =>
  Array.from(session.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm), ([, command, output]) => ({
    command,
    output,
  }));

/** What can be run of a page, against the built package. */
export function readPage(markdown) {
  const blocks = Array.from(markdown.matchAll(/^```(.*)\n([^]*?)^```/gm), ([, info, code]) => ({
    info,
    code,
  }));
  const codeOf = (kind) =>
    blocks
      .filter(({ info }) => info === kind)
      .map(({ code }) => code)
      .join("");

  function project(files) {
    const data = blocks
      .filter(({ info }) => info.startsWith("json "))
      .map(({ info, code }) => [info.slice(5), code]);
    const cwd = directoryOf({ ...Object.fromEntries(data), ...files });
    mkdirSync(join(cwd, "node_modules"));
    symlinkSync(resolve("."), join(cwd, "node_modules/istring"));
    for (const name of PACKAGES) {
      symlinkSync(resolve("node_modules", name), join(cwd, "node_modules", name));
    }
    return { cwd, env: { LC_ALL: "C", TZ: "UTC" } };
  }

  const script = codeOf("js").replace(ASSERTION, "assertEqual(($1), $2);");
  const prelude = `import { deepStrictEqual as assertEqual } from "node:assert";\n${script.includes("document.") ? DOCUMENT : ""}`;
  const define = `istring() { "${process.execPath}" "${resolve("dist/esm/cli.js")}" "$@"; }`;
  return {
    script,
    runScript: () => run(process.execPath, ["page.mjs"], project({ "page.mjs": prelude + script })),
    commands: commandsOf(codeOf("console")),
    runCommand: (command) => run("bash", ["-c", `${define}; ${command} 2>&1`], project({})).stdout,
  };
}
