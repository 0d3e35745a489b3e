import { invalidArgument } from "../base/error.js";
import type { TextLike } from "../base/text.js";
import type { CutPlan } from "../truncate/cut.js";
import { toEllipsis } from "../truncate/truncate.js";
import { type FitOptions, toFitPlan } from "./fit-text.js";
import type { Job } from "./scheduler.js";
import { searchFit } from "./search.js";
import { View } from "./view.js";

/** Checked options. */
export interface FitSettings {
  lines: number;
  ellipsis: string;
  plan: CutPlan;
}

/** What makes an inline element a box that has a width. */
const INLINE_BOX = {
  display: "inline-block",
  "max-inline-size": "100%",
  "box-sizing": "border-box",
};

export function toFitSettings(
  text: TextLike,
  options: FitOptions & { lines?: number },
): FitSettings {
  const { lines = 1 } = options;
  if (!Number.isInteger(lines) || lines < 1)
    throw invalidArgument("lines", "a whole number from 1", lines);
  return { lines, ellipsis: toEllipsis(options), plan: toFitPlan(text, options) };
}

/** Fits one element's text. Its owner puts the view in place, and says when the text has changed. */
export class Fitter implements Job {
  readonly view: View;
  readonly watched: Element[];
  text = "";
  settings: FitSettings;
  isTruncated = false;
  fittedTo: string | undefined;
  readonly #host: HTMLElement;
  readonly #onChange: (truncated: boolean) => void;
  #reported = false;
  /** The inline styles that `INLINE_BOX` replaced. */
  #replaced: [property: string, value: string][] = [];

  constructor(host: HTMLElement, settings: FitSettings, onChange: (truncated: boolean) => void) {
    this.view = new View(host.ownerDocument);
    this.watched = [this.view.ruler, this.view.full];
    this.settings = settings;
    this.#host = host;
    this.#onChange = onChange;
  }

  geometry(): string {
    return this.view.geometry();
  }

  *fit(): Iterator<void> {
    const { view, settings } = this;
    const { display, whiteSpace } = getComputedStyle(this.#host);
    yield;
    if (display === "inline") this.#makeBox();
    const wrapping = wrappingOf(whiteSpace);
    view.configure(settings.lines, wrapping);
    yield;
    const width = view.width();
    this.fittedTo = view.geometry();
    if (Number.isNaN(width)) return;

    const text = collapse(this.text, wrapping);
    const search = searchFit(text, settings.ellipsis, settings.plan);
    let step = search.next();
    while (!step.done) {
      yield;
      view.propose(step.value);
      yield;
      step = search.next(view.proposalLoad(width));
    }
    yield;
    this.isTruncated = step.value !== text;
    view.show(
      this.isTruncated ? step.value : undefined,
      this.isTruncated && !this.#host.title ? text : "",
    );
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

  restoreStyle(): void {
    const { style } = this.#host;
    for (const [property, value] of this.#replaced) style.setProperty(property, value);
    if (this.#replaced.length && !this.#host.getAttribute("style"))
      this.#host.removeAttribute("style");
  }

  #makeBox(): void {
    const { style } = this.#host;
    if (!this.#replaced.length)
      this.#replaced = Object.keys(INLINE_BOX).map((property) => [
        property,
        style.getPropertyValue(property),
      ]);
    for (const [property, value] of Object.entries(INLINE_BOX)) style.setProperty(property, value);
  }
}

/** The wrapping value of `white-space` that keeps as much as the element's own does. */
function wrappingOf(whiteSpace: string): string {
  if (/pre-line|preserve-breaks/.test(whiteSpace)) return "pre-line";
  return /pre|break-spaces/.test(whiteSpace) ? "pre-wrap" : "normal";
}

/** The text as CSS shows it, so that the indentation of markup is not taken for content. */
function collapse(text: string, wrapping: string): string {
  if (wrapping === "pre-wrap") return text;
  return text.replace(wrapping === "normal" ? /[ \t\r\n]+/g : /[ \t]+/g, " ").replace(/^ | $/g, "");
}
