import type { Element, SourcePoint } from "./element.js";
import type { MarkupTag } from "./tags.js";

/** A stretch of the visible text that has a reading. */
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
  /** For each `ruby`, where the text begins that has no reading yet. */
  readonly #starts = new Map<MarkupTag, number>();
  /** The base whose reading is being read. */
  #annotated: Base | undefined;

  /** Follows visible text, which is part of a base of each `ruby` around it. */
  addText(element: Element, offset: number): void {
    if (!element.ruby || this.#starts.has(element.ruby)) return;
    for (let open: Element | undefined = element; open?.ruby; open = open.parent) {
      if (!this.#starts.has(open.ruby)) this.#starts.set(open.ruby, offset);
    }
  }

  /** Follows the start of an annotation at an offset of the text, and tells whether it has a base. */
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

  /** Follows a tag inside an annotation. The last such tag is the one that ends it. */
  extendReading(point: SourcePoint): void {
    if (this.#annotated) this.#annotated.readingEnd = point;
  }

  /** The end of the readings of the base that ends at an offset of the text, if one does. */
  readingAfter(offset: number): SourcePoint | undefined {
    return this.bases.find(({ end }) => end === offset)?.readingEnd;
  }
}
