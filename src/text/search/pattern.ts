/**
 * A sequence to look for in a stream of symbols, by the method of Knuth, Morris and Pratt. Each
 * symbol is read once, so a search is linear however long and repetitive the sequence is.
 */
export class Pattern<Item> {
  readonly length: number;
  readonly #items: readonly Item[];
  /** For a partial match of each length, the longest shorter one that ends at the same place. */
  readonly #fallbacks: number[] = [0, 0];

  constructor(items: readonly Item[]) {
    this.length = items.length;
    this.#items = items;
    for (let index = 1; index < items.length; index++) {
      this.#fallbacks.push(this.advance(this.#fallbacks[index], items[index]));
    }
  }

  /** How many items match after one more is read. At `length`, a whole match ends with it. */
  advance(matched: number, item: Item): number {
    let count = matched === this.length ? this.#fallbacks[matched] : matched;
    while (count > 0 && this.#items[count] !== item) count = this.#fallbacks[count];
    return this.#items[count] === item ? count + 1 : 0;
  }
}
