import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { parseFragment } from "parse5";
import { describe, expect, test } from "vitest";
import { htmlText, literal } from "../examples/playground/source.js";
import { runsOf } from "../examples/playground/terminal-colors.js";

describe("the code that the playground shows", () => {
  const pieces = [
    ...'"\\`&<>\n\r\t\u0085\u00ad\u2028\u202e\u{e0067}a서',
    "${a}",
    "&lt;",
    "</script>",
  ];
  const texts = (...more) =>
    fc.array(fc.constantFrom(...pieces, ...more)).map((parts) => parts.join(""));

  test("a string literal gives its text back, on one line and inside a <script>", () => {
    fc.assert(
      fc.property(texts("\ud83d", "\0", "<!--", "</SCRIPT"), (text) => {
        expect(runInNewContext(literal(text))).toBe(text);
        expect(literal(text)).not.toMatch(/[\p{C}\u2028]|<\/script|<!--/iu);
      }),
    );
  });

  test("HTML text gives its text back, and no element", () => {
    fc.assert(
      fc.property(texts(), (text) => {
        expect(parseFragment(`.${htmlText(text)}`).childNodes).toMatchObject([
          { value: `.${text}` },
        ]);
      }),
    );
  });

  test("an emoji stays readable, and a joiner elsewhere is made visible", () => {
    expect(literal("👩\u200d🚀 a\u200db")).toBe('"👩\u200d🚀 a\\u200db"');
  });
});

test.each([
  ["bold and a basic colour", "1;31", { bold: true, color: "#f0645a" }],
  ["a bright background", "104", { background: "#8bbaff" }],
  ["a colour of the cube", "38;5;208;4", { color: "rgb(255 135 0)", underline: true }],
  ["a grey", "48;5;244", { background: "rgb(128 128 128)" }],
  ["a direct colour", "38;2;1;2;3", { color: "rgb(1 2 3)" }],
  ["a direct colour with colons", "38:2::1:2:3;3", { color: "rgb(1 2 3)", italic: true }],
  ["an underline's colour, which is not shown", "58;5;1", {}],
  ["a style that is ended", "1;32;39;22", { bold: false, faint: false }],
])("the playground's terminal reads %s", (_name, parameters, rendition) => {
  expect(runsOf(`\x1b[${parameters}ma\x1b[mb`)).toEqual([
    ["a", rendition],
    ["b", {}],
  ]);
});

test("the playground's terminal hides sequences that are not styles", () => {
  const runs = runsOf("\x1b[2K\x1b]8;;file:///a\x1b\\link\x1b]8;;\x07\x1b(B!");
  expect(runs.map(([text]) => text)).toEqual(["link", "!"]);
});
