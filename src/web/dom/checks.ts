import { invalidArgument } from "../../base/error.js";

export function checkElement(element: Element): void {
  if (element?.nodeType !== 1) throw invalidArgument("element", "an element", element);
}

export function toLines(lines = 1): number {
  if (Number.isInteger(lines) && lines >= 1) return lines;
  throw invalidArgument("lines", "a whole number from 1", lines);
}

export function toExpanded(expanded = false): boolean {
  if (typeof expanded === "boolean") return expanded;
  throw invalidArgument("expanded", "true or false", expanded);
}
