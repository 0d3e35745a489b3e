import { wrap } from "istring";
import * as html from "istring/html";
import * as terminal from "istring/terminal";
import { showCode } from "../code-block.js";
import { byId, element, live, row } from "../page.js";
import { example, literal } from "../source.js";
import { runsOf, styleOf } from "../terminal-colors.js";

const SAMPLE_HTML =
  '<p>Fish &amp; <b>chips <i>to go</i></b>, from <a href="#markup">the shop on the corner</a>.';
const SAMPLE_OUTPUT =
  "\\e[1;31mFAIL\\e[0m \\e[4msrc/서울.test.ts\\e[24m \\e[38;5;208mtimed out after five seconds\\e[0m";
const SAMPLE_LABEL = "Eine Donau\u00addampf\u00adschiff\u00adfahrt 🚢 東京の「天気」は晴れです。";

const FONT_SIZE = 18;
const LINE_HEIGHT = 26;
const MOST_LINES = 3;

export function startMarkup(): void {
  byId("markup-html").value = SAMPLE_HTML;
  byId("markup-output").value = SAMPLE_OUTPUT;
  byId("markup-label").value = SAMPLE_LABEL;
  live("markup", () => {
    const limit = Number(byId("markup-limit").value);
    byId("markup-count").textContent = `${limit}`;
    renderLabel((limit * FONT_SIZE) / 2);
    renderOutput(limit);
    renderHtml(limit);
  });
  // A canvas keeps the colour that it was drawn in.
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => {
    byId("markup").dispatchEvent(new Event("input"));
  });
}

function cutOptions(): Parameters<typeof html.ellipsize>[2] {
  return {
    position: byId("markup-position").value as "end",
    boundary: byId("markup-boundary").value as "word",
  };
}

function renderHtml(limit: number): void {
  const source = byId("markup-html").value;
  const result = html.ellipsize(source, limit, cutOptions());
  byId("markup-source").textContent = result;
  // A cut does not sanitize, so the result is shown only in a frame that may run nothing.
  byId<HTMLIFrameElement>("markup-preview").srcdoc = result;
  showCode("html", [
    'import { ellipsize } from "istring/html";',
    "",
    `const html = ${literal(source)};`,
    example(`ellipsize(html, ${limit}, ${literal(cutOptions())})`, result),
  ]);
}

function renderOutput(limit: number): void {
  const output = byId("markup-output").value.replaceAll("\\e", "\x1b");
  const cut = terminal.ellipsize(output, limit, cutOptions());
  const lines = terminal.wrap(output, limit);
  const describe = (call: string, line: string): HTMLElement =>
    row(call, `${terminal.measure(line)}`, inColor(line));
  byId("markup-lines").replaceChildren(
    describe("ellipsize", cut),
    ...lines.map((line, index) => describe(`wrap, line ${index + 1}`, line)),
  );
  showCode("terminal", [
    'import { ellipsize, wrap } from "istring/terminal";',
    "",
    `const output = ${literal(output)};`,
    example(`ellipsize(output, ${limit}, ${literal(cutOptions())})`, cut),
    example(`wrap(output, ${limit})`, lines),
  ]);
}

function inColor(line: string): HTMLElement {
  const spans = runsOf(line).map(([text, rendition]) => {
    const span = element("span", text);
    Object.assign(span.style, styleOf(rendition));
    return span;
  });
  return element("samp", ...spans);
}

function renderLabel(width: number): void {
  const canvas = byId<HTMLCanvasElement>("markup-canvas");
  const height = MOST_LINES * LINE_HEIGHT;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  canvas.style.width = `${width}px`;

  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  const { color, fontFamily } = getComputedStyle(canvas);
  context.scale(devicePixelRatio, devicePixelRatio);
  context.font = `${FONT_SIZE}px ${fontFamily}`;
  context.fillStyle = color;
  context.textBaseline = "middle";
  const label = byId("markup-label").value;
  const lines = wrap(label, width, { measure: context, lines: MOST_LINES });
  lines.forEach((line, index) => context.fillText(line, 0, (index + 0.5) * LINE_HEIGHT));
  canvas.ariaLabel = lines.join("\n");
  showCode("canvas", [
    'import { wrap } from "istring";',
    "",
    'const context = document.createElement("canvas").getContext("2d");',
    `context.font = ${literal(context.font.replaceAll('"', "'"))};`,
    `const label = ${literal(label)};`,
    example(`wrap(label, ${width}, { measure: context, lines: ${MOST_LINES} })`, lines),
  ]);
}
