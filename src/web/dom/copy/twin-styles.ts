import type { View } from "../box/view.js";
import type { ShownNode } from "../content.js";
import { type Steps, write } from "../schedule/steps.js";
import { recordPaint } from "../watch/style-record.js";
import {
  addSize,
  applyLooks,
  type Declarations,
  differingLooks,
  type Generated,
  mirrorAnimations,
  type MissingLooks,
  missingLooks,
  type ParentLooks,
} from "./looks.js";
import type { Twins } from "./twins.js";

/** The styles and generated content that a twin has been given. */
interface Given {
  /** The twin's own inline styles. */
  own: string;
  /** The spans that stand for its `::before` and `::after`. */
  before?: Element;
  after?: Element;
  /** The original's size, which the twin has only while it is not cut. */
  size?: Declarations;
  isCut?: boolean;
}

/** Gives twins the styles of their originals, and keeps those up to date. */
export class TwinStyles {
  readonly #twins: Twins;
  readonly #view: View;
  /** The originals whose size does not follow from their text. An image may not have loaded. */
  readonly #sized = new Set<Node>();
  readonly #given = new Map<Element, Given>();
  #record = "";

  constructor(twins: Twins, view: View, parts: ShownNode[]) {
    this.#twins = twins;
    this.#view = view;
    this.#findSized(parts);
  }

  /** Read phase. */
  isStale(): boolean {
    return this.#record !== recordPaint(this.#twins.pairs.keys());
  }

  *copy(): Steps {
    // A twin that is cut away has no style to compare.
    const pairs = [...this.#twins.pairs].filter(([, twin]) => twin.isConnected);
    yield* write(() => {
      for (const [original, twin] of pairs) this.#strip(original, twin);
    });
    this.#record = recordPaint(this.#twins.pairs.keys());
    const parents = new Map<Element | null, ParentLooks>();
    const readings = pairs.map(([original, twin]) => {
      const style = getComputedStyle(original);
      const looks = missingLooks(original, twin, parents.get(twin.parentElement));
      parents.set(twin, { style, declarations: looks.declarations });
      const size: Declarations = new Map();
      if (this.#sized.has(original)) addSize(size, style);
      return { looks, size, animations: original.getAnimations() };
    });
    yield* write(() => {
      pairs.forEach(([, twin], index) => applyLooks(twin, readings[index].looks.declarations));
    });
    // A value can follow from another that was just given: a border with a style gets a width.
    const corrections = pairs.map(([original, twin]) => differingLooks(original, twin));
    yield* write(() => {
      for (const [index, [original, twin]] of pairs.entries()) {
        const { looks, size, animations } = readings[index];
        this.#dress(original, twin, { ...looks, declarations: corrections[index] }, size);
        mirrorAnimations(animations, twin);
      }
    });
  }

  /** Write phase. Adds the generated content to a twin that has been filled, and sizes it. */
  complete(original: Element, isWhole: boolean): void {
    const given = this.#given.get(original) as Given;
    const twin = this.#twins.of(original);
    if (given.before) twin.prepend(given.before);
    if (given.after) twin.append(given.after);
    given.isCut = !isWhole;
    for (const [property, value] of given.size ?? []) {
      twin.style.setProperty(property, isWhole ? value : "");
    }
  }

  /**
   * Removes the styles that a twin was given. Its own animations would restart, so they are turned
   * off.
   */
  #strip(original: Element, twin: HTMLElement): void {
    const given = this.#given.get(original);
    if (given) {
      twin.style.cssText = given.own;
      given.before?.remove();
      given.after?.remove();
      for (const animation of twin.getAnimations()) animation.cancel();
    } else {
      for (const name of ["animation", "transition"]) {
        twin.style.setProperty(name, "none", "important");
      }
      this.#given.set(original, { own: twin.style.cssText });
    }
  }

  #dress(original: Element, twin: HTMLElement, looks: MissingLooks, size: Declarations): void {
    const given = this.#given.get(original) as Given;
    applyLooks(twin, looks.declarations);
    given.before = looks.before && this.#spanOf(looks.before);
    given.after = looks.after && this.#spanOf(looks.after);
    given.size = size;
    this.complete(original, !given.isCut);
  }

  #spanOf({ text, declarations }: Generated): Element {
    const span = this.#view.create("span");
    span.textContent = text;
    applyLooks(span, declarations.set("user-select", "none").set("-webkit-user-select", "none"));
    return span;
  }

  #findSized(parts: ShownNode[]): void {
    for (const { node, children, isSized } of parts) {
      if (isSized || !children) this.#sized.add(node);
      if (children) this.#findSized(children);
    }
  }
}
