import { BoundedCache } from "../../base/bounded-cache.js";
import { LONGEST_CACHED } from "../longest-cached.js";
import { skipPlain, splitAtBoundaries } from "../unicode/grapheme/boundaries.js";
import type { Folding } from "./folding.js";
import { Sieve } from "./sieve.js";
import { lastPassing, sortedSet } from "./sorted.js";

/** For each letter of a text, its index among the query's distinct letters, or `ABSENT`. */
export type Symbols = readonly number[];

const ABSENT = -1;
/** The symbols of every grapheme with a letter that is not in the query. */
export const UNRELATED: Symbols = [ABSENT];

const PAGE_BITS = 7;
const PAGE_LENGTH = 1 << PAGE_BITS;

/** Maps graphemes to the symbols of one query, and caches the result. */
export class SymbolTable {
  /** The symbols of the query itself. */
  readonly wanted: Symbols;
  readonly #folding: Folding;
  /**
   * False if the query begins with a mark that looks back. That mark has nothing before it, so
   * marks in the text must not look back either.
   */
  readonly #mayLookBack: boolean;
  readonly #letters: string[];
  /** For graphemes of one unit, by the unit's high and low bits. */
  #pages: ((Symbols | undefined)[] | undefined)[] = [];
  readonly #longer = new BoundedCache<Symbols>();
  /** In Hangul and in the Indic scripts, many graphemes share a letter. */
  readonly #byLetter = new BoundedCache<number>();
  #sieve: Sieve | undefined;

  constructor(query: string, folding: Folding) {
    this.#folding = folding;
    this.#mayLookBack = !folding.looksBack(query);
    const letters = splitAtBoundaries(query).flatMap((grapheme, index, all) =>
      folding.lettersOf(grapheme, this.#mayLookBack && index > 0 ? all[index - 1] : ""),
    );
    this.#letters = sortedSet(letters, folding.compare);
    this.wanted = letters.map((letter) => this.#symbolOf(letter));
  }

  /** The symbols of the grapheme `text[start, end)`. The grapheme before it begins at `previous`. */
  symbolsAt(text: string, previous: number, start: number, end: number): Symbols {
    const unit = text.charCodeAt(start);
    const known =
      end === start + 1
        ? this.#pages[unit >> PAGE_BITS]?.[unit % PAGE_LENGTH]
        : this.#longer.get(text.slice(start, end));
    return known ?? this.#learn(text.slice(start, end), text.slice(previous, start));
  }

  /** Creates a sieve. The sieve learns each unit when this table does, so the table is emptied. */
  createSieve(): Sieve {
    this.#pages = [];
    this.#sieve = new Sieve(this.wanted);
    return this.#sieve;
  }

  #learn(grapheme: string, previous: string): Symbols {
    const looksBack = this.#mayLookBack && this.#folding.looksBack(grapheme);
    const all = this.#folding
      .lettersOf(grapheme, looksBack ? previous : "")
      .map((letter) => this.#symbolOf(letter));
    const symbols = all.includes(ABSENT) ? UNRELATED : all;
    if (looksBack || grapheme.length > LONGEST_CACHED) return symbols;
    if (grapheme.length > 1) return this.#longer.set(grapheme, symbols);
    const unit = grapheme.charCodeAt(0);
    const page = this.#pages[unit >> PAGE_BITS] ?? new Array<Symbols | undefined>(PAGE_LENGTH);
    page[unit % PAGE_LENGTH] = symbols;
    this.#pages[unit >> PAGE_BITS] = page;
    if (symbols.length === 1 && skipPlain(grapheme, 0) > 0) this.#sieve?.add(unit, symbols[0]);
    return symbols;
  }

  #symbolOf(letter: string): number {
    const known = this.#byLetter.get(letter);
    if (known !== undefined) return known;
    const { compare } = this.#folding;
    const index = lastPassing(this.#letters, (other) => compare(other, letter) <= 0);
    const isFound = index >= 0 && compare(this.#letters[index], letter) === 0;
    return this.#byLetter.set(letter, isFound ? index : ABSENT);
  }
}
