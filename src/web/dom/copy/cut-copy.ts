import { keep, spliceKeeping } from "../../../text/truncate/cut.js";
import type { Splice } from "../../../text/truncate/splice.js";
import { countGraphemes } from "../../../text/unicode/grapheme/graphemes.js";
import { type ClampShape, isOverflowing } from "../box/overflow.js";
import type { View } from "../box/view.js";
import type { Content } from "../content.js";
import { type Steps, write } from "../schedule/steps.js";
import { findLongest, searchLongest } from "../search.js";
import type { FitSettings } from "../settings.js";
import { Copy } from "./copy.js";
import { estimator } from "./estimate.js";

/** The width of an average character, in ems. */
const AVERAGE_WIDTH = 0.5;

/** Makes the cuts that CSS cannot: it estimates one, and lets the browser confirm or correct it. */
export class CopyCutter {
  readonly #copy: Copy;
  readonly #view: View;
  readonly #text: string;
  readonly #settings: FitSettings;
  readonly #shape: ClampShape;
  /** The most graphemes that a cut can keep. */
  readonly #most: number;
  #shown: Splice | undefined;

  constructor(view: View, content: Content, settings: FitSettings, shape: ClampShape) {
    this.#copy = new Copy(view, content);
    this.#view = view;
    this.#text = content.text;
    this.#settings = settings;
    this.#shape = { ...shape, isClamped: false };
    this.#most = countGraphemes(content.text) - 1;
  }

  /** Shows the longest cut that fits, if there is one. */
  *cut(): Steps<Copy | undefined> {
    const copy = this.#copy;
    const view = this.#view;
    if (this.#shape.hasElements) yield* copy.copyLooks();
    else if (view.more) yield* write(() => view.showCopy(copy.root));

    const guess = this.#estimate();
    const best =
      (yield* this.#longest(this.#settings.ellipsis, guess)) ??
      (yield* this.#longest("", guess)) ??
      // A control that is wider than the box is still the only way to the rest.
      (view.more && this.#spliceOf(0, this.#settings.ellipsis));
    if (!best) return undefined;
    if (!this.#isShown(best)) yield* write(() => this.#show(best));
    return copy;
  }

  /** Read phase. How many graphemes will probably fit. */
  #estimate(): number {
    const { text, more } = this.#view;
    const { lines, ellipsis, plan } = this.#settings;
    const style = getComputedStyle(text);
    const width = parseFloat(style.inlineSize);
    const em = parseFloat(style.fontSize);
    const fits = estimator(style, { width, lines, reserved: more ? roomTakenBy(more) : 0 });
    const guess = Math.floor((lines * width) / (AVERAGE_WIDTH * em)) || 0;
    return findLongest(this.#most, guess, (count) => fits(keep(this.#text, count, ellipsis, plan)));
  }

  /** If the estimate is right, one layout refuses the next longer cut and one accepts it. */
  *#longest(ellipsis: string, estimate: number): Steps<Splice | undefined> {
    // Cutting by words gives the same cut for many counts.
    const verdicts = new Map<string, boolean>();
    const search = searchLongest(this.#most, estimate + 1);
    let step = search.next();
    while (!step.done) {
      const splice = this.#spliceOf(step.value, ellipsis);
      if (!verdicts.has(keyOf(splice))) {
        yield* write(() => this.#show(splice));
        verdicts.set(keyOf(splice), this.#fits());
      }
      step = search.next(verdicts.get(keyOf(splice)) as boolean);
    }
    // With no ellipsis, keeping nothing shows nothing.
    const least = ellipsis ? 0 : 1;
    return step.value < least ? undefined : this.#spliceOf(step.value, ellipsis);
  }

  #spliceOf(count: number, ellipsis: string): Splice {
    return spliceKeeping(this.#text, count, ellipsis, this.#settings.plan);
  }

  #isShown(splice: Splice): boolean {
    return this.#shown !== undefined && keyOf(this.#shown) === keyOf(splice);
  }

  /** Write phase. */
  #show(splice: Splice): void {
    this.#shown = splice;
    this.#copy.render(splice);
    if (!this.#copy.root.parentNode) this.#view.showCopy(this.#copy.root);
  }

  /** Read phase. */
  #fits(): boolean {
    const { overlay, more } = this.#view;
    // On one line the root holds it all, with the padding of its elements.
    const nodes = this.#shape.wraps ? this.#copy.leaves : [this.#copy.root];
    return !isOverflowing(overlay, more ? [...nodes, more] : nodes, this.#shape);
  }
}

/** Read phase. It is 0 for an element that is not rendered. */
function roomTakenBy(element: Element): number {
  const { inlineSize, marginInlineStart } = getComputedStyle(element);
  return parseFloat(inlineSize) + parseFloat(marginInlineStart) || 0;
}

function keyOf({ headEnd, tailStart, ellipsis }: Splice): string {
  return `${headEnd} ${tailStart} ${ellipsis}`;
}
