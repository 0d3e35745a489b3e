import { hasItems, isElement, isOutOfFlow, isSlot, isText, shownChildren } from "./shown-tree.js";

/** Stands in the text for an image, or anything else that is kept or dropped whole. */
export const OBJECT = "\ufffc";

const MEDIA = ["img", "svg", "math", "canvas", "video", "audio", "iframe", "object", "embed"];
const CONTROLS = ["input", "button", "select", "textarea", "progress", "meter", "details"];
/** The elements that are kept or dropped whole. */
export const UNITS = /* @__PURE__ */ new Set([...MEDIA, ...CONTROLS, "ruby"]);

/** A view's own elements, which are no part of the text. */
const VIEW_PARTS = ["istring-more", "istring-gauge"];

// The values of `white-space` that keep spaces, and those that keep only line feeds.
const KEEPS_SPACES = /pre(?!-line|serve-breaks)|break-spaces/;
const KEEPS_LINE_FEEDS = /pre-line|preserve-breaks/;

/** A node that is shown, and the stretch of the text that it holds. */
export interface ShownNode {
  node: Node;
  start: number;
  end: number;
  /** Absent for a text node, and for an element that is kept or dropped whole. */
  children?: ShownNode[];
  isBlock?: boolean;
  /** Whether it is a flex or grid container. */
  hasItems?: boolean;
  /** Whether it is an inline box or a float, whose size does not follow from its line's. */
  isSized?: boolean;
}

/** An element that has lines of its own inside a line, as a button does. */
export interface InlineBox {
  element: Element;
  /** The nodes in it that take room. An element that is kept or dropped whole has none. */
  leaves: Node[];
}

/**
 * Read phase. An element's visible content as one text. White space is collapsed as in CSS, slots
 * are followed, hidden nodes are left out, and a `<br>` or the edge of a block is a line feed.
 */
export class Content {
  text = "";
  readonly parts: ShownNode[];
  /** The nodes that take room. */
  readonly leaves: Node[] = [];
  /** Every element that was looked at, even a hidden one. */
  readonly elements: Element[] = [];
  readonly inlineBoxes: InlineBox[] = [];
  /** Whether it has blocks or line breaks. */
  hasBreaks = false;
  /** Whether it has a float, or a block whose lines a clamp cannot count. */
  hasOwnLayout = false;
  /** The slots that were followed. */
  readonly slots: HTMLSlotElement[] = [];
  /** The `alt` text of each `OBJECT`, by offset. */
  readonly #altTexts = new Map<number, string>();
  /** Whether a collapsible space that came next would be dropped. */
  #dropsSpace = true;
  /** The length of the text without the spaces and line feeds at its end. */
  #solidEnd = 0;
  /** The number of leaves up to `#solidEnd`. */
  #solidLeaves = 0;
  /** Whether the parts are flex items. */
  readonly hasItems: boolean;

  constructor(parent: Element, style: CSSStyleDeclaration, areItems: boolean) {
    this.hasItems = areItems;
    this.parts = this.#readChildren(parent, style, areItems);
    this.text = this.text.slice(0, this.#solidEnd);
    this.hasBreaks ||= this.text.includes("\n");
    // White space and breaks at the very end may overflow without making the text cut.
    this.leaves.length = this.#solidLeaves;
  }

  get hasElements(): boolean {
    return this.elements.length > 0;
  }

  /** A stretch of the text for a tooltip or the clipboard: an image is replaced by its `alt`. */
  readable(start = 0, end = this.text.length): string {
    const stretch = this.text.slice(start, end);
    if (!this.#altTexts.size) return stretch;
    return stretch.replaceAll(OBJECT, (_, at: number) => this.#altTexts.get(start + at) ?? "");
  }

  #readChildren(parent: Element, style: CSSStyleDeclaration, areItems: boolean): ShownNode[] {
    return shownChildren(parent).flatMap((node) => {
      if (isText(node)) return this.#readText(node, style.whiteSpace);
      if (!isElement(node)) return [];
      if (!isSlot(node)) return this.#readElement(node, style, areItems);
      this.slots.push(node);
      return this.#readChildren(node, getComputedStyle(node), areItems);
    });
  }

  #readText(node: Text, whiteSpace: string): ShownNode | [] {
    const keepsSpaces = KEEPS_SPACES.test(whiteSpace);
    let text = node.data;
    if (!keepsSpaces) {
      text = KEEPS_LINE_FEEDS.test(whiteSpace)
        ? text.replace(/[ \t\r]+/g, " ").replace(/ ?\n ?/g, "\n")
        : text.replace(/[ \t\r\n]{2,}|[\t\r\n]/g, " ");
      if (this.#dropsSpace && text.startsWith(" ")) text = text.slice(1);
    }
    if (!text) return [];
    let solidLength = text.length;
    while (solidLength && " \n".includes(text[solidLength - 1])) solidLength--;
    const part = this.#add(node, text, solidLength);
    this.#dropsSpace = !keepsSpaces && solidLength < text.length;
    return part;
  }

  #readElement(element: Element, parent: CSSStyleDeclaration, isItem: boolean): ShownNode | [] {
    if (VIEW_PARTS.includes(element.localName)) return [];
    this.elements.push(element);
    const style = getComputedStyle(element);
    if (isOutOfFlow(style)) return [];
    if (element.localName === "br") return this.#add(element, "\n", 0);

    const { display } = style;
    const isInvisible =
      (style.visibility === "hidden" && parent.visibility !== "hidden") ||
      style.contentVisibility === "hidden";
    const isFloat = !isItem && style.cssFloat !== "none";
    const isBlock = !isItem && !isFloat && !/^(inline|contents|ruby|math)/.test(display);
    const isInlineBox = !isItem && display.startsWith("inline-") && element.localName !== "img";
    const isUnit = isInvisible || UNITS.has(element.localName) || isIcon(element, display, isItem);
    this.hasOwnLayout ||= isFloat || (isBlock && !isUnit && !isPlainBlock(style));

    if (isBlock) this.#endLine();
    else if (isItem) this.#endItem();
    const firstLeaf = this.leaves.length;
    const part = isUnit
      ? this.#addObject(element, isInvisible)
      : this.#readContainer(element, style);
    if (isInlineBox) {
      this.inlineBoxes.push({ element, leaves: isUnit ? [] : this.leaves.slice(firstLeaf) });
    }
    if (isBlock) this.#endLine();
    else if (isItem) this.#endItem();
    return { ...part, isBlock, isSized: isFloat || isInlineBox };
  }

  #readContainer(element: Element, style: CSSStyleDeclaration): ShownNode {
    const start = this.text.length;
    const areItems = hasItems(style);
    const children = this.#readChildren(element, style, areItems);
    return { node: element, start, end: this.text.length, children, hasItems: areItems };
  }

  #addObject(element: Element, isInvisible: boolean): ShownNode {
    const altText = isInvisible ? null : element.getAttribute("alt");
    this.#altTexts.set(this.text.length, altText ?? "");
    return this.#add(element, OBJECT, 1);
  }

  /** `solidLength` is the length of `text` without the spaces and line feeds at its end. */
  #add(node: Node, text: string, solidLength: number): ShownNode {
    const start = this.text.length;
    this.text += text;
    this.#dropsSpace = solidLength < text.length;
    this.leaves.push(node);
    if (solidLength) {
      this.#solidEnd = start + solidLength;
      this.#solidLeaves = this.leaves.length;
    }
    return { node, start, end: this.text.length };
  }

  #endLine(): void {
    if (this.text && !this.text.endsWith("\n")) this.text += "\n";
    this.#dropsSpace = true;
    this.hasBreaks = true;
  }

  /** A space keeps the words of two items apart. An icon needs none. */
  #endItem(): void {
    if (!this.#dropsSpace && !this.text.endsWith(OBJECT)) this.text += " ";
    this.#dropsSpace = true;
  }
}

/** Whether a block's lines belong to the clamp that it is in. */
function isPlainBlock({ display, overflowX, overflowY }: CSSStyleDeclaration): boolean {
  return /^(block|list-item)$/.test(display) && overflowX === "visible" && overflowY === "visible";
}

/** Whether an element is empty but still visible, as a box or as a glyph of an icon font. */
function isIcon(element: Element, display: string, isItem: boolean): boolean {
  if (shownChildren(element).length) return false;
  if (isItem || display.startsWith("inline-")) return true;
  return getComputedStyle(element, "::before").content !== "none";
}
