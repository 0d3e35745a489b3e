/** Stands in the text for an image, or anything else that is kept or dropped whole. */
export const OBJECT = "\ufffc";

const MEDIA = ["img", "svg", "math", "canvas", "video", "audio", "iframe", "object", "embed"];
const CONTROLS = ["input", "button", "select", "textarea", "progress", "meter", "details"];
/** The elements that are kept or dropped whole. */
const UNITS = /* @__PURE__ */ new Set([...MEDIA, ...CONTROLS, "ruby"]);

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
  /** Absent from text, and from an element that is one unit. */
  children?: ShownNode[];
  isBlock?: boolean;
}

/**
 * Read phase. What an element shows, as one text: white space is collapsed as CSS does it, slots are
 * followed, what is hidden is left out, and a `<br>` or the edge of a block is a line feed.
 */
export class Content {
  text = "";
  readonly parts: ShownNode[];
  /** The nodes that take room. */
  readonly leaves: Node[] = [];
  /** The elements that have lines of their own inside a line, as a button does. */
  readonly inlineBoxes: Element[] = [];
  /** Whether it has blocks or line breaks. */
  hasBreaks = false;
  /** Whether it has any element, even a hidden one. */
  hasElements = false;
  /** The slots that were followed. */
  readonly slots: HTMLSlotElement[] = [];
  /** The `alt` text of each `OBJECT`, by offset. */
  readonly #altTexts = new Map<number, string>();
  /** Whether a collapsible space that came next would be dropped. */
  #dropsSpace = true;
  /** The length of the text without the spaces and line feeds at its end. */
  #solidEnd = 0;
  /** The number of leaves up to there. */
  #solidLeaves = 0;

  constructor(parent: Element, style: CSSStyleDeclaration) {
    this.parts = this.#readChildren(parent, style);
    this.text = this.text.slice(0, this.#solidEnd);
    this.hasBreaks ||= this.text.includes("\n");
    // White space and breaks at the very end may overflow without making the text cut.
    this.leaves.length = this.#solidLeaves;
  }

  /** A stretch of the text for a tooltip or the clipboard: an image is replaced by its `alt`. */
  readable(start = 0, end = this.text.length): string {
    const stretch = this.text.slice(start, end);
    if (!this.#altTexts.size) return stretch;
    return stretch.replaceAll(OBJECT, (_, at: number) => this.#altTexts.get(start + at) ?? "");
  }

  #readChildren(parent: Element, style: CSSStyleDeclaration): ShownNode[] {
    return shownChildren(parent).flatMap((node) => {
      if (node.nodeType === Node.TEXT_NODE) return this.#readText(node as Text, style.whiteSpace);
      if (node.nodeType !== Node.ELEMENT_NODE) return [];
      if (!isSlot(node)) return this.#readElement(node as Element, style);
      this.slots.push(node);
      return this.#readChildren(node, getComputedStyle(node));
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

  #readElement(element: Element, parentStyle: CSSStyleDeclaration): ShownNode | [] {
    if (VIEW_PARTS.includes(element.localName)) return [];
    this.hasElements = true;
    const style = getComputedStyle(element);
    const { display } = style;
    if (display === "none" || /absolute|fixed/.test(style.position)) return [];
    if (element.localName === "br") return this.#add(element, "\n", 0);

    const isInvisible =
      (style.visibility === "hidden" && parentStyle.visibility !== "hidden") ||
      style.contentVisibility === "hidden";
    const isBlock = !/^(inline|contents|ruby|math)/.test(display) && style.cssFloat === "none";
    if (isBlock) this.#endLine();
    else if (display.startsWith("inline-") && element.localName !== "img") {
      this.inlineBoxes.push(element);
    }
    const part =
      isInvisible || UNITS.has(element.localName) || isIcon(element, display)
        ? this.#addObject(element, isInvisible)
        : this.#readContainer(element, style);
    if (isBlock) this.#endLine();
    return { ...part, isBlock };
  }

  #readContainer(element: Element, style: CSSStyleDeclaration): ShownNode {
    const start = this.text.length;
    const children = this.#readChildren(element, style);
    return { node: element, start, end: this.text.length, children };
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
}

/** The children as they are rendered: a shadow tree's, or those that a slot is given. */
export function shownChildren(element: Element): Node[] {
  const assigned = isSlot(element) ? element.assignedNodes() : [];
  return assigned.length ? assigned : Array.from((element.shadowRoot ?? element).childNodes);
}

function isSlot(node: Node): node is HTMLSlotElement {
  return (node as Element).localName === "slot";
}

/** An empty element that shows all the same, as a box or by a font's glyph. */
function isIcon(element: Element, display: string): boolean {
  if (shownChildren(element).length) return false;
  return display.startsWith("inline-") || getComputedStyle(element, "::before").content !== "none";
}
