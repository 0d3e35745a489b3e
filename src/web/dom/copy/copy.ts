// `copy/` makes the cuts that CSS cannot. It lays a copy of the children over the real ones, which
// stay in place but invisible. The copy of an element is its twin: it gets the original's styles,
// and passes pointer events on to it. cut-copy.ts searches for the longest cut that fits.

import type { Splice } from "../../../text/truncate/splice.js";
import type { View } from "../box/view.js";
import type { Content, ShownNode } from "../content.js";
import { rectanglesOf } from "../rectangles.js";
import { type Steps, write } from "../schedule/steps.js";
import { isText } from "../shown-tree.js";
import { Gap } from "./gap.js";
import { fill, groupLooseText, inlineLastBlocks } from "./nodes.js";
import { TwinStyles } from "./twin-styles.js";
import { FOCUSABLE, Twins } from "./twins.js";

/** A part of the copy at some point, with the real node that it shows. */
export interface Piece {
  twin: Node;
  original: Node;
  rectangle: DOMRect;
}

/** A picture of an element's children that can be cut anywhere. The children are not touched. */
export class Copy {
  readonly root: HTMLElement;
  /** The nodes that take room. */
  leaves: Node[] = [];
  readonly #view: View;
  readonly #content: Content;
  readonly #gap: Gap;
  #twins: Twins | undefined;
  #styles: TwinStyles | undefined;
  /** The real node of each leaf. */
  readonly #originals = new Map<Node, Node>();
  #splice: Splice | undefined;
  #isGapDue = false;

  constructor(view: View, content: Content) {
    this.#view = view;
    this.#content = content;
    this.root = view.create("istring-copy");
    this.root.setAttribute("aria-hidden", "true");
    this.#gap = new Gap(view, this.root);
  }

  /** Whether the omitted text is not in the gap yet. */
  get isUnfinished(): boolean {
    return this.#gap.isEmpty;
  }

  /** Creates the twins of the elements, and gives them the styles that they lack. */
  *copyLooks(): Steps {
    const twins = new Twins();
    const styles = new TwinStyles(twins, this.#view, this.#content.parts);
    this.#twins = twins;
    yield* write(() => {
      this.render(undefined);
      twins.forwardEventsFrom(this.root);
      this.#view.showCopy(this.root);
    });
    this.#styles = styles;
    yield* styles.copy();
  }

  /** Paints the twins as the originals are painted now. A selection in the copy stays. */
  *renewLooks(): Steps {
    if (this.#styles?.isStale()) yield* this.#styles.copy();
  }

  /** Write phase. Shows the content with a cut, or whole. */
  render(splice: Splice | undefined): void {
    this.#splice = splice;
    this.#isGapDue = splice !== undefined;
    this.leaves = [];
    this.#originals.clear();
    const { parts, hasItems } = this.#content;
    const nodes = this.#renderAll(parts);
    if (this.#isGapDue) nodes.push(...this.#takeGap());
    fill(this.root, hasItems ? groupLooseText(nodes, this.#view) : nodes);
    if (splice && this.#view.more && this.#twins) inlineLastBlocks(this.root, parts, this.#twins);
  }

  /** Write phase. Puts the omitted text into the gap, so that it can be selected. */
  finish(): void {
    const { headEnd, tailStart } = this.#splice as Splice;
    if (this.#gap.isEmpty) this.#gap.fill(this.#content.readable(headEnd, tailStart));
  }

  /** Read phase. The piece at a point: a whole link or control, or else a leaf inside an element. */
  pieceAt(x: number, y: number): Piece | undefined {
    const controls = Array.from(this.root.querySelectorAll(FOCUSABLE)).filter(
      (twin) => !twin.querySelector(FOCUSABLE),
    );
    for (const twin of [...controls, ...this.#originals.keys()]) {
      const original = this.#originals.get(twin) ?? this.#twins?.originalOf(twin);
      if (!original || (isText(twin) && !this.#twins?.originalOf(twin.parentNode))) continue;
      const rectangle = rectanglesOf(twin).find(
        ({ left, right, top, bottom }) => x >= left && x <= right && y >= top && y <= bottom,
      );
      if (rectangle) return { twin, original, rectangle };
    }
    return undefined;
  }

  #renderAll(parts: ShownNode[]): Node[] {
    return parts.flatMap((part) =>
      part.children ? this.#renderParent(part) : this.#renderLeaf(part),
    );
  }

  #renderParent(part: ShownNode): Node[] {
    if (!this.#isKept(part)) return [];
    const original = part.node as Element;
    const twin = (this.#twins as Twins).of(original);
    const children = this.#renderAll(part.children as ShownNode[]);
    const { headEnd = part.end, tailStart = part.end } = this.#splice ?? {};
    // The space between two items is in no leaf.
    if (part.hasItems && this.#isGapDue && part.end >= headEnd) children.push(...this.#takeGap());
    const isWhole = part.end <= headEnd || part.start >= tailStart;
    fill(twin, part.hasItems ? groupLooseText(children, this.#view) : children);
    this.#styles?.complete(original, isWhole);
    // Its padding takes room too.
    if (part.isSized) this.leaves.push(twin);
    return [twin];
  }

  /**
   * The ellipsis goes in the element of the last character before it, or else of the first after
   * it.
   */
  #renderLeaf(part: ShownNode): Node[] {
    if (!this.#isKept(part)) return [];
    const { start, end } = part;
    const { headEnd = end, tailStart = end } = this.#splice ?? {};
    const nodes = this.#renderStretch(part, start, Math.min(end, headEnd));
    if (this.#isGapDue && end >= headEnd) nodes.push(...this.#takeGap());
    return nodes.concat(this.#renderStretch(part, Math.max(start, tailStart), end));
  }

  #renderStretch({ node }: ShownNode, start: number, end: number): Node[] {
    const text = this.#content.text.slice(start, end);
    if (!text) return [];
    const leaf = isText(node) ? new Text(text) : (this.#twins as Twins).whole(node as Element);
    this.#originals.set(leaf, node);
    this.leaves.push(leaf);
    return [leaf];
  }

  #isKept({ start, end }: ShownNode): boolean {
    if (!this.#splice) return true;
    const { headEnd, tailStart } = this.#splice;
    return start < headEnd || (end > tailStart && tailStart < this.#content.text.length);
  }

  #takeGap(): Node[] {
    const splice = this.#splice as Splice;
    this.#isGapDue = false;
    const nodes = this.#gap.render(splice, this.#content.text.length);
    if (splice.ellipsis) this.leaves.push(this.#gap.ellipsis);
    return nodes;
  }
}
