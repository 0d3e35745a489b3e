// A twin is only a picture. So that the real child gets `:hover`, the focus and trusted events, the
// unseen real text is moved until that child lies under the pointer, and clipped to the twin's place.
import type { View } from "../box/view.js";
import { rectanglesIn, rectanglesOf } from "../rectangles.js";
import { type Steps, write } from "../schedule/steps.js";
import { isText } from "../shown-tree.js";
import type { Copy } from "./copy.js";
import { FOCUSABLE } from "./twins.js";

/** A pointer that has moved no further than this, in pixels, is clicking and not dragging. */
const JITTER = 4;

const AIM_PROPERTIES = ["translate", "clip-path", "block-size"];

interface Point {
  x: number;
  y: number;
}

export class PointerBridge {
  readonly #view: View;
  #copy: Copy | undefined;
  /** The node in the copy whose original is under the pointer. */
  #twin: Node | undefined;
  /** Where the pointer last aimed, from the corner of the box. */
  #aimedAt: Point | undefined;
  /** Where a press last began on real text. */
  #pressedAt: Point | undefined;

  constructor(view: View) {
    this.#view = view;
    for (const type of ["pointerover", "pointermove"] as const) {
      view.box.addEventListener(type, (event) => this.#onMove(event), { capture: true });
    }
    view.text.addEventListener("pointerdown", (event) => this.#onPress(event), { capture: true });
  }

  /**
   * Takes the copy of a new fit, and aims at the same point again, so that a `:hover` survives the
   * fit.
   */
  *serve(copy: Copy | undefined): Steps {
    this.#copy = copy;
    const offset = this.#aimedAt;
    if (!copy || !offset || !this.#view.box.matches(":hover")) return;
    const { left, top } = this.#view.box.getBoundingClientRect();
    yield* write(() => this.#aimAt({ x: left + offset.x, y: top + offset.y }));
  }

  /** Write phase. Puts the real text back. */
  release(): void {
    const view = this.#view;
    if (!view.has("aimed")) return;
    view.setAimed(false);
    for (const property of AIM_PROPERTIES) view.text.style.removeProperty(property);
  }

  #onMove(event: PointerEvent): void {
    const isTouch = event.pointerType === "touch";
    const isOnCopy = event.composedPath().includes(this.#copy?.root as Node);
    if (event.buttons && !isTouch) {
      // A selection that is dragged across must stay in the copy.
      if (!this.#view.text.matches(":active")) this.release();
    } else if (isOnCopy && !isNear(event, this.#pressedAt)) {
      this.#pressedAt = undefined;
      this.#aimAt(event, isTouch);
    }
  }

  /** Moves the real child under the pointer. This forces a layout, but only for this one element. */
  #aimAt(point: Point, needsControl = false): void {
    const view = this.#view;
    const { box, text } = view;
    const found = this.#copy?.pieceAt(point.x, point.y);
    if (!found || (needsControl && !isControl(found.twin))) return;
    this.release();
    text.style.blockSize = getComputedStyle(text).blockSize;
    view.setAimed(true);
    const real = rectanglesOf(found.original).sort((one, other) => areaOf(other) - areaOf(one))[0];
    if (!real) return this.release();

    const origin = text.getBoundingClientRect();
    const scale =
      Math.abs(origin.width - text.offsetWidth) < 1 ? 1 : origin.width / text.offsetWidth;
    const px = (length: number): string => `${length / scale}px`;
    const { left, top, right, bottom } = found.rectangle;
    const x = Math.max(left, Math.min(point.x - real.width / 2, right - real.width));
    const y = Math.max(top, Math.min(point.y - real.height / 2, bottom - real.height));
    const insets = [
      real.top - origin.top,
      origin.right - real.left - Math.min(real.width, right - left),
      origin.bottom - real.top - Math.min(real.height, bottom - top),
      real.left - origin.left,
    ];
    text.style.translate = `${px(x - real.left)} ${px(y - real.top)}`;
    text.style.clipPath = `inset(${insets.map(px).join(" ")})`;
    const corner = box.getBoundingClientRect();
    this.#aimedAt = { x: point.x - corner.left, y: point.y - corner.top };
    this.#twin = found.twin;
  }

  /** A selection that begins on real text would be unseen, so the copy takes it over. */
  #onPress(press: PointerEvent): void {
    const view = this.#view;
    const twin = this.#twin;
    if (!view.has("aimed") || press.button || !twin || !isText(twin) || isControl(twin)) return;
    const { ownerDocument: document } = view.box;
    const listening = new AbortController();
    const listen = (type: string, listener: (event: PointerEvent) => void): void => {
      const options = { capture: true, signal: listening.signal };
      document.addEventListener(type, listener as EventListener, options);
    };
    const handOver = (): void => {
      listening.abort();
      view.set("pressed", false);
      this.release();
    };
    // The next press of a double click lands on the copy too.
    this.#pressedAt = { x: press.x, y: press.y };
    view.set("pressed", true);
    for (const type of ["click", "pointercancel", "contextmenu"]) listen(type, handOver);
    listen("pointermove", (move) => {
      if (move.buttons && isNear(move, press)) return;
      handOver();
      if (move.buttons) document.getSelection()?.collapse(twin, offsetNearest(twin, press));
    });
  }
}

function isControl(twin: Node): boolean {
  return Boolean((isText(twin) ? twin.parentElement : (twin as Element))?.closest(FOCUSABLE));
}

function isNear(point: Point, other: Point | undefined): boolean {
  return other !== undefined && Math.hypot(point.x - other.x, point.y - other.y) <= JITTER;
}

function areaOf({ width, height }: DOMRect): number {
  return width * height;
}

/** Read phase. `caretPositionFromPoint` does not reach into a shadow tree in every browser. */
function offsetNearest(text: Text, { x, y }: Point): number {
  const distances = Array.from({ length: text.length + 1 }, (_, offset) => {
    const [caret] = rectanglesIn(text, (range) => {
      range.setEnd(text, offset);
      range.collapse();
    });
    return caret ? Math.hypot(caret.x - x, caret.y + caret.height / 2 - y) : Infinity;
  });
  return distances.indexOf(Math.min(...distances));
}
