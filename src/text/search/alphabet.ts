// `search/` is `findText`. find-text.ts explains how a search works.

import { type Comparer, lastPassing, sortedSet } from "./sorted.js";

/**
 * The combining grapheme joiner. Collation ignores it, but it keeps its neighbours from forming a
 * contraction (UTS #10).
 */
export const SEPARATOR = "\u034f";
/** This character sorts last, so `a + LAST` follows every text that begins with `a` (UTS #35). */
const LAST = "\uffff";

/** No character stands for more letters than this. */
const LONGEST_SPELLING = 8;

/**
 * Letters in a collator's order. `Intl` does not say that "æ" expands to "a" and "e", but the order
 * shows it: "æ" sorts among the texts that begin with "a", in the same place as "ae".
 */
export class Alphabet {
  readonly #compare: Comparer;
  readonly #letters: string[] = [];

  /** `compare` must tell only base letters apart. Of equal candidates, the first is used. */
  constructor(candidates: string[], compare: Comparer) {
    this.#compare = compare;
    for (const candidate of sortedSet(candidates, compare)) {
      const last = this.#letters.at(-1);
      const isNew = last ? !this.#begins(candidate, last) : compare(candidate, "") !== 0;
      if (isNew) this.#letters.push(candidate);
    }
  }

  /** The letters of this alphabet that a text is equal to, if there are any. */
  spell(text: string): string | undefined {
    const compare = this.#compare;
    let spelling = "";
    for (let count = 0; count < LONGEST_SPELLING; count++) {
      const index = lastPassing(this.#letters, (letter) => compare(spelling + letter, text) <= 0);
      if (index < 0) break;
      spelling += this.#letters[index] + SEPARATOR;
      if (compare(spelling, text) === 0) return spelling.replaceAll(SEPARATOR, "");
      if (!this.#begins(text, spelling)) break;
    }
    return undefined;
  }

  /** Whether `text` begins with `start` in collation. `text` must not sort before `start`. */
  #begins(text: string, start: string): boolean {
    return this.#compare(text, start + LAST) < 0;
  }
}
