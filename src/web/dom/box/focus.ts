import { shownParent } from "../shown-tree.js";
import type { View } from "./view.js";

export interface Focus {
  element: HTMLElement;
  /** Whether it is one of the real children, and not the trailing control or a part of the copy. */
  isInText: boolean;
}

/** Read phase. The focused element, if it is inside a view. */
export function focusIn({ box, text, more }: View): Focus | undefined {
  let element = box.ownerDocument.activeElement;
  if (!element || element === box.ownerDocument.body) return undefined;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  const path: unknown[] = [];
  for (let node = shownParent(element); node; node = shownParent(node)) {
    if (node === box) {
      const isInText = path.includes(text) && !path.includes(more);
      return { element: element as HTMLElement, isInText };
    }
    path.push(node);
  }
  return undefined;
}

/** Gives the focus back: the trailing control loses it when it, or its slot, is moved. */
export function keepFocus({ element }: Focus): void {
  if (!element.matches(":focus")) element.focus({ preventScroll: true });
}

/** Decides when everything must show, because the focus may be on a child that is cut off. */
export class Revealer {
  /** Whether everything shows for the sake of a focused child. */
  isRevealed = false;
  /** The child that has the focus because the pointer pressed it. */
  #pressed: Element | undefined;

  /** Read phase. Once the text is revealed, it stays so while the focus moves among the children. */
  update(focus: Focus | undefined, view: View, hiddenBy: "css" | "copy" | undefined): void {
    const element = focus?.element;
    const isPressed =
      element && (element.matches(":active, :hover") || view.box.matches(":active"));
    if (element !== this.#pressed) this.#pressed = isPressed ? element : undefined;

    if (!focus || !hiddenBy) this.isRevealed = false;
    else if (focus.isInText) this.isRevealed ||= this.#isHidden(focus.element, view, hiddenBy);
  }

  #isHidden(element: HTMLElement, view: View, hiddenBy: "css" | "copy"): boolean {
    if (isAboveText(element, view)) return false;
    // A pressed element was visible, and must not move. But a copy cannot show a caret.
    if (element === this.#pressed) return hiddenBy === "copy" && element.matches(":read-write");
    return hiddenBy === "copy" || !isClearOfCut(element, view.text);
  }
}

/** Read phase. Whether all of an element shows in a clamp that has cut its text at the end. */
function isClearOfCut(element: Element, clamp: HTMLElement): boolean {
  const box = clamp.getBoundingClientRect();
  const rectangle = element.getBoundingClientRect();
  const { fontSize, direction } = getComputedStyle(clamp);
  const em = parseFloat(fontSize);
  const toLineEnd = direction === "rtl" ? rectangle.left - box.left : box.right - rectangle.right;
  // The ellipsis covers the last em of the last line.
  const isAboveLastLine = rectangle.bottom < box.bottom - em;
  const isBelowLastLine = rectangle.bottom >= box.bottom + em / 2;
  return isAboveLastLine || (!isBelowLastLine && toLineEnd > em);
}

/** Whether a child is in a popover or a dialog of its own, which no cut hides. */
function isAboveText(child: Element, { text }: View): boolean {
  for (let node: Element | undefined = child; node && node !== text; node = shownParent(node)) {
    if (node.matches("dialog, [popover]")) return true;
  }
  return false;
}
