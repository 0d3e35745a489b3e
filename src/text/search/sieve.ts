/**
 * A unit's entry has this bit once the unit is known, and a lower bit for each position in the
 * query that it matches.
 */
const KNOWN = 0x80;
const MOST_PLACES = 7;

/**
 * Skips the text in which no match can begin, several times as fast as a search reads it. It looks
 * for the query's first letters by the shift-and method, among units that are one letter each.
 */
export class Sieve {
  /** A match may begin this many units before the offset that {@link skip} returns. */
  readonly margin: number;
  readonly #first: readonly number[];
  readonly #entries = new Uint8Array(0x10000);

  /** `symbols` are those of the query. There must be at least one. */
  constructor(symbols: readonly number[]) {
    this.#first = symbols.slice(0, MOST_PLACES);
    this.margin = this.#first.length;
  }

  /** Learns the symbol of a plain unit: one that joins no other plain unit. */
  add(unit: number, symbol: number): void {
    this.#entries[unit] = this.#first.reduce(
      (entry, wanted, place) => (wanted === symbol ? entry | (1 << place) : entry),
      KNOWN,
    );
  }

  /**
   * The offset of the first unit that is unknown or completes the query's first letters. If there
   * is none, the text's length.
   */
  skip(text: string, start: number): number {
    const entries = this.#entries;
    const complete = 1 << (this.margin - 1);
    // Bit n is set if the text so far ends in the first n + 1 letters.
    let places = 0;
    for (let offset = start; offset < text.length; offset++) {
      const entry = entries[text.charCodeAt(offset)];
      places = ((places << 1) | 1) & entry;
      if (entry === 0 || places >= complete) return offset;
    }
    return text.length;
  }
}
