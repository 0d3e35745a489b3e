import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { comparisonOf } from "../bench/comparison.js";
import { readTable } from "../bench/table.js";
import { readPage } from "./support/manual.js";

const PAGES = [
  "README.md",
  "CHANGELOG.md",
  ...readdirSync("docs", { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

describe.each(PAGES)("%s", (page) => {
  const markdown = readFileSync(page, "utf8");
  const { script, runScript, commands, runCommand } = readPage(markdown);
  // test/browser/tutorials.test.ts runs the tutorials.
  const isTutorial = page.startsWith("docs/tutorials/");

  if (script && !isTutorial) {
    test("its examples give the results that they show", () => {
      expect(script).toContain("assertEqual");
      expect(runScript()).toMatchObject({ status: 0, stderr: "" });
    });
  }

  if (commands.length && !isTutorial) {
    test("its commands print what they show", () => {
      for (const { command, output } of commands) expect(runCommand(command)).toBe(output);
    });
  }

  test("it states measured figures only in tables that the benchmarks write", () => {
    const prose = markdown.replace(/^```[^]*?^```|`[^`]*`|^<!-- bench: .*\n\n(\|.*\n)+/gm, "");
    expect(prose.match(/.*\d ?(×|%|[kM]B\b|[mµn]s\b|times as).*/g)).toBeNull();
  });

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

test("the README's comparison follows from the page on performance", () => {
  const expected = comparisonOf(readFileSync("docs/reference/performance.md", "utf8"));
  expect(readTable(readFileSync("README.md", "utf8"), "comparison")).toEqual(expected);
});
