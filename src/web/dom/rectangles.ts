/** Every live range slows down every change to the DOM, so there is only one. */
let range: Range | undefined;

/** Read phase. The rectangles of a node's contents. `narrow` may shrink the range first. */
export function rectanglesIn(node: Node, narrow?: (range: Range) => void): DOMRect[] {
  range ??= new Range();
  range.selectNodeContents(node);
  narrow?.(range);
  const rectangles = [...range.getClientRects()];
  // Left in place, the range would keep the node alive.
  range.setEnd(document, 0);
  return rectangles;
}

/** Read phase. The rectangles of an element, or of a text's lines. */
export function rectanglesOf(node: Node): DOMRect[] {
  const isElement = node.nodeType === Node.ELEMENT_NODE;
  return isElement ? [...(node as Element).getClientRects()] : rectanglesIn(node);
}
