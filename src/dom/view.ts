/** The probe's line height. Fixed, it turns a height into a count of lines whatever the fonts. */
const PROBE_LINE = 10;

/** Keeps a page's rules for `span` out. */
const BLOCK = "all:unset;display:block;unicode-bidi:inherit;";
const CELL = `${BLOCK}grid-area:1/1;`;
const SHOWN = `${CELL}align-self:baseline;`;
/** Screen readers skip what has no size at all. */
const UNSEEN = `${CELL}block-size:1px;overflow:hidden;opacity:0;clip-path:inset(50%);pointer-events:none;-webkit-user-select:none;user-select:none`;

/**
 * The elements that show a fitted text:
 *
 * ```text
 * box        a grid of one cell, which can shrink to nothing or grow to the full text's width
 *   holder   hides the full text from sight, but not from layout or screen readers, while it is cut
 *     full
 *   cut      what is seen while it is cut; hidden from screen readers
 *   ruler    as wide as the cell, with no height
 *     probe  where candidates are laid out, with no effect on the page
 * ```
 *
 * Only the full text sizes the box, so cutting never changes the width that it was cut for.
 */
export class View {
  readonly box: HTMLElement;
  readonly full: HTMLElement;
  readonly ruler: HTMLElement;
  readonly #holder: HTMLElement;
  readonly #cut: HTMLElement;
  readonly #probe: HTMLElement;
  #lines = 0;
  #whiteSpace = "";
  #isCut = false;

  constructor(document: Document) {
    const create = (style: string, ...children: Node[]): HTMLElement => {
      const element = document.createElement("span");
      element.style.cssText = style;
      element.append(...children);
      return element;
    };
    this.full = create(BLOCK);
    this.#holder = create(SHOWN, this.full);
    this.#cut = create(`${SHOWN}contain:inline-size`);
    this.#cut.setAttribute("aria-hidden", "true");
    this.#probe = create(`${BLOCK}line-height:${PROBE_LINE}px`);
    this.ruler = create(`${CELL}block-size:0;contain:strict;visibility:hidden`, this.#probe);
    const grid = `${BLOCK}display:grid;grid-template-columns:minmax(0,1fr);min-inline-size:0;overflow-wrap:anywhere`;
    this.box = create(grid, this.#holder, this.ruler);
  }

  /** Write. `whiteSpace` is what the text would have in a box of several lines. */
  configure(lines: number, whiteSpace: string): void {
    if (lines === this.#lines && whiteSpace === this.#whiteSpace) return;
    [this.#lines, this.#whiteSpace] = [lines, whiteSpace];
    this.box.style.whiteSpace = lines > 1 ? whiteSpace : whiteSpace === "normal" ? "nowrap" : "pre";
    this.#probe.style.inlineSize = lines > 1 ? "auto" : "max-content";
    this.#sizeFull();
  }

  /** Read. `NaN` while the box is not rendered. Unlike a client rectangle, it ignores transforms. */
  width(): number {
    return parseFloat(getComputedStyle(this.ruler).inlineSize);
  }

  /** Read. It changes with the box, and with anything that makes the text longer, such as a font. */
  geometry(): string {
    const { inlineSize, blockSize } = getComputedStyle(this.full);
    return `${this.width()} ${inlineSize} ${blockSize}`;
  }

  /** Write. */
  propose(candidate: string): void {
    this.#probe.textContent = candidate;
  }

  /** Read. How much of the room the proposal needs: it fits if that is at most 1. */
  proposalLoad(width: number): number {
    const style = getComputedStyle(this.#probe);
    const lines = Math.round(parseFloat(style.blockSize) / PROBE_LINE);
    // The last line is half full on average.
    if (lines > this.#lines) return (lines - 0.5) / this.#lines;
    if (this.#lines === 1) return parseFloat(style.inlineSize) / width;
    // Wrapped text overflows sideways only if one grapheme is wider than the box.
    return this.#probe.scrollWidth / this.#probe.clientWidth;
  }

  /** Write. The tooltip is on the copy that screen readers skip, or they would say it twice. */
  show(cut: string | undefined, tooltip: string): void {
    this.propose("");
    this.#cut.textContent = cut ?? "";
    if (tooltip) this.#cut.title = tooltip;
    else this.#cut.removeAttribute("title");
    if (this.#isCut === (cut !== undefined)) return;
    this.#isCut = !this.#isCut;
    this.#holder.style.cssText = this.#isCut ? UNSEEN : SHOWN;
    if (this.#isCut) this.#holder.after(this.#cut);
    else this.#cut.remove();
    this.#sizeFull();
  }

  /** Unwrapped, the full text shows a change of font as a change of its width. */
  #sizeFull(): void {
    this.full.style.minInlineSize = this.#isCut || this.#lines === 1 ? "max-content" : "auto";
  }
}
