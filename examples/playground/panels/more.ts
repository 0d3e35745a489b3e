import type { EllipsisElement } from "istring/dom";
import { byId } from "../page.js";

export function startShowingMore(): void {
  const width = byId("more-width");
  const resize = (): void => byId("examples").style.setProperty("--width", `${width.value}%`);
  // A phone has no room to spare.
  if (byId("examples").offsetWidth < 500) width.value = "100";
  width.addEventListener("input", resize);
  resize();

  const review = byId<EllipsisElement>("review");
  const button = review.querySelector("button") as HTMLButtonElement;
  button.addEventListener("click", () => {
    review.expanded = !review.expanded;
    button.textContent = review.expanded ? "Less" : "More";
    button.ariaExpanded = `${review.expanded}`;
  });
}
