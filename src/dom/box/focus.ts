import type { View } from "./view.js";

export interface Focus {
  element: HTMLElement;
  /** Whether it is one of the real children, and not the trailing control or a part of the copy. */
  isInText: boolean;
}

/** Read. The focus, if it is on something that a view shows. */
export function focusIn({ box, text, more }: View): Focus | undefined {
  let element = box.ownerDocument.activeElement;
  if (!element || element === box.ownerDocument.body) return undefined;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  const path: unknown[] = [];
  for (let node = shownParent(element); node; node = shownParent(node)) {
    if (node === box)
      return {
        element: element as HTMLElement,
        isInText: path.includes(text) && !path.includes(more),
      };
    path.push(node);
  }
  return undefined;
}

/** Moving the trailing control, or the slot that it is in, takes the focus from it. */
export function keepFocus({ element }: Focus): void {
  if (!element.matches(":focus")) element.focus({ preventScroll: true });
}

/** Read. Whether all of an element shows in a clamp that has cut its text at the end. */
export function isClearOfCut(element: Element, clamp: HTMLElement): boolean {
  const box = clamp.getBoundingClientRect();
  const rectangle = element.getBoundingClientRect();
  const { fontSize, direction } = getComputedStyle(clamp);
  const em = parseFloat(fontSize);
  const toLineEnd = direction === "rtl" ? rectangle.left - box.left : box.right - rectangle.right;
  // The ellipsis covers the last em of the last line.
  const isAboveLastLine = rectangle.bottom < box.bottom - em;
  return isAboveLastLine || (rectangle.bottom < box.bottom + em / 2 && toLineEnd > em);
}

function shownParent(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot).host;
}
