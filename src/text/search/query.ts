import { nextBoundary } from "../unicode/grapheme/boundaries.js";
import type { Folding } from "./folding.js";
import { Pattern } from "./pattern.js";
import type { Sieve } from "./sieve.js";
import { SymbolTable, UNRELATED } from "./symbol-table.js";

/**
 * Where a match is, in UTF-16 offsets of the text.
 *
 * @category Searching
 */
export interface TextMatch {
  /** The offset of its first unit. */
  start: number;
  /** The offset after its last unit. */
  end: number;
}

/** In place of an offset, for a letter that does not begin its grapheme. */
const INSIDE = -1;

/**
 * A sieve is slow to build, so a query gets one only after it has been given this many UTF-16
 * units.
 */
const WORTH_A_SIEVE = 500;

/** A query that is ready to be looked for in any number of texts. */
export class Query {
  readonly text: string;
  readonly #folding: Folding;
  readonly #table: SymbolTable;
  readonly #pattern: Pattern<number>;
  /** The start offsets of the most recent letters, in a ring buffer that is as long as one match. */
  readonly #starts: number[];
  #unitsGiven = 0;
  #sieve: Sieve | undefined;

  constructor(text: string, folding: Folding) {
    this.text = text;
    this.#folding = folding;
    this.#table = new SymbolTable(text, folding);
    this.#pattern = new Pattern(this.#table.wanted);
    this.#starts = this.#table.wanted.map(() => INSIDE);
  }

  findIn(text: string): TextMatch[] {
    const sieve = this.#sieve;
    if (sieve) {
      const stop = sieve.skip(text, 0);
      return stop === text.length ? [] : this.#search(text, Math.max(stop - sieve.margin, 0), stop);
    }
    if (this.#pattern.length === 0) return [];
    this.#unitsGiven += text.length;
    if (this.#unitsGiven >= WORTH_A_SIEVE) this.#sieve = this.#table.createSieve();
    return this.#search(text, 0, 0);
  }

  /** Searches from the boundary `from`. The sieve has already read up to `sieved`. */
  #search(text: string, from: number, sieved: number): TextMatch[] {
    const matches: TextMatch[] = [];
    const pattern = this.#pattern;
    const starts = this.#starts;
    const sieve = this.#sieve;
    let stop = sieved;
    let matched = 0;
    let slot = 0;
    let previous = from;
    for (let start = from, end; start < text.length; start = end) {
      if (sieve && matched === 0 && start > stop) {
        stop = sieve.skip(text, start);
        if (stop === text.length) break;
        start = Math.max(start, stop - sieve.margin);
      }
      // The units that the sieve has passed are a grapheme each, except perhaps the last.
      end = start + 1 < stop ? start + 1 : nextBoundary(text, start);
      const symbols = this.#table.symbolsAt(text, previous, start, end);
      previous = start;
      if (symbols === UNRELATED) matched = 0;
      if (symbols === UNRELATED || symbols.length === 0) continue;
      for (let index = 0; index < symbols.length; index++) {
        matched = pattern.advance(matched, symbols[index]);
        starts[slot] = index === 0 ? start : INSIDE;
        slot = slot + 1 === starts.length ? 0 : slot + 1;
      }
      // The ring's oldest entry is that of the match's first letter.
      if (matched < pattern.length || starts[slot] === INSIDE) continue;
      if (this.#folding.confirms(text.slice(starts[slot], end), this.text)) {
        matches.push({ start: starts[slot], end });
        matched = 0;
      }
    }
    return matches;
  }
}
