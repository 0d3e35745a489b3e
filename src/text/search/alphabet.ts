import { type Comparer, lastPassing, sortedSet } from "./sorted.js";

/** Collation ignores it, and it keeps its neighbours from forming one letter (UTS #10). */
export const SEPARATOR = "\u034f";
/** It sorts after everything, so `a + LAST` follows all that begins with `a` (UTS #35). */
const LAST = "\uffff";

/** No character stands for more letters than this. */
const LONGEST_SPELLING = 8;

/**
 * Letters in a collator's order. `Intl` does not tell that "æ" stands for "a" and "e", but that follows
 * from where "æ" sorts: among the texts that begin with "a", and there, at "ae".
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

  /** For a text that does not sort before `start`. */
  #begins(text: string, start: string): boolean {
    return this.#compare(text, start + LAST) < 0;
  }
}
