import type { Splice } from "../../../text/truncate/splice.js";
import type { View } from "../box/view.js";
import type { Content, ShownNode } from "../content.js";
import { type Steps, write } from "../schedule/steps.js";
import { applyLooks, type Generated, type MissingLooks, missingLooks } from "./looks.js";
import { Twins } from "./twins.js";

/** A picture of an element's children that can be cut anywhere. The children are not touched. */
export class Copy {
  readonly root: HTMLElement;
  /** The nodes that take room. */
  leaves: Node[] = [];
  readonly #view: View;
  readonly #content: Content;
  readonly #twins = new Twins();
  /** The originals that are kept or dropped whole. */
  readonly #units = new Set<Element>();
  /** For each original, the spans that stand for its `::before` and `::after`. */
  readonly #generated = new Map<Node, { before?: Node; after?: Node }>();
  /** Holds the ellipsis. */
  readonly #mark: HTMLElement;
  #splice: Splice | undefined;
  #isMarkDue = false;
  #hasOmitted = false;

  constructor(view: View, content: Content) {
    this.#view = view;
    this.#content = content;
    this.root = view.create("istring-copy");
    this.root.setAttribute("aria-hidden", "true");
    this.#mark = view.create("istring-mark");
  }

  /** Makes the twins of the elements, and gives them the looks that they lack. */
  *copyLooks(): Steps {
    yield* write(() => {
      this.render(undefined);
      this.#twins.forwardEventsFrom(this.root);
      this.#view.showCopy(this.root);
    });
    const missing = new Map<Element | null, MissingLooks>();
    for (const [original, twin] of this.#twins.pairs) {
      const ofParent = missing.get(twin.parentElement)?.declarations;
      missing.set(twin, missingLooks(original, twin, ofParent, this.#units.has(original)));
    }
    yield* write(() => {
      for (const [original, twin] of this.#twins.pairs) {
        const looks = missing.get(twin) as MissingLooks;
        applyLooks(twin, looks.declarations);
        const [before, after] = [looks.before, looks.after].map((one) => one && this.#spanOf(one));
        if (before) twin.prepend(before);
        if (after) twin.append(after);
        this.#generated.set(original, { before, after });
      }
    });
  }

  /** Write phase. Shows the content with a cut, or whole. */
  render(splice: Splice | undefined): void {
    this.#splice = splice;
    this.#isMarkDue = splice !== undefined;
    this.#hasOmitted = false;
    this.leaves = [];
    const nodes = this.#renderAll(this.#content.parts);
    if (this.#isMarkDue) nodes.push(this.#takeMark());
    fill(this.root, nodes);
    if (splice && this.#view.more) inlineLastBlocks(this.root, this.#content.parts, this.#twins);
  }

  /** Write phase. Puts the omitted text into the gap, with no size, so that it can be selected. */
  insertOmitted(): void {
    if (!this.#splice || this.#hasOmitted) return;
    this.#hasOmitted = true;
    const { headEnd, tailStart } = this.#splice;
    const omitted = this.#view.create("istring-omitted");
    omitted.textContent = this.#content.readable(headEnd, tailStart);
    // At either end of the text, a dragged selection includes it only if it comes before the mark.
    const isInMiddle = headEnd > 0 && tailStart < this.#content.text.length;
    if (isInMiddle) this.#mark.after(omitted);
    else this.#mark.before(omitted);
  }

  #renderAll(parts: ShownNode[]): Node[] {
    return parts.flatMap((part) =>
      part.children ? this.#renderParent(part) : this.#renderLeaf(part),
    );
  }

  #renderParent(part: ShownNode): Node[] {
    if (!this.#isKept(part)) return [];
    const twin = this.#twins.of(part.node as Element);
    const { before = [], after = [] } = this.#generated.get(part.node) ?? {};
    fill(twin, [before, this.#renderAll(part.children as ShownNode[]), after].flat());
    return [twin];
  }

  /** The mark stands in the element of the last character before it, or else of the first after. */
  #renderLeaf(part: ShownNode): Node[] {
    if (!this.#isKept(part)) return [];
    const { start, end } = part;
    const { headEnd = end, tailStart = end } = this.#splice ?? {};
    const nodes = this.#renderStretch(part, start, Math.min(end, headEnd));
    if (this.#isMarkDue && end >= headEnd) nodes.push(this.#takeMark());
    return nodes.concat(this.#renderStretch(part, Math.max(start, tailStart), end));
  }

  #renderStretch({ node }: ShownNode, start: number, end: number): Node[] {
    const text = this.#content.text.slice(start, end);
    if (!text) return [];
    const isText = node.nodeType === Node.TEXT_NODE;
    if (!isText) this.#units.add(node as Element);
    const leaf = isText ? new Text(text) : this.#twins.whole(node as Element);
    this.leaves.push(leaf);
    return [leaf];
  }

  #isKept({ start, end }: ShownNode): boolean {
    if (!this.#splice) return true;
    const { headEnd, tailStart } = this.#splice;
    return start < headEnd || (end > tailStart && tailStart < this.#content.text.length);
  }

  #takeMark(): Node {
    const { afterHead, ellipsis, beforeTail } = this.#splice as Splice;
    this.#isMarkDue = false;
    this.#mark.textContent = afterHead + ellipsis + beforeTail;
    if (ellipsis) this.leaves.push(this.#mark);
    return this.#mark;
  }

  #spanOf({ text, declarations }: Generated): Node {
    const span = this.#view.create("span");
    span.textContent = text;
    applyLooks(span, declarations.set("user-select", "none").set("-webkit-user-select", "none"));
    return span;
  }
}

/** Spreading the nodes into one call would overflow the stack if they are very many. */
function fill(parent: Element, nodes: Node[]): void {
  parent.replaceChildren();
  for (const node of nodes) parent.append(node);
}

/** Makes the blocks that end the copy inline, so that the trailing control joins their last line. */
function inlineLastBlocks(parent: Element, parts: ShownNode[], twins: Twins): void {
  const shown = parts.filter(({ node }) => twins.pairs.get(node as Element)?.parentNode === parent);
  let lastBreak: Node | null = null;
  for (const { node, isBlock, children } of shown) {
    const twin = twins.of(node as Element);
    if (isBlock) {
      const isLast = twin === parent.lastChild;
      twin.toggleAttribute("data-istring-last", isLast);
      // It must still begin a line, if nothing before it has ended one.
      twin.toggleAttribute("data-istring-breaks", isLast && twin.previousSibling !== lastBreak);
    }
    if (isBlock || twin.localName === "br") lastBreak = twin;
    if (children) inlineLastBlocks(twin, children, twins);
  }
}
