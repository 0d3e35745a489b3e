/** The element that the application owns, and the few inline styles that it has to be given. */
export class HostElement {
  readonly element: HTMLElement;
  /** The application's inline styles that ours replaced. */
  #replaced: Map<string, [value: string, priority: string]> | undefined;

  constructor(element: HTMLElement) {
    this.element = element;
  }

  /** Write phase. Makes an inline element a box that has a width. A maximum of its own stays. */
  makeInlineBlock({ hasMaximum }: { hasMaximum: boolean }): void {
    this.setStyle("display", "inline-block");
    if (!hasMaximum) this.setStyle("max-inline-size", "100%");
    this.setStyle("box-sizing", "border-box");
  }

  /** Write phase. Sets an inline style until it is restored. */
  setStyle(property: string, value: string): void {
    const { style } = this.element;
    this.#replaced ??= new Map();
    if (!this.#replaced.has(property)) {
      this.#replaced.set(property, [
        style.getPropertyValue(property),
        style.getPropertyPriority(property),
      ]);
    }
    style.setProperty(property, value);
  }

  /** Write phase. */
  restoreStyle(property: string): void {
    const replaced = this.#replaced?.get(property);
    if (!replaced) return;
    this.element.style.setProperty(property, ...replaced);
    this.#replaced?.delete(property);
  }

  /** Write phase. */
  restoreStyles(): void {
    if (!this.#replaced) return;
    for (const property of this.#replaced.keys()) this.restoreStyle(property);
    if (!this.element.getAttribute("style")) this.element.removeAttribute("style");
  }
}
