import { isOpposed } from "./box/direction.js";
import { focusIn, keepFocus, Revealer } from "./box/focus.js";
import { markersOf } from "./box/markers.js";
import { isDistorted, NORMAL_LINE_HEIGHT } from "./box/overflow.js";
import { Placement } from "./box/placement.js";
import { judge, type Scene } from "./box/verdict.js";
import { View } from "./box/view.js";
import type { Copy } from "./copy/copy.js";
import { CopyCutter } from "./copy/cut-copy.js";
import { PointerBridge } from "./copy/pointer-bridge.js";
import type { Job } from "./schedule/job.js";
import { scheduleForNextFrame } from "./schedule/scheduler.js";
import { type Steps, write } from "./schedule/steps.js";
import { type FitSettings, isNativeCut } from "./settings.js";
import { recordLayout } from "./watch/style-record.js";
import { Triggers } from "./watch/triggers.js";

/** A text with more characters than this for each line will probably be cut. */
const LONG_LINE = 40;

/**
 * Fits one element's text: clamps the real children, sees whether they overflow, and lays a cut copy
 * over them if CSS cannot make the cut. Its owner, the custom element or `ellipsizeElement`, puts the
 * view in place and says when the text has changed.
 */
export class Fitter implements Job {
  readonly view: View;
  readonly box: HTMLElement;
  readonly gauge: HTMLElement;
  readonly triggers: Triggers;
  readonly placement: Placement;
  isTruncated = false;
  fittedTo = "";
  readonly #host: HTMLElement;
  #settings: FitSettings;
  readonly #onChange: (truncated: boolean) => void;
  /** The last value that `onChange` was given. */
  #reported = false;
  readonly #revealer = new Revealer();
  #copy: Copy | undefined;
  #pointer: PointerBridge | undefined;
  /** The scene of the last fit, and its record of the styles. */
  #last: { scene: Scene; record: string } | undefined;

  constructor(host: HTMLElement, settings: FitSettings, onChange: (truncated: boolean) => void) {
    this.view = new View(host.ownerDocument);
    this.box = this.view.box;
    this.gauge = this.view.gauge;
    this.triggers = new Triggers(this, this.view, () => this.#needsFitForFocus());
    this.placement = new Placement(host, this.view);
    this.#host = host;
    this.#settings = settings;
    this.#onChange = onChange;
  }

  get settings(): FitSettings {
    return this.#settings;
  }

  get isUnfinished(): boolean {
    return this.#copy?.isUnfinished === true;
  }

  /**
   * Write phase. Takes new settings, and makes CSS clamp the text at once, because the fit may come
   * later.
   */
  configure(settings: FitSettings = this.#settings): void {
    const { view } = this;
    const host = this.#host;
    this.#settings = settings;
    if (view.has("copied")) return;
    // These guesses need no layout, and save one if they are right. The fit corrects them.
    const hasBreaks = host.firstElementChild && host.querySelector("br, p, div");
    view.clamp(settings.lines, Boolean(hasBreaks));
    if (settings.expanded) view.showOriginal("open");
    if (this.#last) return;
    const text = settings.expanded ? "" : host.textContent;
    const isTurned = text.length > LONG_LINE * settings.lines && isOpposed(text, false);
    const textAlign = isNativeCut(settings) ? "" : "end";
    view.setFlow(isTurned ? { direction: "rtl", textAlign } : undefined);
  }

  geometry(): string {
    // Unlike a client rectangle, a computed size ignores transforms.
    const { width, height } = getComputedStyle(this.gauge);
    return `${width} ${height}`;
  }

  *leaveToCss(): Steps {
    const { view } = this;
    const { expanded } = this.#settings;
    if (this.placement.wrapped) yield* this.placement.wrapped.arrange();
    if (!view.has("copied") && view.has("open") === expanded) return;
    yield* write(() => {
      this.#pointer?.release();
      this.#copy = undefined;
      view.showOriginal(expanded ? "open" : "clamped");
      view.setUnclamped(false);
      this.configure();
    });
  }

  *review(mayResize: boolean): Steps {
    if (this.geometry() !== this.fittedTo || this.#hasNewLayout()) yield* this.fit(mayResize);
    else if (this.#copy) yield* this.#copy.renewLooks();
  }

  *fit(mayResize: boolean): Steps {
    const { view } = this;
    const focus = focusIn(view);
    if (view.has("aimed")) yield* write(() => this.#pointer?.release());
    const scene = yield* this.placement.readScene(this.#settings);
    const { content, style, settings } = scene;
    this.triggers.follow(content);
    const { shape, overflows, needsCopy } = yield* judge(scene);
    if (overflows !== undefined) this.isTruncated = overflows;
    const isHiding = this.isTruncated && !settings.expanded;
    this.#revealer.update(focus, view, isHiding ? (needsCopy ? "copy" : "css") : undefined);
    const isOpen = settings.expanded || this.#revealer.isRevealed;
    const hasTooltip = this.isTruncated && !isOpen && !this.placement.hasTitle;
    this.fittedTo = this.geometry();

    // A clamp would shave the glyphs that stick out of tight lines.
    const isLoose =
      shape.wraps &&
      !this.isTruncated &&
      parseFloat(style.lineHeight) < NORMAL_LINE_HEIGHT * shape.em;
    const cutter = needsCopy && !isOpen && new CopyCutter(view, content, settings, shape);
    const copy = cutter ? yield* cutter.cut() : undefined;
    this.#copy = copy;

    yield* write(() => {
      if (!copy) view.showOriginal(isOpen ? "open" : "clamped");
      view.set("loose", isLoose);
      view.setTooltip(hasTooltip ? content.readable().trim() : "");
      view.setBoxStyle("block-size", "");
    });
    yield* this.#makeRoomForCopy(mayResize);
    // A trailing control that shows can widen the box.
    if (isOpen) this.fittedTo = this.geometry();
    if (focus && view.more) keepFocus(focus);
    this.#last = { scene, record: this.#record(scene) };
    if (copy && content.hasElements) this.#pointer ??= new PointerBridge(view);
    if (this.#pointer) yield* this.#pointer.serve(copy);
  }

  finish(): void {
    this.#copy?.finish();
  }

  report(): void {
    if (this.#reported === this.isTruncated) return;
    this.#reported = this.isTruncated;
    try {
      this.#onChange(this.isTruncated);
    } catch (error) {
      // An error in one listener must not keep the others from being called.
      reportError(error);
    }
  }

  #hasNewLayout(): boolean {
    if (!this.#last) return true;
    const { scene, record } = this.#last;
    if (scene.wasDistorted && !isDistorted(this.view.text)) return true;
    const markers = markersOf(scene.container.element, scene.style);
    return record !== this.#record({ ...scene, markers });
  }

  #record(scene: Scene): string {
    return `${this.placement.hasTitle} ${recordLayout(scene)}`;
  }

  #needsFitForFocus(): boolean {
    const isHiding = this.isTruncated && !this.#settings.expanded;
    return this.#revealer.isRevealed || (isHiding && focusIn(this.view)?.isInText === true);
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
      yield* write(() => view.setBoxStyle("min-block-size", height));
    }
  }
}
