import type { CutPlan } from "../truncate/cut.js";
import { type Splice, toSplice } from "../truncate/splice.js";
import { endAtWord, startAtWord } from "../truncate/words.js";
import { boundaryAtOrAfter, boundaryAtOrBefore } from "../unicode/grapheme/boundaries.js";
import type { Element } from "./element.js";
import type { Base } from "./rubies.js";

/** Widens a cut that splits a ruby's base, because a reading applies only to the whole base. */
export function keepBasesWhole(
  text: string,
  splice: Splice,
  bases: Base[],
  { byWord, language }: CutPlan,
): Splice {
  if (!bases.length) return splice;
  const { ellipsis } = splice;
  let headEnd = beforeBase(text, splice.headEnd, bases);
  let tailStart = afterBase(text, splice.tailStart, bases);
  if (byWord && headEnd < splice.headEnd) {
    headEnd = beforeBase(text, endAtWord(text, headEnd, ellipsis, language), bases);
  }
  if (byWord && tailStart > splice.tailStart) {
    tailStart = afterBase(text, startAtWord(text, tailStart, language), bases);
  }
  return toSplice(text, headEnd, tailStart, ellipsis);
}

/** The innermost of an element and its ancestors that is no part of an annotation. */
export function outsideAnnotation(element: Element | undefined): Element | undefined {
  return element?.isAnnotation ? outsideAnnotation(element.parent) : element;
}

function beforeBase(text: string, offset: number, bases: Base[]): number {
  return bases.reduceRight(
    (edge, base) => (splits(edge, base) ? boundaryAtOrBefore(text, base.start) : edge),
    offset,
  );
}

function afterBase(text: string, offset: number, bases: Base[]): number {
  return bases.reduce(
    (edge, base) => (splits(edge, base) ? boundaryAtOrAfter(text, base.end) : edge),
    offset,
  );
}

function splits(offset: number, { start, end }: Base): boolean {
  return offset > start && offset < end;
}
