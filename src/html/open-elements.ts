import { createElement, type Element, pathTo } from "./element.js";
import type { Tag } from "./tags.js";
import { foreignTraitsOf, TABLE_LEVELS, Trait, traitsOf } from "./traits.js";

/** Opening more again in every paragraph would take quadratic time. Browsers forget repeats too. */
const MOST_INTERRUPTED = 12;

type Test = (element: Element) => boolean;

const isScope: Test = ({ traits }) => !!(traits & Trait.Scope);
const isSpecial: Test = ({ traits }) => !!(traits & Trait.Special);
const isFormatting: Test = ({ traits }) => !!(traits & Trait.Formatting);
const isHeading: Test = ({ traits }) => !!(traits & Trait.Heading);
const isTable: Test = ({ tag }) => tag.name === "table" || tag.name === "template";
const hidesParagraph: Test = (element) => isScope(element) || element.tag.name === "button";
const hidesItem: Test = (element) =>
  isSpecial(element) && !/^(?:address|div|p)$/.test(element.tag.name);

/** Follows which elements are open, by the tree construction rules of the HTML Standard. */
export class OpenElements {
  innermost: Element | undefined;
  /** Formatting elements that were closed along with another, from the outermost. */
  #interrupted: Element[] = [];

  /** `"svg"` or `"math"`, unless tags are read as HTML here. */
  get namespace(): string | undefined {
    const { innermost } = this;
    return innermost && !isScope(innermost) ? innermost.namespace : undefined;
  }

  /** Follows a start tag, and gives its element, which is closed already if it can have no content. */
  start(tag: Tag): Element {
    const { name } = tag;
    let traits = traitsOf(name);
    if (traits & Trait.LeavesForeign) this.#leaveForeign();
    let { namespace } = this;
    if (namespace) traits = foreignTraitsOf(name, namespace);
    else if (name === "svg" || name === "math") namespace = name;
    else this.#endImplied(name, traits);
    // What a table interrupts must outlast the table, so it is opened around it.
    if (name === "table" || !(traits & (Trait.Block | Trait.RawText))) this.resume();
    const element = createElement(tag, traits, this.innermost, namespace);
    const isEmpty = namespace ? tag.isSelfClosing : traits & (Trait.Void | Trait.RawText);
    if (!isEmpty) this.innermost = element;
    return element;
  }

  /** Follows an end tag. */
  end(name: string): void {
    if (this.innermost?.tag.name === name && !this.#interrupted.length) {
      this.innermost = this.innermost.parent;
      return;
    }
    if (name === "p") this.#leaveForeign();
    const traits = traitsOf(name);
    const isNamed = traits & Trait.Heading ? isHeading : named(name);
    const foreign = this.#find(
      (open) => !!open.namespace && isNamed(open),
      (open) => !open.namespace,
    );
    if (foreign) this.#close(foreign);
    else if (traits & Trait.Formatting) this.#endFormatting(isNamed);
    else
      this.#close(this.#find((open) => !open.namespace && isNamed(open), barrierTo(name, traits)));
  }

  /** Opens the interrupted elements again, as text and inline elements do. */
  resume(): void {
    if (!this.#interrupted.length) return;
    this.#open(this.#interrupted);
    this.#interrupted = [];
  }

  #leaveForeign(): void {
    while (this.namespace) this.innermost = this.innermost?.parent;
  }

  /** Closes what a start tag closes, where end tags may be left out. */
  #endImplied(name: string, traits: number): void {
    const level = TABLE_LEVELS.get(name);
    if (level) {
      const parts = pathTo(this.innermost, this.#find(isTable));
      this.#close(parts.find(({ tag }) => (TABLE_LEVELS.get(tag.name) ?? 0) >= level));
    } else if (name === "li") this.#close(this.#find(named("li"), hidesItem));
    else if (name === "dd" || name === "dt") this.#close(this.#find(named("dd", "dt"), hidesItem));
    else if (name === "a" || name === "nobr" || name === "button") this.end(name);
    else if (name === "rt" || name === "rp") this.#closeInnermost(named("rb", "rp", "rt"));
    else if (name === "option" || name === "optgroup") {
      this.#closeInnermost(named("option"));
      this.#closeInnermost(named(name));
    }
    if (traits & Trait.EndsParagraph) this.#close(this.#find(named("p"), hidesParagraph));
    if (traits & Trait.Heading) this.#closeInnermost(isHeading);
  }

  #endFormatting(isNamed: Test): void {
    const index = this.#interrupted.findLastIndex(isNamed);
    if (index >= 0) {
      this.#interrupted.splice(index, 1);
      return;
    }
    const element = this.#find(isNamed, isScope);
    if (!element) return;
    // In `<b><p></b>` the paragraph goes on, outside of the `b`.
    const inside = pathTo(this.innermost, element);
    const blocksEnd = inside.findLastIndex(isSpecial) + 1;
    this.#interrupt(inside.slice(blocksEnd));
    this.innermost = element.parent;
    this.#open(inside.slice(0, blocksEnd).filter((open) => isSpecial(open) || isFormatting(open)));
  }

  #find(isWanted: Test, isBarrier?: Test): Element | undefined {
    for (let element = this.innermost; element; element = element.parent) {
      if (isWanted(element)) return element;
      if (isBarrier?.(element)) break;
    }
    return undefined;
  }

  #open(elements: Element[]): void {
    for (const { tag, traits } of elements)
      this.innermost = createElement(tag, traits, this.innermost);
  }

  #closeInnermost(isWanted: Test): void {
    this.#close(this.#find(isWanted, () => true));
  }

  /** Closes an element and all that is open inside it. */
  #close(element: Element | undefined): void {
    if (!element) return;
    const closed = pathTo(this.innermost, element.parent);
    // Formatting does not outlast a table's cell.
    if (closed.some(isScope)) this.#interrupted = [];
    else this.#interrupt(closed);
    this.innermost = element.parent;
  }

  #interrupt(closed: Element[]): void {
    this.#interrupted = [...closed.filter(isFormatting), ...this.#interrupted].slice(
      0,
      MOST_INTERRUPTED,
    );
  }
}

function named(...names: string[]): Test {
  return ({ tag }) => names.includes(tag.name);
}

/** What keeps an end tag from closing an element further out. */
function barrierTo(name: string, traits: number): Test | undefined {
  if (name === "template") return undefined;
  if (name === "table" || TABLE_LEVELS.has(name)) return isTable;
  if (name === "p") return hidesParagraph;
  if (name === "li") return (element) => isScope(element) || named("ol", "ul")(element);
  return traits & Trait.Special ? isScope : isSpecial;
}
