import { createElement, type Element, pathTo } from "./element.js";
import type { MarkupTag } from "./tags.js";
import { foreignTraitsOf, TABLE_LEVELS, Trait, traitsOf } from "./traits.js";

/** Each paragraph reopens the interrupted elements, so without a bound the time is quadratic. */
const MOST_INTERRUPTED = 12;

/** Tracks which elements are open, by the tree construction rules of the HTML Standard. */
export class OpenElements {
  innermost: Element | undefined;
  /**
   * Formatting elements that were closed along with another, outermost first. The next text reopens
   * them: in `<p><b>one<p>two`, both words are bold.
   */
  #interrupted: Element[] = [];

  /** `"svg"` or `"math"`, unless tags are read as HTML here. */
  get namespace(): string | undefined {
    const { innermost } = this;
    return innermost && !(innermost.traits & Trait.Scope) ? innermost.namespace : undefined;
  }

  /** Handles a start tag, and returns its element. A void or raw-text element is not left open. */
  start(tag: MarkupTag): Element {
    const { name } = tag;
    let traits = traitsOf(name);
    if (traits & Trait.LeavesForeign) this.#leaveForeign();
    let { namespace } = this;
    if (namespace) traits = foreignTraitsOf(name, namespace);
    else if (name === "svg" || name === "math") namespace = name;
    else this.#endImplied(name, traits);
    // Interrupted formatting must outlast a table, whose cells clear it, so it is opened first.
    if (name === "table" || !(traits & (Trait.Block | Trait.RawText))) this.resume();
    const element = createElement(tag, traits, this.innermost, namespace);
    const isEmpty = namespace ? tag.isSelfClosing : traits & (Trait.Void | Trait.RawText);
    if (!isEmpty) this.innermost = element;
    return element;
  }

  /** Handles an end tag. */
  end(name: string): void {
    if (this.innermost?.tag.name === name && !this.#interrupted.length) {
      this.innermost = this.innermost.parent;
      return;
    }
    if (name === "p") this.#leaveForeign();
    for (let element = this.innermost; element?.namespace; element = element.parent) {
      if (element.tag.name === name) return this.#close(element);
    }
    const traits = traitsOf(name);
    if (traits & Trait.Formatting) this.#endFormatting(name);
    else this.#close(this.#find(name, barrierTo(name, traits), traits & Trait.Heading));
  }

  /** Reopens the interrupted elements. Call it before text and before an inline element. */
  resume(): void {
    if (!this.#interrupted.length) return;
    this.#open(this.#interrupted);
    this.#interrupted = [];
  }

  #leaveForeign(): void {
    while (this.namespace) this.innermost = this.innermost?.parent;
  }

  /** Closes the elements whose end tags a start tag implies, as `<li>` closes the previous `li`. */
  #endImplied(name: string, traits: number): void {
    const level = TABLE_LEVELS.get(name);
    if (level) this.#endTableParts(level);
    else if (name === "li" || traits & Trait.Definition) {
      this.#close(this.#find(name, Trait.ItemScope, traits & Trait.Definition));
    } else if (name === "a" || name === "nobr" || name === "button") this.end(name);
    else if (name === "optgroup") this.#closeInnermost("option");
    if (traits & Trait.EndsParagraph) this.#close(this.#find("p", Trait.Scope | Trait.Button));
    if (name === "rtc") this.#closeInnermost("rb", Trait.Ruby);
    const family = traits & (Trait.Heading | Trait.Ruby);
    if (family || name === "option" || name === "optgroup") this.#closeInnermost(name, family);
    if (name === "rb" || name === "rtc") this.#closeInnermost("rtc");
  }

  #endTableParts(level: number): void {
    let outermost: Element | undefined;
    for (let open = this.innermost; open && !(open.traits & Trait.Table); open = open.parent) {
      const isPart = open.traits & Trait.Special && (TABLE_LEVELS.get(open.tag.name) ?? 0) >= level;
      if (isPart) outermost = open;
    }
    this.#close(outermost);
  }

  #endFormatting(name: string): void {
    const index = this.#interrupted.findLastIndex(({ tag }) => tag.name === name);
    if (index >= 0) {
      this.#interrupted.splice(index, 1);
      return;
    }
    const element = this.#find(name, Trait.Scope);
    if (!element) return;
    // In `<b><p></b>` the paragraph goes on, outside of the `b`.
    const inside = pathTo(this.innermost, element);
    const blocksEnd = inside.findLastIndex(having(Trait.Special)) + 1;
    this.#interrupt(inside.slice(blocksEnd));
    this.innermost = element.parent;
    this.#open(inside.slice(0, blocksEnd).filter(having(Trait.Special | Trait.Formatting)));
  }

  /**
   * The innermost open element of HTML that has a name, or a trait of `family`. The search ends at
   * an element that has a trait of `barrier`.
   */
  #find(name: string, barrier: number, family = 0): Element | undefined {
    for (let element = this.innermost; element; element = element.parent) {
      const hasName = element.tag.name === name && !element.namespace;
      if (hasName || element.traits & family) return element;
      if (element.traits & barrier) break;
    }
    return undefined;
  }

  #open(elements: Element[]): void {
    for (const { tag, traits } of elements) {
      this.innermost = createElement(tag, traits, this.innermost);
    }
  }

  #closeInnermost(name: string, family = 0): void {
    const { innermost } = this;
    if (innermost && (innermost.tag.name === name || innermost.traits & family)) {
      this.#close(innermost);
    }
  }

  /** Closes an element and all that is open inside it. */
  #close(element: Element | undefined): void {
    if (!element) return;
    const closed = pathTo(this.innermost, element.parent);
    // Formatting does not outlast a table's cell.
    if (closed.some(having(Trait.Scope))) this.#interrupted = [];
    else this.#interrupt(closed);
    this.innermost = element.parent;
  }

  #interrupt(closed: Element[]): void {
    const formatting = closed.filter(having(Trait.Formatting));
    this.#interrupted = [...formatting, ...this.#interrupted].slice(0, MOST_INTERRUPTED);
  }
}

function having(traits: number): (element: Element) => boolean {
  return (element) => (element.traits & traits) !== 0;
}

/** The traits that keep an end tag from closing an element further out. */
function barrierTo(name: string, traits: number): number {
  if (name === "template") return 0;
  if (name === "table" || TABLE_LEVELS.has(name)) return Trait.Table;
  if (name === "p") return Trait.Scope | Trait.Button;
  if (name === "li") return Trait.Scope | Trait.List;
  return traits & Trait.Special ? Trait.Scope : Trait.Special;
}
