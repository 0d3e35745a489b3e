import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { directoryOf } from "./support/files.js";
import { run } from "./support/processes.js";

// A page's `js` blocks run as one module, where `expression; // literal` is an assertion. A block
// marked `json PATH` is a file for them, and a `console` block is a shell session.

const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const PACKAGES = ["jsdom", "messageformat", "react", "react-dom"];
const DOCUMENT = `import { JSDOM } from "jsdom";\nconst { document } = new JSDOM().window;\n`;
const ASSERTION = /^(\S.*); \/\/ (["'[{\d-].*|true|false|undefined)$/gm;

describe.each(PAGES)("%s", (page) => {
  const markdown = readFileSync(page, "utf8");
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
    for (const name of PACKAGES)
      symlinkSync(resolve("node_modules", name), join(cwd, "node_modules", name));
    return { cwd, env: { LC_ALL: "C", TZ: "UTC" } };
  }

  if (codeOf("js")) {
    test("its examples give the results that they show", () => {
      const checked = codeOf("js").replace(ASSERTION, "assertEqual(($1), $2);");
      const program = `import { deepStrictEqual as assertEqual } from "node:assert";\n${checked.includes("document.") ? DOCUMENT : ""}${checked}`;
      expect(checked).toContain("assertEqual");
      expect(run(process.execPath, ["page.mjs"], project({ "page.mjs": program }))).toMatchObject({
        status: 0,
        stderr: "",
      });
    });
  }

  if (codeOf("console")) {
    test("its commands print what they show", () => {
      const options = project({});
      const define = `istring() { "${process.execPath}" "${resolve("dist/esm/cli.js")}" "$@"; }`;
      for (const [, command, output] of codeOf("console").matchAll(
        /^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm,
      )) {
        expect(run("bash", ["-c", `${define}; ${command} 2>&1`], options).stdout).toBe(output);
      }
    });
  }

  test("its links lead to files and headings", () => {
    const broken = Array.from(markdown.matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)).filter(
      ([, path, anchor]) => {
        const file = path ? join(dirname(page), path) : page;
        const heading = new RegExp(`^#+ ${anchor.replaceAll("-", "[ -]")}$`, "im");
        return (
          !existsSync(file) ||
          (anchor && !heading.test(readFileSync(file, "utf8").replaceAll("`", "")))
        );
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
