import { sliceGraphemes } from "../../unicode/grapheme/graphemes.js";
import { OBJECT } from "../content.js";
import type { Flow } from "./direction.js";

/** A text of up to this many graphemes is not squeezed by its neighbours in a row or a table. */
const SHORT = 10;

/** The attributes of the box, which the style sheet reads. */
type Flag =
  | "fitted"
  | "short"
  | "wraps"
  | "open"
  | "copied"
  | "inline"
  | "empty"
  | "vertical"
  | "unclamped"
  | "loose";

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
 * A method writes unless it says that it reads.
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

  /** Takes a trailing control, which shows with the next fit. An empty title keeps the tooltip off. */
  setMore(...controls: Node[]): void {
    this.more?.remove();
    this.more = controls.length
      ? Object.assign(this.create("istring-more"), { title: "" })
      : undefined;
    this.more?.append(...controls);
  }

  has(flag: Flag): boolean {
    return this.box.hasAttribute(flag);
  }

  set(flag: Flag, isOn: boolean): void {
    this.box.toggleAttribute(flag, isOn);
  }

  /** Read. The copy's height, if that is more than the real children's. */
  excessHeight(): string {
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

  /** Where the engine's clamp cannot be trusted, the text takes its lines, or a copy's height. */
  unclamp(isOn: boolean): void {
    this.set("unclamped", isOn);
    if (isOn) this.box.style.setProperty("--istring-lines", `${this.#lines}`);
  }

  /** Puts the box on the host's own line, beside markers of some width, or back in a block. */
  shareLine(markers: number | undefined): void {
    this.set("inline", markers !== undefined);
    if (markers !== undefined) this.box.style.setProperty("--istring-markers", `${markers}px`);
  }

  /** Lets the text run against the box's direction, or with it again. */
  turn(flow: Flow | undefined): void {
    if (!flow && !this.#flow) return;
    this.#flow = flow;
    this.#styleClamps();
  }

  /** Gives the gauge and the box's least width their share of the text. */
  sample(text: string, ellipsis: string): void {
    const start = sliceGraphemes(text, 0, SHORT);
    if (start === text) setAttribute(this.box, "short", text.replaceAll(OBJECT, ""));
    else this.box.removeAttribute("short");
    setAttribute(this.gauge, "sample", start + ellipsis);
    if (this.has("fitted")) return;
    this.set("fitted", true);
    this.box.append(this.gauge);
  }

  /** Asks the box's neighbours for some room in pixels, or for no more than its sample. */
  claim(width: number | undefined): void {
    if (width) this.box.style.setProperty("--istring-least", `${width}px`);
    else this.box.style.removeProperty("--istring-least");
  }

  showCopy(copy: HTMLElement): void {
    const { overlay } = this;
    if (overlay.firstChild !== this.more) overlay.firstChild?.remove();
    overlay.prepend(copy);
    // A drag from outside selects in the first of the two. But a control must be read out last.
    const isPlaced = this.text[this.more ? "nextSibling" : "previousSibling"] === overlay;
    if (!isPlaced) this.text[this.more ? "after" : "before"](overlay);
    this.set("copied", true);
    this.#placeMore(overlay);
  }

  /** Shows the real children: all of them if `isOpen`, else clamped. */
  showOriginal(isOpen: boolean, hasMore: boolean): void {
    this.set("open", isOpen);
    this.#placeMore(hasMore ? this.text : undefined);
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

const NO_FLOW: Flow = { direction: "", textAlign: "" };

function setAttribute(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
