import type { Flow } from "./direction.js";

const NO_FLOW: Flow = { direction: "", textAlign: "" };

/** The attributes of the box, which the style sheet reads. */
type Flag =
  | "short" // The text is too short to be squeezed. The attribute's value is the text.
  | "wraps" // The text may take several lines, or has line breaks.
  | "open" // Everything shows: it is expanded, or a child that was cut off has the focus.
  | "copied" // A copy that script has cut lies over the real children.
  | "inline" // The box shares its line with a list marker, `::before` or `::after`.
  | "empty" // The box has no width, while those markers are measured.
  | "vertical" // The writing mode is vertical.
  | "unclamped" // The browser's line clamp would go wrong here, and is not used.
  | "items" // The children are the items of a flex container.
  | "masks" // A background may be clipped to the text.
  | "aimed" // A real child is moved under the pointer, where its twin is.
  | "pressed" // A selection may begin on that child.
  | "loose"; // Nothing is cut, so glyphs may stick out above and below.

/**
 * The elements that show a fitted text:
 *
 * ```text
 * istring-box           a grid that can shrink, or grow to the whole text's width
 *   istring-text        the real children, clamped by CSS
 *   istring-text[copy]  over it, while script makes the cut
 *     istring-copy      what is kept of the children, hidden from screen readers
 *     istring-more      the trailing control; it follows the real children while they are open
 *   istring-gauge       changes its size when the text needs another fit
 * ```
 *
 * Only the real children size the box, so cutting never changes the room that it was cut for.
 * A method that changes something belongs to the write phase.
 */
export class View {
  readonly box: HTMLElement;
  readonly text: HTMLElement;
  readonly gauge: HTMLElement;
  /** Holds the trailing control, if there is one. */
  more: HTMLElement | undefined;
  readonly #flags = new Set<Flag>();
  #overlay: HTMLElement | undefined;
  #lines = 1;
  #flow: Flow | undefined;
  #flexLayout = "";

  constructor(document: Document) {
    this.box = document.createElement("istring-box");
    this.text = document.createElement("istring-text");
    this.gauge = document.createElement("istring-gauge");
    this.box.append(this.text);
  }

  /** The clamp that holds the copy. */
  get overlay(): HTMLElement {
    if (!this.#overlay) {
      this.#overlay = this.create("istring-text");
      this.#overlay.setAttribute("copy", "");
      if (this.#flexLayout) this.#overlay.style.cssText = this.#flexLayout;
      this.#styleClamp(this.#overlay);
    }
    return this.#overlay;
  }

  create(tag: string): HTMLElement {
    return this.box.ownerDocument.createElement(tag);
  }

  /** Sets the trailing controls, or with none, removes them. They show with the next fit. */
  setMore(...controls: Node[]): void {
    this.more?.remove();
    this.more = undefined;
    if (!controls.length) return;
    this.more = this.create("istring-more");
    // An empty title keeps the box's tooltip off the controls.
    this.more.title = "";
    this.more.append(...controls);
  }

  has(flag: Flag): boolean {
    return this.#flags.has(flag);
  }

  set(flag: Flag, isOn: boolean): void {
    if (isOn === this.#flags.has(flag)) return;
    if (isOn) this.#flags.add(flag);
    else this.#flags.delete(flag);
    this.box.toggleAttribute(flag, isOn);
  }

  /** Read phase. The copy's height in CSS if it is taller than the real children, else `""`. */
  heightForCopy(): string {
    const [copy, real] = [this.overlay, this.text].map(
      (clamp) => getComputedStyle(clamp).blockSize,
    );
    return parseFloat(copy) > parseFloat(real) ? copy : "";
  }

  /**
   * Sets the clamp. With line breaks, even one line wraps: only a clamp hides the lines that
   * follow.
   */
  clamp(lines: number, hasBreaks: boolean): void {
    const wraps = lines > 1 || hasBreaks;
    if (lines === this.#lines && wraps === this.has("wraps")) return;
    this.#lines = lines;
    this.set("wraps", wraps);
    this.#styleClamps();
  }

  /** Unclamped text takes all its lines, or under a copy, only those that are allowed. */
  setUnclamped(isOn: boolean): void {
    if (!isOn && !this.has("unclamped")) return;
    this.set("unclamped", isOn);
    this.#styleClamps();
    if (isOn) this.box.style.setProperty("--istring-lines", `${this.#lines}`);
  }

  /** Puts the box on the container's own line, beside markers of some width, or back in a block. */
  shareLine(markersWidth: number | undefined): void {
    this.set("inline", markersWidth !== undefined);
    if (markersWidth === undefined) return;
    this.box.style.setProperty("--istring-markers", `${markersWidth}px`);
  }

  hasFlow(flow: Flow | undefined): boolean {
    return flow?.direction === this.#flow?.direction && flow?.textAlign === this.#flow?.textAlign;
  }

  /** Lets the text run against the box's direction, or with it again. */
  setFlow(flow: Flow | undefined): void {
    if (this.hasFlow(flow)) return;
    this.#flow = flow;
    this.#styleClamps();
  }

  /** Lays out the children by a flex container's declarations, or with `""`, on lines again. */
  setFlexLayout(declarations: string): void {
    if (declarations === this.#flexLayout) return;
    this.#flexLayout = declarations;
    this.set("items", declarations !== "");
    this.text.style.cssText = declarations;
    if (this.#overlay) this.#overlay.style.cssText = declarations;
    this.#styleClamps();
  }

  /**
   * The pointer cannot reach a line that is clamped away, so the clamp is off while the box is
   * aimed.
   */
  setAimed(isOn: boolean): void {
    this.set("aimed", isOn);
    this.#styleClamp(this.text);
  }

  /** With `""`, it removes the property. */
  setBoxStyle(property: string, value: string): void {
    if (value || this.box.hasAttribute("style")) this.box.style.setProperty(property, value);
  }

  /** Sets a short text's least width in pixels. With `undefined`, it is that of the plain text. */
  setLeastWidth(width: number | undefined): void {
    this.setBoxStyle("--istring-least", width ? `${width}px` : "");
  }

  showCopy(copy: HTMLElement): void {
    const { overlay, text } = this;
    if (overlay.firstChild !== this.more) overlay.firstChild?.remove();
    overlay.prepend(copy);
    // A selection that is dragged in from outside lands in the first child, so the copy goes first.
    // With a trailing control it goes last, as a screen reader must reach the control after the
    // text.
    if (this.more) {
      if (text.nextSibling !== overlay) text.after(overlay);
    } else if (text.previousSibling !== overlay) text.before(overlay);
    this.set("copied", true);
    this.#placeMore(overlay);
  }

  /** Shows the real children in place of any copy. The trailing control shows if they are open. */
  showOriginal(state: "open" | "clamped"): void {
    const isOpen = state === "open";
    this.set("open", isOpen);
    this.#placeMore(isOpen ? this.text : undefined);
    if (!this.has("copied")) return;
    this.set("copied", false);
    this.overlay.remove();
    this.overlay.replaceChildren();
  }

  /** A title on an element with no role is not read out after the text. */
  setTooltip(tooltip: string): void {
    if (!tooltip) return this.box.removeAttribute("title");
    setAttribute(this.box, "role", "none");
    setAttribute(this.box, "title", tooltip);
  }

  /** Shows the trailing control at the end of a clamp, or with none, hides it. */
  #placeMore(clamp: HTMLElement | undefined): void {
    const { more } = this;
    if (!more) return;
    more.hidden = !clamp;
    const parent = clamp ?? this.text;
    if (parent.lastChild !== more) parent.append(more);
  }

  #styleClamps(): void {
    this.#styleClamp(this.text);
    if (this.#overlay) this.#styleClamp(this.#overlay);
  }

  #styleClamp({ style }: HTMLElement): void {
    const isClamped = this.has("wraps") && !this.has("unclamped") && !this.has("aimed");
    style.webkitLineClamp = isClamped ? `${this.#lines}` : "";
    if (this.#flow || style.direction) Object.assign(style, this.#flow ?? NO_FLOW);
  }
}

export function setAttribute(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
