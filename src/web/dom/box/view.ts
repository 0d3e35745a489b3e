import { sliceGraphemes } from "../../../text/unicode/grapheme/graphemes.js";
import { OBJECT } from "../content.js";
import type { Flow } from "./direction.js";

/** A text of up to this many graphemes is not squeezed by its neighbours in a row or a table. */
const SHORT = 10;

const NO_FLOW: Flow = { direction: "", textAlign: "" };

/** The attributes of the box, which the style sheet reads. */
type Flag =
  | "fitted" // It has been fitted at least once, and has its gauge.
  | "short" // The text has at most `SHORT` graphemes. The attribute's value is the text.
  | "wraps" // The text may take several lines, or has line breaks.
  | "open" // Everything shows: it is expanded, or a child that was cut off has the focus.
  | "copied" // A copy that script has cut lies over the real children.
  | "inline" // It shares its line with a list marker, `::before` or `::after`.
  | "empty" // It has no width, while those are measured.
  | "vertical" // The writing mode is vertical.
  | "unclamped" // The browser's line clamp would go wrong here, and is not used.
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
  #overlay: HTMLElement | undefined;
  #lines = 1;
  #flow: Flow | undefined;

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
    return this.box.hasAttribute(flag);
  }

  set(flag: Flag, isOn: boolean): void {
    this.box.toggleAttribute(flag, isOn);
  }

  /** Read phase. The copy's height in CSS if it is taller than the real children, else `""`. */
  heightForCopy(): string {
    const [copy, real] = [this.overlay, this.text].map(
      (clamp) => getComputedStyle(clamp).blockSize,
    );
    return parseFloat(copy) > parseFloat(real) ? copy : "";
  }

  /** Even one line wraps if the text has line breaks: only a clamp hides those that follow. */
  clamp(lines: number, hasBreaks: boolean): void {
    const wraps = lines > 1 || hasBreaks;
    if (lines === this.#lines && wraps === this.has("wraps")) return;
    this.#lines = lines;
    this.set("wraps", wraps);
    this.#styleClamps();
  }

  /** Unclamped text takes all its lines, or under a copy, only those that are allowed. */
  setUnclamped(isOn: boolean): void {
    this.set("unclamped", isOn);
    if (isOn) this.box.style.setProperty("--istring-lines", `${this.#lines}`);
  }

  /** Puts the box on the host's own line, beside markers of some width, or back in a block. */
  shareLine(markersWidth: number | undefined): void {
    this.set("inline", markersWidth !== undefined);
    if (markersWidth === undefined) return;
    this.box.style.setProperty("--istring-markers", `${markersWidth}px`);
  }

  /** Lets the text run against the box's direction, or with it again. */
  setFlow(flow: Flow | undefined): void {
    if (!flow && !this.#flow) return;
    this.#flow = flow;
    this.#styleClamps();
  }

  /** Gives the gauge a sample of the text, and makes a short text the box's least width. */
  setSample(text: string, ellipsis: string): void {
    const start = sliceGraphemes(text, 0, SHORT);
    if (start === text) setAttribute(this.box, "short", text.replaceAll(OBJECT, ""));
    else this.box.removeAttribute("short");
    setAttribute(this.gauge, "sample", start + ellipsis);
    if (this.has("fitted")) return;
    this.set("fitted", true);
    this.box.append(this.gauge);
  }

  /** Sets a short text's least width in pixels. With `undefined`, it is that of the plain text. */
  setLeastWidth(width: number | undefined): void {
    if (width) this.box.style.setProperty("--istring-least", `${width}px`);
    else this.box.style.removeProperty("--istring-least");
  }

  showCopy(copy: HTMLElement): void {
    const { overlay, text } = this;
    if (overlay.firstChild !== this.more) overlay.firstChild?.remove();
    overlay.prepend(copy);
    // A selection that is dragged in from outside lands in whichever comes first, so the copy does.
    // With a control it comes last, as a screen reader must reach the control after the text.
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
    style.webkitLineClamp = this.has("wraps") ? `${this.#lines}` : "";
    if (this.#flow || style.direction) Object.assign(style, this.#flow ?? NO_FLOW);
  }
}

function setAttribute(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
