import type { EllipsisElement } from "istring/dom";
import { showCode } from "../code-block.js";
import { moduleScript, startTag } from "../element-source.js";
import { byId } from "../page.js";

const OPTIONS = ["position", "keep-extension", "lines", "boundary", "expanded"];

const result = byId<EllipsisElement>("result");
const summary = byId<EllipsisElement>("summary");
const button = summary.querySelector("button") as HTMLButtonElement;

// Read before the element is defined, since it then adds to its own content.
const [resultMarkup, summaryMarkup] = [result, summary].map(({ innerHTML }) =>
  innerHTML
    .replace(/<button[^]*/, "")
    .replace(/\s+/g, " ")
    .trim(),
);

export function startShowingMore(): void {
  // A phone has no room to spare.
  if (byId("examples").offsetWidth < 500) byId("more-width").value = "100";
  byId("more-width").addEventListener("input", render);
  addEventListener("resize", render);
  button.addEventListener("click", () => {
    summary.expanded = !summary.expanded;
    button.textContent = summary.expanded ? "Less" : "More";
    button.ariaExpanded = `${summary.expanded}`;
    render();
  });
  render();
}

function render(): void {
  byId("examples").style.setProperty("--width", `${byId("more-width").value}%`);
  showCode("more", [
    startTag(result, OPTIONS),
    `  ${resultMarkup}`,
    "</istring-ellipsis>",
    startTag(summary, OPTIONS),
    `  ${summaryMarkup}`,
    `  <button slot="more" aria-expanded="${summary.expanded}">${button.textContent}</button>`,
    "</istring-ellipsis>",
    ...moduleScript(
      'const button = document.querySelector("[slot=more]");',
      'const summary = button.closest("istring-ellipsis");',
      'button.addEventListener("click", () => {',
      "  summary.expanded = !summary.expanded;",
      '  button.textContent = summary.expanded ? "Less" : "More";',
      "  button.ariaExpanded = summary.expanded;",
      "});",
    ),
  ]);
}
