// `line/` finds where UAX #14 allows a line break. rules.ts has the rules for a pair of classes.
// This file finds the pair around an offset, and caches the answers. For Thai, Lao, Khmer and
// Burmese, dictionary.ts asks the host's word segmenter.

import { codePointAt, codePointStart, unitLength } from "../code-points.js";
import { matcher } from "../matcher.js";
import { LineClass } from "./classes.js";
import { Dictionary } from "./dictionary.js";
import { allowsBreak, type LineContext } from "./rules.js";
import { isEastAsian, lineClasses, lineClassOf } from "./tables.js";

const CLASS_COUNT = LineClass.LF + 1;
const SPACE = 0x20;

const isLetter = matcher("\\p{L}");

const enum Verdict {
  Unknown,
  Join,
  Break,
}

/**
 * A cache of the rules' answers for each pair of classes, with and without spaces between them. An
 * answer that depended on the surrounding text is not kept.
 */
let verdicts: Uint8Array | undefined;

/** A shortcut for the commonest pair, two letters (LB28). */
function isInWord(last: LineClass, next: LineClass): boolean {
  return last === LineClass.AL && next === LineClass.AL;
}

function isMark(lineClass: LineClass): boolean {
  return lineClass === LineClass.CM || lineClass === LineClass.ZWJ;
}

/**
 * Says where UAX #14 lets a line end. It can be asked about offsets in any order, so wrapping asks
 * only about the few near the end of each line.
 */
export class BreakFinder implements LineContext {
  readonly #text: string;
  readonly #language: string | undefined;
  readonly #keepsAll: boolean;
  readonly #classes = lineClasses();
  /** The offsets of the two characters that the rules are being asked about. */
  #left = 0;
  #right = 0;
  /** Whether the rules have looked beyond the two classes, so that their answer cannot be cached. */
  #hasReadContext = false;
  /** By offset, which half of a flag a regional indicator is: 1, 2, or 0 if not yet known. */
  #flagHalves: Uint8Array | undefined;
  #dictionary: Dictionary | undefined;

  /** `keepsAll` forbids a break between two letters, unless a dictionary finds it. */
  constructor(text: string, language?: string, keepsAll = false) {
    this.#text = text;
    this.#language = language;
    this.#keepsAll = keepsAll;
  }

  /** Whether a line may end at an offset inside the text. */
  allows(offset: number): boolean {
    const text = this.#text;
    const before = codePointAt(text, offset - 1);
    if (before > 0xffff) return false; // The offset is inside a surrogate pair.
    const isLowSurrogate = before >= 0xdc00 && before <= 0xdfff;
    const last = isLowSurrogate
      ? this.#classOf(codePointStart(text, offset - 1))
      : lineClassOf(this.#classes, before);
    const next = lineClassOf(this.#classes, codePointAt(text, offset));
    return !isInWord(last, next) && this.#allowsBetween(last, next, offset);
  }

  /** All the offsets inside the text at which a line may end. */
  findAll(): number[] {
    const text = this.#text;
    const offsets: number[] = [];
    let last = LineClass.BK;
    for (let offset = 0; offset < text.length;) {
      const codePoint = codePointAt(text, offset);
      const next = lineClassOf(this.#classes, codePoint);
      if (!isInWord(last, next) && offset > 0 && this.#allowsBetween(last, next, offset)) {
        offsets.push(offset);
      }
      last = next;
      offset += unitLength(codePoint);
    }
    return offsets;
  }

  /**
   * `last` and `next` are the classes of the code points beside an offset. Rules LB4 to LB10 look at
   * those, and the later rules at `left` and `right`: the characters, without spaces and marks.
   */
  #allowsBetween(last: LineClass, next: LineClass, offset: number): boolean {
    if (last >= LineClass.BK) return last !== LineClass.CR || next !== LineClass.LF; // LB4, LB5
    if (next >= LineClass.SP || last === LineClass.ZWJ) return false; // LB6, LB7, LB8a
    if (isMark(next) && last < LineClass.SP) return false; // LB9

    let spacesStart = offset;
    while (spacesStart > 0 && this.#text.charCodeAt(spacesStart - 1) === SPACE) spacesStart--;
    this.#left = this.#before(spacesStart);
    this.#right = offset;
    const left = this.#resolvedClassOf(this.#left);
    if (left === LineClass.ZW) return true; // LB8
    const right = isMark(next) ? LineClass.AL : next; // LB10
    const spaced = spacesStart < offset;
    if (this.#keepsAll && !spaced && this.#areLetters(left, right)) return false;

    verdicts ??= new Uint8Array(2 * CLASS_COUNT * CLASS_COUNT);
    const pair = (left * CLASS_COUNT + right) * 2 + (spaced ? 1 : 0);
    if (verdicts[pair] !== Verdict.Unknown) return verdicts[pair] === Verdict.Break;
    this.#hasReadContext = false;
    const isBreak = allowsBreak(left, spaced, right, this);
    if (!this.#hasReadContext) verdicts[pair] = isBreak ? Verdict.Break : Verdict.Join;
    return isBreak;
  }

  classAt(place: number): LineClass {
    return this.#resolvedClassOf(this.#offsetOf(place));
  }

  isEastAsian(place: number): boolean {
    return isEastAsian(this.#text.codePointAt(this.#offsetOf(place)) ?? 0);
  }

  endsNumber(place: number): boolean {
    for (let offset = this.#offsetOf(place); ; offset = this.#before(offset)) {
      const lineClass = this.#classOf(offset);
      if (lineClass !== LineClass.SY && lineClass !== LineClass.IS) {
        return lineClass === LineClass.NU;
      }
    }
  }

  completesFlag(): boolean {
    const right = this.#offsetOf(0);
    this.#flagHalves ??= new Uint8Array(this.#text.length);
    const halves = this.#flagHalves;
    // A run of flags is read once, or counting back to its start would take quadratic time.
    if (!halves[right]) {
      let offset = right;
      while (this.#classOf(this.#before(offset)) === LineClass.RI) offset = this.#before(offset);
      for (let count = 0; this.#classOf(offset) === LineClass.RI; offset = this.#after(offset)) {
        halves[offset] = 1 + (count++ % 2);
      }
    }
    return halves[right] === 2;
  }

  beginsWord(): boolean {
    this.#dictionary ??= new Dictionary(this.#text, this.#language);
    return this.#dictionary.beginsWord(this.#offsetOf(0));
  }

  #areLetters(left: LineClass, right: LineClass): boolean {
    if (left === LineClass.SA || right === LineClass.SA || right > LineClass.JT) return false;
    // Small kana and iteration marks share their class with punctuation.
    return left === LineClass.NS ? isLetter(this.#text, this.#left) : left <= LineClass.JT;
  }

  /** Every method of `LineContext` calls this, which is how a use of the context is detected. */
  #offsetOf(place: number): number {
    this.#hasReadContext = true;
    if (place < 0) return place === -1 ? this.#left : this.#before(this.#offsetOf(place + 1));
    return place === 0 ? this.#right : this.#after(this.#offsetOf(place - 1));
  }

  /** Where the character before an offset starts, with the marks that it carries (LB9). */
  #before(offset: number): number {
    let start = codePointStart(this.#text, offset - 1);
    while (isMark(this.#classOf(start))) {
      const earlier = codePointStart(this.#text, start - 1);
      if (this.#classOf(earlier) >= LineClass.SP) break;
      start = earlier;
    }
    return start;
  }

  #after(offset: number): number {
    let end = offset;
    do end += unitLength(codePointAt(this.#text, end));
    while (isMark(this.#classOf(end)));
    return end;
  }

  #resolvedClassOf(offset: number): LineClass {
    const lineClass = this.#classOf(offset);
    return isMark(lineClass) ? LineClass.AL : lineClass; // LB10
  }

  #classOf(offset: number): LineClass {
    if (offset < 0 || offset >= this.#text.length) return LineClass.BK;
    return lineClassOf(this.#classes, codePointAt(this.#text, offset));
  }
}
