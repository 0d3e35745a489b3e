import type { Splice } from "../../../text/truncate/splice.js";
import type { View } from "../box/view.js";

/**
 * The two nodes that replace the omitted text in the copy. The ellipsis is visible, but never
 * copied to the clipboard. The omitted text has no size, so it is invisible, but it is copied. The
 * methods belong to the write phase.
 */
export class Gap {
  readonly ellipsis = new Text();
  isEmpty = true;
  readonly #mark: HTMLElement;
  readonly #omitted: HTMLElement;
  readonly #root: HTMLElement;

  constructor(view: View, root: HTMLElement) {
    this.#mark = view.create("istring-mark");
    this.#mark.append(this.ellipsis);
    this.#omitted = view.create("istring-omitted");
    this.#root = root;
  }

  /** The gap's nodes for a cut in a text of some length. */
  render({ afterHead, ellipsis, beforeTail, headEnd, tailStart }: Splice, length: number): Node[] {
    const marked = afterHead + ellipsis + beforeTail;
    if (this.ellipsis.data !== marked) this.ellipsis.data = marked;
    // At either end of the text, a dragged selection includes the omitted text only if that comes
    // before the ellipsis.
    const isInMiddle = headEnd > 0 && tailStart < length;
    return isInMiddle ? [this.#mark, this.#omitted] : [this.#omitted, this.#mark];
  }

  /**
   * Adds the omitted text. It takes as long to lay out as all the rest and moves nothing, so it is
   * added last.
   */
  fill(omitted: string): void {
    this.isEmpty = false;
    this.#omitted.textContent = omitted;
    this.#root.addEventListener("mousedown", (event) => this.#onPress(event), { capture: true });
  }

  /** Chromium ends a triple click's selection at a text that cannot be selected. */
  #onPress({ detail }: MouseEvent): void {
    if (detail < 3) return;
    this.#mark.toggleAttribute("selectable", true);
    const restore = (): void => this.#mark.removeAttribute("selectable");
    this.#mark.ownerDocument.addEventListener("mouseup", restore, { capture: true, once: true });
  }
}
