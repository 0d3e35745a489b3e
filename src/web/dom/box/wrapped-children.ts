import { type Steps, write } from "../schedule/steps.js";
import { isElement } from "../shown-tree.js";
import { findText, type Run } from "./text-item.js";
import type { View } from "./view.js";

/** Write phase. Moves an ordinary element's children into a view, and back. */
export class WrappedChildren {
  readonly #element: HTMLElement;
  readonly #view: View;
  /** Each trailing control, with the node that came after it. */
  #controls: [control: Node, next: Node | null][] = [];
  /** Whether only one flex or grid item is wrapped. */
  #isPartial = false;

  constructor(element: HTMLElement, view: View) {
    this.#element = element;
    this.#view = view;
  }

  /** Wraps the children that are not wrapped yet: all of them, or those added since the last call. */
  wrap(): void {
    if (!this.#isPartial || !this.#element.contains(this.#view.box)) this.#wrapAll();
  }

  /** Moves the wrapper to where the element's present layout has the text. */
  *arrange(): Steps {
    const element = this.#element;
    const { box, text } = this.#view;
    if (!(this.#isPartial || text.firstElementChild) || !element.contains(box)) return;
    const run = findText(element, (parent) => this.#childrenOf(parent));
    const wrapped = this.#childrenOf(text);
    const isInPlace =
      run.parent === box.parentNode &&
      run.nodes.length === wrapped.length &&
      run.nodes[0] === wrapped[0];
    if (isInPlace && !controlsOf(element).length) return;
    yield* write(() => {
      this.unwrap();
      this.#wrapRun(run);
      this.#isPartial = run.parent !== element || element.childNodes.length > 1;
    });
  }

  /** Replaces the children, except the trailing controls. */
  replaceText(text: string): void {
    const view = this.#view;
    this.#wrapAll();
    view.showOriginal(view.has("open") ? "open" : "clamped");
    for (const child of Array.from(view.text.childNodes)) if (child !== view.more) child.remove();
    view.text.prepend(text);
  }

  unwrap(): void {
    const element = this.#element;
    const { box, text, more } = this.#view;
    more?.remove();
    const isInElement = element.contains(box);
    if (isInElement) {
      while (text.firstChild) box.before(text.firstChild);
      box.remove();
    }
    for (const [control, next] of this.#controls.reverse()) {
      if (!isInElement || control.parentNode !== more) continue;
      element.insertBefore(control, next?.parentNode === element ? next : null);
    }
    this.#controls = [];
  }

  #wrapAll(): void {
    const element = this.#element;
    const { box } = this.#view;
    this.#isPartial = false;
    if (box.parentNode === element && element.childNodes.length === 1) return;
    if (box.parentNode) this.unwrap();
    this.#wrapRun({ parent: element, nodes: this.#childrenOf(element) });
  }

  #wrapRun({ parent, nodes }: Run): void {
    const view = this.#view;
    view.showOriginal("clamped");
    view.setMore();
    view.text.textContent = "";
    const controls = controlsOf(this.#element);
    this.#controls = controls.map((control) => [control, control.nextSibling]);
    view.setMore(...controls);
    const next = nodes.at(-1)?.nextSibling ?? null;
    for (const node of nodes) view.text.append(node);
    parent.insertBefore(view.box, next);
    // Without this, WebKit lets the other items squeeze a clipping box to zero width.
    view.setBoxStyle("min-inline-size", parent.childElementCount > 1 ? "min-content" : "");
    if (controls.length) view.showOriginal("clamped");
  }

  /** An element's children as if none were wrapped, without the trailing controls. */
  #childrenOf(parent: Element): Node[] {
    const { box, text, more } = this.#view;
    const children: Node[] = [];
    for (let child = parent.firstChild; child; child = child.nextSibling) {
      if (child === box) for (const node of this.#childrenOf(text)) children.push(node);
      else if (child !== more && !(parent === this.#element && isControl(child))) {
        children.push(child);
      }
    }
    return children;
  }
}

function controlsOf(element: Element): Element[] {
  return element.firstElementChild ? Array.from(element.children).filter(isControl) : [];
}

function isControl(node: Node): boolean {
  return isElement(node) && node.slot === "more";
}
