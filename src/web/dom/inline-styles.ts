/** Write phase. Sets inline styles on an element that the application owns, and takes them back. */
export class InlineStyles {
  readonly element: HTMLElement;
  /** For each property, our value and the application's that it replaced. */
  readonly #changes = new Map<string, [ours: string, value: string, priority: string]>();

  constructor(element: HTMLElement) {
    this.element = element;
  }

  has(property: string): boolean {
    return this.#changes.has(property);
  }

  set(property: string, ours: string): void {
    const { style } = this.element;
    const value = style.getPropertyValue(property);
    if (value === ours) return;
    const replaced = this.#changes.get(property);
    if (replaced?.[0] === value) replaced[0] = ours;
    else this.#changes.set(property, [ours, value, style.getPropertyPriority(property)]);
    style.setProperty(property, ours);
  }

  /** A value that the application has set since stays. */
  restore(property: string): void {
    const { element } = this;
    const [ours, value = "", priority] = this.#changes.get(property) ?? [];
    this.#changes.delete(property);
    if (element.style.getPropertyValue(property) !== ours) return;
    element.style.setProperty(property, value, priority);
    if (!element.getAttribute("style")) element.removeAttribute("style");
  }

  restoreAll(): void {
    for (const property of this.#changes.keys()) this.restore(property);
  }
}
