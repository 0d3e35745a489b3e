/**
 * Write phase. Sets inline styles on an element that the application owns, and restores the old
 * ones.
 */
export class InlineStyles {
  readonly element: HTMLElement;
  /** For each property, our value, and the application's value that it replaced. */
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

  /** Restores the application's value, unless the application has set a new one since. */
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
