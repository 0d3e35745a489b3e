// In a flex or grid container, one wrapper around all the children would make one item of them. So
// only the item with the most text is wrapped, and an icon or a badge stays where the page put it.
import { UNITS } from "../content.js";
import { hasItems, isElement, isOutOfFlow, isText } from "../shown-tree.js";

/** Some adjacent children of an element. */
export interface Run {
  parent: HTMLElement;
  nodes: Node[];
}

/** An element's children as the application made them, without our wrapper. */
type ChildrenOf = (element: Element) => Node[];

/** Read phase. The nodes to wrap. */
export function findText(parent: HTMLElement, childrenOf: ChildrenOf): Run {
  const nodes = childrenOf(parent);
  if (!nodes.some(isElement) || !hasItems(getComputedStyle(parent))) return { parent, nodes };

  const lengthOf = (node: Node): number => {
    if (isText(node)) return node.data.trim().length;
    return mayHoldText(node) ? lengthOfAll(childrenOf(node)) : 0;
  };
  const lengthOfAll = (all: Node[]): number => all.reduce((sum, one) => sum + lengthOf(one), 0);
  const longest = itemsOf(nodes).reduce((best, item) =>
    lengthOfAll(item) > lengthOfAll(best) ? item : best,
  );
  const [first] = longest;
  const isParent = mayHoldText(first) && lengthOf(first) > 0;
  return isParent ? findText(first, childrenOf) : { parent, nodes: longest };
}

/** Each element is an item, and so is each run of text between them. */
function itemsOf(nodes: Node[]): Node[][] {
  const items: Node[][] = [];
  for (const node of nodes) {
    const last = items.at(-1);
    if (last && !isElement(last[0]) && !isElement(node)) last.push(node);
    else items.push([node]);
  }
  return items;
}

function mayHoldText(node: Node): node is HTMLElement {
  if (!isElement(node) || isOutOfFlow(getComputedStyle(node))) return false;
  return node.localName === "button" || !UNITS.has(node.localName);
}
