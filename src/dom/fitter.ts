import { flowAgainst } from "./box/direction.js";
import { hasFaultyClamp } from "./box/faulty-clamp.js";
import { type Focus, focusIn, isClearOfCut, keepFocus } from "./box/focus.js";
import { Host } from "./box/host.js";
import { type ClampShape, excessOf, isOverflowing } from "./box/overflow.js";
import { adoptSheet } from "./box/sheet.js";
import { View } from "./box/view.js";
import { Content } from "./content.js";
import { CopyCutter } from "./copy/cut-copy.js";
import type { Job } from "./schedule/job.js";
import { scheduleForNextFrame } from "./schedule/scheduler.js";
import { type Steps, write } from "./schedule/steps.js";
import { isNativeCut, type Settings } from "./settings.js";
import { Triggers } from "./triggers.js";

/** Fits one element's text. Its owner puts the view in place, and says when the text has changed. */
export class Fitter implements Job {
  readonly view: View;
  readonly host: Host;
  readonly box: HTMLElement;
  readonly gauge: HTMLElement;
  readonly triggers: Triggers;
  isTruncated = false;
  hasCopiedStyles = false;
  fittedTo = "";
  #settings: Settings;
  readonly #onChange: (truncated: boolean) => void;
  #reported = false;
  /** Whether everything shows for the sake of a focused child. */
  #isRevealed = false;

  constructor(host: HTMLElement, settings: Settings, onChange: (truncated: boolean) => void) {
    this.view = new View(host.ownerDocument);
    this.host = new Host(host);
    this.box = this.view.box;
    this.gauge = this.view.gauge;
    this.triggers = new Triggers(this, this.view, () => this.#needsFitForFocus());
    this.#settings = settings;
    this.#onChange = onChange;
  }

  get settings(): Settings {
    return this.#settings;
  }

  /** Write. CSS clamps the text from now on, however long the fit has to wait. */
  configure(settings: Settings = this.#settings): void {
    const { view } = this;
    this.#settings = settings;
    if (view.has("copied")) return;
    const { element } = this.host;
    const hasBreaks = element.firstElementChild && element.querySelector("br, p, div");
    view.clamp(settings.lines, Boolean(hasBreaks));
    if (settings.expanded) view.showOriginal(true, true);
  }

  geometry(): string {
    // Unlike a client rectangle, a computed size ignores transforms.
    const { width, height } = getComputedStyle(this.gauge);
    return `${width} ${height}`;
  }

  rest(): void {
    const { expanded } = this.#settings;
    this.hasCopiedStyles = false;
    if (!this.view.has("copied") && this.view.has("open") === expanded) return;
    this.view.showOriginal(expanded, expanded);
    this.configure();
  }

  *fit(mayResize: boolean): Steps {
    const { view, box } = this;
    const style = getComputedStyle(this.host.element);
    const focus = focusIn(view);
    const content = new Content(view.text, style);
    const shape = yield* this.#prepare(style, content);

    const overflows = yield* this.#measure(style, content, shape);
    if (overflows !== undefined) this.isTruncated = overflows;
    const needsCopy = overflows === true && this.#needsCopy(shape, content);
    this.#isRevealed = this.#mustReveal(focus, needsCopy);
    const isOpen = this.#settings.expanded || this.#isRevealed;
    const hasTooltip = this.isTruncated && !isOpen && !this.host.element.title;
    this.fittedTo = this.geometry();

    // A clamp would shave the glyphs that stick out of tight lines.
    const isLoose = shape.wraps && !this.isTruncated && hasTightLines(style);
    const cutter = needsCopy && !isOpen && new CopyCutter(view, content, this.#settings, shape);
    const isCopied = cutter && (yield* cutter.cut());
    this.hasCopiedStyles = isCopied && content.hasElements;

    yield* write(() => {
      if (!isCopied) view.showOriginal(isOpen, isOpen);
      view.set("loose", isLoose);
      view.setTooltip(hasTooltip ? content.plain() : "");
      box.style.blockSize = "";
    });
    yield* this.#makeRoomForCopy(mayResize);
    // A trailing control that shows can widen the box.
    if (isOpen) this.fittedTo = this.geometry();
    if (focus && view.more) keepFocus(focus);
  }

  report(): void {
    if (this.#reported === this.isTruncated) return;
    this.#reported = this.isTruncated;
    try {
      this.#onChange(this.isTruncated);
    } catch (error) {
      // One listener's fault must not keep the others from hearing.
      reportError(error);
    }
  }

  /** Puts the real children into their clamp, as they are when collapsed. */
  *#prepare(style: CSSStyleDeclaration, content: Content): Steps<ClampShape> {
    const { view, host, box } = this;
    const { lines, ellipsis } = this.#settings;
    const { display } = style;
    const isVertical = /vertical|sideways/.test(style.writingMode);
    const hasMaximum = display === "inline" && style.maxInlineSize !== "none";
    const isClamped = !((isVertical || content.inlineBoxes.length) && hasFaultyClamp());
    const hasMarkers = host.hasMarkers(style);
    // WebKit loses a bullet whose line is inside a clamp.
    const sharesLine = hasMarkers || display.includes("list-item");
    // An open box keeps its height meanwhile, lest the page get shorter and lose its scroll position.
    const openHeight = view.has("open") ? getComputedStyle(box).blockSize : "";
    yield* write(() => {
      // The element may have been moved into another tree.
      if (box.parentNode === host.element) adoptSheet(box, "page");
      this.triggers.follow(content);
      if (display === "inline") host.makeBox(hasMaximum);
      view.set("vertical", isVertical);
      view.shareLine(sharesLine ? 0 : undefined);
      view.clamp(lines, content.hasBreaks);
      view.unclamp(!isClamped);
      view.sample(content.text, ellipsis);
      view.set("loose", false);
      if (view.has("short")) view.claim(undefined);
      if (openHeight) view.showOriginal(false, false);
      box.style.blockSize = openHeight;
    });
    if (hasMarkers) yield* host.makeRoomForMarkers(view);
    return {
      lines,
      wraps: view.has("wraps"),
      isVertical,
      isClamped,
      hasElements: content.hasElements,
    };
  }

  /** Whether the real children overflow their clamp, unless the element is not rendered. */
  *#measure(
    style: CSSStyleDeclaration,
    content: Content,
    shape: ClampShape,
  ): Steps<boolean | undefined> {
    const { view } = this;
    if (!view.text.clientWidth && !view.text.clientHeight) return undefined;
    // The last element's padding is no part of any leaf.
    const last = content.parts.at(-1);
    const nodes = last?.children && !shape.wraps ? [...content.leaves, last.node] : content.leaves;
    let overflows = isOverflowing(view.text, nodes, shape);
    // Markup can make a short text wider than its sample.
    if (overflows && content.hasElements && view.has("short") && !shape.wraps) {
      const width = view.text[shape.isVertical ? "scrollHeight" : "scrollWidth"] + 1;
      yield* write(() => view.claim(width));
      overflows = isOverflowing(view.text, nodes, shape);
    }
    const isCut = overflows && !this.#settings.expanded;
    const flow = isCut ? flowAgainst(style, content.text) : undefined;
    if (flow || view.text.style.direction) yield* write(() => view.turn(flow));
    return overflows;
  }

  /**
   * Read. A clamp marks a line that is too long with no ellipsis, and Chromium pushes its ellipsis
   * out of the box where the text is centred or aligned to its end.
   */
  #needsCopy(shape: ClampShape, content: Content): boolean {
    const { view } = this;
    if (!isNativeCut(this.#settings) || view.more || !shape.isClamped) return true;
    if (!shape.wraps)
      return content.inlineBoxes.some((box) => box.clientWidth > view.text.clientWidth);
    return excessOf(view.text, shape.isVertical).along > 1;
  }

  #needsFitForFocus(): boolean {
    const isHiding = this.isTruncated && !this.#settings.expanded;
    return this.#isRevealed || (isHiding && focusIn(this.view)?.isInText === true);
  }

  /** Read. Once open, it stays so while the focus moves among the children. */
  #mustReveal(focus: Focus | undefined, needsCopy: boolean): boolean {
    if (!focus || !this.isTruncated || this.#settings.expanded) return false;
    if (this.#isRevealed) return true;
    // What the pointer pressed was in sight, and must not move before the click ends.
    if (!focus.isInText || focus.element.matches(":active, :hover")) return false;
    return needsCopy || !isClearOfCut(focus.element, this.view.text);
  }

  /** A control or an image can make the copy's lines taller than those under it. */
  *#makeRoomForCopy(mayResize: boolean): Steps {
    const { view, box } = this;
    const mayBeTaller = view.has("copied") && (view.more || view.has("wraps"));
    // In columns, a copy that is short of room is measured with the gap between them. So, twice.
    for (let round = 0; round < 2; round++) {
      const height = mayBeTaller ? view.excessHeight() : "";
      if (height === box.style.minBlockSize) return;
      if (!mayResize) return scheduleForNextFrame(this);
      yield* write(() => (box.style.minBlockSize = height));
    }
  }
}

function hasTightLines({ lineHeight, fontSize }: CSSStyleDeclaration): boolean {
  return parseFloat(lineHeight) < 1.3 * parseFloat(fontSize);
}
