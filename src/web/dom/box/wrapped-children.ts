import type { View } from "./view.js";

/** Write phase. Moves an ordinary element's children into a view, and back. */
export class WrappedChildren {
  readonly #element: Element;
  readonly #view: View;
  /** Each trailing control, with the node that came after it. */
  #controls: [control: Node, next: Node | null][] = [];

  constructor(element: Element, view: View) {
    this.#element = element;
    this.#view = view;
  }

  /** Takes in whatever is not wrapped: all of the children, or those that were added since. */
  wrap(): void {
    const element = this.#element;
    const view = this.#view;
    if (view.box.parentNode === element) {
      if (element.childNodes.length === 1) return;
      this.unwrap();
    }
    view.showOriginal("clamped");
    view.setMore();
    view.text.textContent = "";
    while (element.firstChild) view.text.append(element.firstChild);
    element.append(view.box);
    if (view.text.firstElementChild) this.#findControls();
  }

  /** Replaces the children, except the trailing controls. */
  replaceText(text: string): void {
    const view = this.#view;
    view.showOriginal(view.has("open") ? "open" : "clamped");
    for (const child of Array.from(view.text.childNodes)) if (child !== view.more) child.remove();
    view.text.prepend(text);
  }

  unwrap(): void {
    const { box, text, more } = this.#view;
    more?.remove();
    for (const [control, next] of this.#controls.reverse()) {
      if (control.parentNode !== more) continue;
      text.insertBefore(control, next?.parentNode === text ? next : null);
    }
    this.#controls = [];
    if (box.parentNode !== this.#element) return;
    while (text.firstChild) box.before(text.firstChild);
    box.remove();
  }

  #findControls(): void {
    const view = this.#view;
    const controls = Array.from(view.text.children).filter(({ slot }) => slot === "more");
    this.#controls = controls.map((control) => [control, control.nextSibling]);
    view.setMore(...controls);
    view.showOriginal("clamped");
  }
}
