import type { Element, SourcePoint } from "./element.js";
import type { MarkupTag } from "./tags.js";

/** The base of a ruby: a range of the visible text that has a reading (an annotation). */
export interface Base {
  start: number;
  end: number;
  ruby: MarkupTag;
  /** Where its last reading ends in the source. */
  readingEnd?: SourcePoint;
}

/** Collects the bases of `ruby` elements while a source is read. */
export class Rubies {
  /** In order. Of nested bases, only the outermost. */
  readonly bases: Base[] = [];
  /** For each `ruby`, the start of the text that has no reading yet. */
  readonly #starts = new Map<MarkupTag, number>();
  /** The base that the current annotation belongs to. */
  #annotated: Base | undefined;

  /** Records visible text, which is part of a base of each `ruby` around it. */
  addText(element: Element, offset: number): void {
    if (!element.ruby || this.#starts.has(element.ruby)) return;
    for (let open: Element | undefined = element; open?.ruby; open = open.parent) {
      if (!this.#starts.has(open.ruby)) this.#starts.set(open.ruby, offset);
    }
  }

  /** Records that an annotation starts at an offset of the text. Returns whether it has a base. */
  beginReading(ruby: MarkupTag, end: number): boolean {
    const { bases } = this;
    const start = this.#starts.get(ruby);
    if (start !== undefined) {
      this.#starts.delete(ruby);
      while (bases.length && bases[bases.length - 1].start >= start) bases.pop();
      bases.push({ start, end, ruby });
    }
    const last = bases.at(-1);
    this.#annotated = last?.ruby === ruby ? last : undefined;
    return !!this.#annotated;
  }

  /** Records a tag inside an annotation. The last such tag ends the annotation. */
  extendReading(point: SourcePoint): void {
    if (this.#annotated) this.#annotated.readingEnd = point;
  }

  /** The end of the readings of the base that ends at an offset of the text, if one does. */
  readingAfter(offset: number): SourcePoint | undefined {
    return this.bases.find(({ end }) => end === offset)?.readingEnd;
  }
}
