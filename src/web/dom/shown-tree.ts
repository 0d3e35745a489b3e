// The tree as it is rendered, in which shadow trees and slots are followed.

/** The children as they are rendered: a shadow tree's, or those that a slot is given. */
export function shownChildren(element: Element): Node[] {
  const assigned = isSlot(element) ? element.assignedNodes() : [];
  if (assigned.length) return assigned;
  const children: Node[] = [];
  // This is several times as fast as copying `childNodes`.
  let child = (element.shadowRoot ?? element).firstChild;
  for (; child; child = child.nextSibling) children.push(child);
  return children;
}

export function shownParent(element: Element): Element | undefined {
  return (
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host
  );
}

export function isSlot(node: Node): node is HTMLSlotElement {
  return (node as Element).localName === "slot";
}

export function isElement(node: Node): node is HTMLElement {
  return node.nodeType === Node.ELEMENT_NODE;
}

export function isText(node: Node): node is Text {
  return node.nodeType === Node.TEXT_NODE;
}

/** Whether an element lays out its children as items, and not on lines. */
export function hasItems({ display }: CSSStyleDeclaration): boolean {
  return /flex|grid/.test(display);
}

/** Whether an element takes no room among its siblings. */
export function isOutOfFlow({ display, position }: CSSStyleDeclaration): boolean {
  return display === "none" || position === "absolute" || position === "fixed";
}
