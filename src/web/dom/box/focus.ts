import type { View } from "./view.js";

export interface Focus {
  element: HTMLElement;
  /** Whether it is one of the real children, and not the trailing control or a part of the copy. */
  isInText: boolean;
}

/** Read phase. The focus, if it is on something that a view shows. */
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

/** Read phase. Whether all of an element shows in a clamp that has cut its text at the end. */
export function isClearOfCut(element: Element, clamp: HTMLElement): boolean {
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

function shownParent(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot).host;
}
