import type { Splice } from "../truncate/splice.js";
import { BLOCK_END } from "./blocks.js";
import type { SourcePoint } from "./element.js";
import { HtmlReader, type Run } from "./reader.js";
import { Trait } from "./traits.js";

/** A source with more runs is read a second time: keeping them all would take too much memory. */
const MOST_REMEMBERED = 1000;

/** Where a cut is in the source. A side that keeps no text has no point. */
export interface CutPoints {
  /** The start of the visible text. */
  first?: SourcePoint;
  headEnd?: SourcePoint;
  tailStart?: SourcePoint;
}

/** Reads a source, and then finds offsets of its visible text in it. */
export class Locator {
  readonly reader: HtmlReader;
  readonly #source: string;
  readonly #runs: Run[] = [];

  constructor(source: string) {
    this.#source = source;
    this.reader = new HtmlReader(source, (run) => {
      if (this.#runs.length < MOST_REMEMBERED) this.#runs.push(run);
    });
  }

  find({ headEnd, tailStart }: Splice): CutPoints {
    const points: CutPoints = { first: undefined, headEnd: undefined, tailStart: undefined };
    const hasTail = tailStart < this.reader.text.length;
    // Where the head ends, without the end of a block.
    let keptEnd = 0;
    const visit = (run: Run): void => {
      const { text, textOffset } = run;
      points.first ??= pointIn(run, 0);
      if (textOffset < headEnd) {
        points.headEnd = pointIn(run, headEnd - textOffset);
        keptEnd = Math.min(headEnd, textOffset + text.length);
      }
      if (hasTail && textOffset + text.length > tailStart) {
        points.tailStart ??= pointIn(run, Math.max(tailStart - textOffset, 0));
      }
    };
    if (this.#runs.length < MOST_REMEMBERED) {
      this.#runs.forEach(visit);
    } else {
      // It reads one character past the cut, and a block's end may come before that character.
      const length = (hasTail ? tailStart : headEnd) + BLOCK_END.length + 1;
      new HtmlReader(this.#source, visit).read(length);
    }
    points.headEnd = this.reader.rubies.readingAfter(keptEnd) ?? points.headEnd;
    return points;
  }
}

function pointIn({ text, start, end, element }: Run, index: number): SourcePoint {
  return { offset: index < text.length ? start + index : end, element };
}

/** Moves the end of the kept head past the end tags of inline elements that were not cut. */
export function afterWholeElements(source: string, { offset, element }: SourcePoint): SourcePoint {
  while (element && !(element.traits & Trait.Block)) {
    const endTag = `</${element.tag.name}>`;
    if (source.slice(offset, offset + endTag.length).toLowerCase() !== endTag) break;
    offset += endTag.length;
    element = element.parent;
  }
  return { offset, element };
}

/** Moves the start of the kept tail back before the start tags of inline elements that begin there. */
export function beforeWholeElements({ offset, element }: SourcePoint): SourcePoint {
  while (element?.tag.end === offset && !(element.traits & Trait.Block)) {
    offset = element.tag.start;
    element = element.parent;
  }
  return { offset, element };
}
