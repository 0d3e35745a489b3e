import type { EllipsisElement } from "istring/dom";
import { byId } from "../page.js";

export function startShowingMore(): void {
  const width = byId("more-width");
  const resize = (): void => byId("examples").style.setProperty("--width", `${width.value}%`);
  // A phone has no room to spare.
  if (byId("examples").offsetWidth < 500) width.value = "100";
  width.addEventListener("input", resize);
  resize();

  const summary = byId<EllipsisElement>("summary");
  const button = summary.querySelector("button") as HTMLButtonElement;
  button.addEventListener("click", () => {
    summary.expanded = !summary.expanded;
    button.textContent = summary.expanded ? "Less" : "More";
    button.ariaExpanded = `${summary.expanded}`;
  });
}
