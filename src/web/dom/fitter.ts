import { flowAgainst } from "./box/direction.js";
import { hasFaultyClamp } from "./box/faulty-clamp.js";
import { type Focus, focusIn, isClearOfCut, keepFocus } from "./box/focus.js";
import { HostElement } from "./box/host.js";
import { hasMarkers, makeRoomForMarkers } from "./box/markers.js";
import { type ClampShape, excessOf, isOverflowing, NORMAL_LINE_HEIGHT } from "./box/overflow.js";
import { adoptSheet } from "./box/sheet.js";
import { View } from "./box/view.js";
import { Content } from "./content.js";
import { CopyCutter } from "./copy/cut-copy.js";
import type { Job } from "./schedule/job.js";
import { scheduleForNextFrame } from "./schedule/scheduler.js";
import { type Steps, write } from "./schedule/steps.js";
import { isNativeCut, type FitSettings } from "./settings.js";
import { Triggers } from "./triggers.js";

/**
 * Fits one element's text: clamps the real children, sees whether they overflow, and lays a cut copy
 * over them if CSS cannot make the cut. Its owner, the custom element or `ellipsizeElement`, puts the
 * view in place and says when the text has changed.
 */
export class Fitter implements Job {
  readonly view: View;
  readonly host: HostElement;
  readonly box: HTMLElement;
  readonly gauge: HTMLElement;
  readonly triggers: Triggers;
  isTruncated = false;
  hasCopiedStyles = false;
  fittedTo = "";
  #settings: FitSettings;
  readonly #onChange: (truncated: boolean) => void;
  /** The last value that `onChange` was given. */
  #reported = false;
  /** Whether everything shows for the sake of a focused child. */
  #isRevealed = false;

  constructor(host: HTMLElement, settings: FitSettings, onChange: (truncated: boolean) => void) {
    this.view = new View(host.ownerDocument);
    this.host = new HostElement(host);
    this.box = this.view.box;
    this.gauge = this.view.gauge;
    this.triggers = new Triggers(this, this.view, () => this.#needsFitForFocus());
    this.#settings = settings;
    this.#onChange = onChange;
  }

  get settings(): FitSettings {
    return this.#settings;
  }

  /** Write phase. Takes settings, and has CSS clamp the text at once, as the fit may wait. */
  configure(settings: FitSettings = this.#settings): void {
    const { view } = this;
    this.#settings = settings;
    if (view.has("copied")) return;
    const { element } = this.host;
    // This is a guess that needs no layout. The fit finds out for certain.
    const hasBreaks = element.firstElementChild && element.querySelector("br, p, div");
    view.clamp(settings.lines, Boolean(hasBreaks));
    if (settings.expanded) view.showOriginal("open");
  }

  geometry(): string {
    // Unlike a client rectangle, a computed size ignores transforms.
    const { width, height } = getComputedStyle(this.gauge);
    return `${width} ${height}`;
  }

  leaveToCss(): void {
    const { expanded } = this.#settings;
    this.hasCopiedStyles = false;
    if (!this.view.has("copied") && this.view.has("open") === expanded) return;
    this.view.showOriginal(expanded ? "open" : "clamped");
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
    let isCopied = false;
    if (needsCopy && !isOpen) {
      isCopied = yield* new CopyCutter(view, content, this.#settings, shape).cut();
    }
    this.hasCopiedStyles = isCopied && content.hasElements;

    yield* write(() => {
      if (!isCopied) view.showOriginal(isOpen ? "open" : "clamped");
      view.set("loose", isLoose);
      view.setTooltip(hasTooltip ? content.readable() : "");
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
    const needsSoundClamp = isVertical || content.inlineBoxes.length > 0;
    const isClamped = !needsSoundClamp || !hasFaultyClamp();
    const isBesideMarkers = hasMarkers(host.element, style);
    // WebKit loses a bullet whose line is inside a clamp.
    const sharesLine = isBesideMarkers || display.includes("list-item");
    // An open box keeps its height meanwhile, lest the page get shorter and lose its scroll position.
    const openHeight = view.has("open") ? getComputedStyle(box).blockSize : "";
    yield* write(() => {
      // The element may have been moved into another tree.
      if (box.parentNode === host.element) adoptSheet(box, "page");
      this.triggers.follow(content);
      if (display === "inline") host.makeInlineBlock({ hasMaximum });
      view.set("vertical", isVertical);
      view.shareLine(sharesLine ? 0 : undefined);
      view.clamp(lines, content.hasBreaks);
      view.setUnclamped(!isClamped);
      view.setSample(content.text, ellipsis);
      view.set("loose", false);
      if (view.has("short")) view.setLeastWidth(undefined);
      if (openHeight) view.showOriginal("clamped");
      box.style.blockSize = openHeight;
    });
    if (isBesideMarkers) yield* makeRoomForMarkers(host, view);
    return {
      lines,
      wraps: view.has("wraps"),
      isVertical,
      isClamped,
      hasElements: content.hasElements,
    };
  }

  /**
   * Whether the real children overflow their clamp, or `undefined` if the element is not rendered.
   * It also gives a short text the room that it needs, and a cut text its direction.
   */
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
    // A short text's least width is that of its plain text, and markup can make it wider.
    if (overflows && content.hasElements && view.has("short") && !shape.wraps) {
      const width = view.text[shape.isVertical ? "scrollHeight" : "scrollWidth"] + 1;
      yield* write(() => view.setLeastWidth(width));
      overflows = isOverflowing(view.text, nodes, shape);
    }
    const isCut = overflows && !this.#settings.expanded;
    const flow = isCut ? flowAgainst(style, content.text) : undefined;
    if (flow || view.text.style.direction) yield* write(() => view.setFlow(flow));
    return overflows;
  }

  /**
   * Read phase. Whether script must cut a text that overflows. CSS makes only the usual cut, and even
   * that shows no ellipsis where an inline box or a clamped line is too long. Chromium's last line is
   * too long if the text is centred or aligned to its end, which pushes the ellipsis out.
   */
  #needsCopy(shape: ClampShape, content: Content): boolean {
    const { view } = this;
    if (!isNativeCut(this.#settings) || view.more || !shape.isClamped) return true;
    if (!shape.wraps) {
      return content.inlineBoxes.some((box) => box.clientWidth > view.text.clientWidth);
    }
    return excessOf(view.text, shape.isVertical).along > 1;
  }

  #needsFitForFocus(): boolean {
    const isHiding = this.isTruncated && !this.#settings.expanded;
    return this.#isRevealed || (isHiding && focusIn(this.view)?.isInText === true);
  }

  /**
   * Read phase. Whether everything must show, because the focus may be on a child that is cut off.
   * Once open, it stays so while the focus moves among the children.
   */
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
    // A copy that spills over a column break is measured with the gap. A second round corrects that.
    for (let round = 0; round < 2; round++) {
      const height = mayBeTaller ? view.heightForCopy() : "";
      if (height === box.style.minBlockSize) return;
      if (!mayResize) return scheduleForNextFrame(this);
      yield* write(() => {
        box.style.minBlockSize = height;
      });
    }
  }
}

function hasTightLines({ lineHeight, fontSize }: CSSStyleDeclaration): boolean {
  return parseFloat(lineHeight) < NORMAL_LINE_HEIGHT * parseFloat(fontSize);
}
