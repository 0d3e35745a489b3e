import type { View } from "../box/view.js";
import type { ShownNode } from "../content.js";
import { isText } from "../shown-tree.js";
import type { Twins } from "./twins.js";

/** Spreading the nodes into one call would overflow the stack if they are very many. */
export function fill(parent: Element, nodes: Node[]): void {
  parent.replaceChildren();
  for (const node of nodes) parent.append(node);
}

/** Makes the blocks that end the copy inline, so that the trailing control joins their last line. */
export function inlineLastBlocks(parent: Element, parts: ShownNode[], twins: Twins): void {
  const shown = parts.filter(({ node }) => twins.pairs.get(node as Element)?.parentNode === parent);
  let lastBreak: Node | null = null;
  for (const { node, isBlock, children } of shown) {
    const twin = twins.of(node as Element);
    if (isBlock) {
      const isLast = twin === parent.lastChild;
      twin.toggleAttribute("data-istring-last", isLast);
      // The block must still begin a line, unless the node before it has ended one.
      twin.toggleAttribute("data-istring-breaks", isLast && twin.previousSibling !== lastBreak);
    }
    if (isBlock || twin.localName === "br") lastBreak = twin;
    if (children) inlineLastBlocks(twin, children, twins);
  }
}

/** Makes one flex or grid item of each run of text, which the gap would split into several. */
export function groupLooseText(nodes: Node[], view: View): Node[] {
  const items: Node[] = [];
  let run: Element | undefined;
  for (const node of nodes) {
    if (!isText(node) && !/^ISTRING-(MARK|OMITTED)$/.test(node.nodeName)) {
      run = undefined;
      items.push(node);
      continue;
    }
    if (!run) {
      run = view.create("istring-item");
      items.push(run);
    }
    run.append(node);
  }
  return items;
}
