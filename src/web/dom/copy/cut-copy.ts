import { keep, spliceKeeping } from "../../../text/truncate/cut.js";
import type { Splice } from "../../../text/truncate/splice.js";
import { countGraphemes } from "../../../text/unicode/grapheme/graphemes.js";
import { type ClampShape, isOverflowing } from "../box/overflow.js";
import type { View } from "../box/view.js";
import type { Content } from "../content.js";
import { rectanglesOf } from "../rectangles.js";
import { type Steps, write } from "../schedule/steps.js";
import { findLongest, searchLongest } from "../search.js";
import type { FitSettings } from "../settings.js";
import { Copy } from "./copy.js";
import { estimator, hasKnownBreaks } from "./estimate.js";

/** The width of an average character, in ems. */
const AVERAGE_WIDTH = 0.5;

/**
 * In pixels. If an estimate is off by less than this, it has the right font, and its other errors
 * are below twice this.
 */
const TOLERANCE = 0.4;

interface Estimate {
  /** How many graphemes will probably fit. */
  count: number;
  /** The length of their last line, if one grapheme more is clearly too many. */
  lastLine?: number;
}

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
      (yield* this.#longest("", { count: guess.count })) ??
      // A control that is wider than the box is still the only way to the rest.
      (view.more && this.#spliceOf(0, this.#settings.ellipsis));
    if (!best) return undefined;
    if (!this.#isShown(best)) yield* write(() => this.#show(best));
    return copy;
  }

  /** Read phase. */
  #estimate(): Estimate {
    const { text, more } = this.#view;
    const { lines, ellipsis, plan } = this.#settings;
    const style = getComputedStyle(text);
    const width = parseFloat(style.inlineSize);
    const lastLineOf = estimator(style, { lines, reserved: more ? roomTakenBy(more) : 0 });
    const keeping = (count: number): string => keep(this.#text, count, ellipsis, plan);
    const guess = Math.floor((lines * width) / (AVERAGE_WIDTH * this.#shape.em)) || 0;
    const count = findLongest(this.#most, guess, (one) => lastLineOf(keeping(one), width) <= width);
    const isPlain = !this.#shape.hasElements && !more && count > 0 && count < this.#most;
    const longer = isPlain && keeping(count + 1);
    const isClear =
      longer &&
      (lines === 1 || hasKnownBreaks(longer, style)) &&
      lastLineOf(longer, width + 2 * TOLERANCE) === Infinity;
    return { count, lastLine: isClear ? lastLineOf(keeping(count), width) : undefined };
  }

  /**
   * If the estimate is right, two layouts are needed: one rejects the next longer cut, and one
   * accepts the estimated cut. The second alone is enough if the estimate predicted the last line's
   * exact length.
   */
  *#longest(ellipsis: string, { count, lastLine }: Estimate): Steps<Splice | undefined> {
    // Cutting by words gives the same cut for many counts.
    const verdicts = new Map<string, boolean>();
    const search = searchLongest(this.#most, lastLine ? count : count + 1);
    let step = search.next();
    while (!step.done) {
      const splice = this.#spliceOf(step.value, ellipsis);
      let fits = verdicts.get(keyOf(splice));
      if (fits === undefined) {
        yield* write(() => this.#show(splice));
        fits = this.#fits();
        verdicts.set(keyOf(splice), fits);
        const mayBeBest = fits && lastLine && step.value === count;
        if (mayBeBest && Math.abs(this.#lastLineLength() - lastLine) < TOLERANCE) return splice;
      }
      step = search.next(fits);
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
  #lastLineLength(): number {
    const pieces = rectanglesOf(this.#copy.root);
    const lastTop = pieces.at(-1)?.top;
    return pieces.reduce(
      (length, { top, width }) => (top === lastTop ? length + width : length),
      0,
    );
  }

  /** Read phase. */
  #fits(): boolean {
    const { overlay, more } = this.#view;
    // The root's rectangles are those of its lines, unless elements in it stray from them.
    const { wraps, hasElements } = this.#shape;
    const nodes = wraps && hasElements ? this.#copy.leaves : [this.#copy.root];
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
