import { codePointAt, codePointStart, unitLength } from "../code-points.js";
import { valueIn } from "../run-table.js";
import { LineClass } from "./classes.js";
import { markWords } from "./dictionary.js";
import { allowsBreak, type Context } from "./rules.js";
import { isEastAsian, lineClasses } from "./tables.js";

const CLASS_COUNT = LineClass.LF + 1;

const enum Verdict {
  Unknown,
  Join,
  Break,
}

/** What the rules said of each pair of classes, with and without spaces, if they read no context. */
let verdicts: Uint8Array | undefined;

function isMark(lineClass: LineClass): boolean {
  return lineClass === LineClass.CM || lineClass === LineClass.ZWJ;
}

/**
 * Says where UAX #14 lets a line end. It can be asked about offsets in any order, so wrapping asks
 * only about the few near the end of each line.
 */
export class BreakFinder implements Context {
  readonly #text: string;
  readonly #language: string | undefined;
  readonly #keepsAll: boolean;
  readonly #classes = lineClasses();
  /** The offsets of the two characters that the rules are being asked about. */
  #left = 0;
  #right = 0;
  #hasReadContext = false;
  /** A 1 at the second half of each flag and at each dictionary word, in the runs read so far. */
  #marks: Uint8Array | undefined;
  #isRead: Uint8Array | undefined;

  /** `keepsAll` forbids a break between two letters, unless a dictionary finds it. */
  constructor(text: string, language?: string, keepsAll = false) {
    this.#text = text;
    this.#language = language;
    this.#keepsAll = keepsAll;
  }

  /** Whether a line may end at an offset inside the text. */
  allows(offset: number): boolean {
    if (codePointStart(this.#text, offset) < offset) return false;
    const next = this.#classOf(offset);
    const last = this.#classOf(codePointStart(this.#text, offset - 1));
    if (last >= LineClass.BK) return last !== LineClass.CR || next !== LineClass.LF; // LB4, LB5
    if (next >= LineClass.SP || last === LineClass.ZWJ) return false; // LB6, LB7, LB8a
    if (isMark(next) && last < LineClass.SP) return false; // LB9

    let spacesStart = offset;
    while (this.#text.charCodeAt(spacesStart - 1) === 0x20) spacesStart--;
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
    return this.#isMarked(LineClass.RI, (start, end, marks) => {
      for (let first = start; first < end; first = this.#after(this.#after(first))) {
        const second = this.#after(first);
        if (second < end) marks[second] = 1;
      }
    });
  }

  beginsWord(): boolean {
    return this.#isMarked(LineClass.SA, (start, end, marks) =>
      markWords(this.#text, start, end, this.#language, marks),
    );
  }

  /** Has `mark` read the run of one class around the right character once, to stay linear. */
  #isMarked(
    lineClass: LineClass,
    mark: (start: number, end: number, marks: Uint8Array) => void,
  ): boolean {
    let start = this.#offsetOf(0);
    this.#marks ??= new Uint8Array(this.#text.length);
    this.#isRead ??= new Uint8Array(this.#text.length);
    if (!this.#isRead[start]) {
      let end = start;
      while (this.#classOf(this.#before(start)) === lineClass) start = this.#before(start);
      while (this.#classOf(end) === lineClass) end = this.#after(end);
      mark(start, end, this.#marks);
      this.#isRead.fill(1, start, end);
    }
    return this.#marks[this.#right] === 1;
  }

  #areLetters(left: LineClass, right: LineClass): boolean {
    if (left === LineClass.SA || right === LineClass.SA || right > LineClass.JT) return false;
    // Small kana and iteration marks share their class with punctuation.
    return left === LineClass.NS ? /\p{L}/u.test(this.#text[this.#left]) : left <= LineClass.JT;
  }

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
    return valueIn(this.#classes, codePointAt(this.#text, offset));
  }
}
