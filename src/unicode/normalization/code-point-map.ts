const BLOCK_BITS = 6;
const BLOCK_SIZE = 64;

/** A sparse map from code points to 16-bit numbers, 0 where unset, read in two array lookups. */
export class CodePointMap {
  /** Block 0 stays all zero and serves every block that has no entry. */
  readonly #blocks = new Uint16Array(0x110000 >> BLOCK_BITS);
  #values = new Uint16Array(BLOCK_SIZE * 16);
  #blockCount = 1;

  get(codePoint: number): number {
    return this.#values[this.#indexOf(codePoint)];
  }

  set(codePoint: number, value: number): void {
    this.#blocks[codePoint >> BLOCK_BITS] ||= this.#addBlock();
    this.#values[this.#indexOf(codePoint)] = value;
  }

  #indexOf(codePoint: number): number {
    return (this.#blocks[codePoint >> BLOCK_BITS] << BLOCK_BITS) | (codePoint & (BLOCK_SIZE - 1));
  }

  #addBlock(): number {
    if (this.#blockCount * BLOCK_SIZE === this.#values.length) {
      const grown = new Uint16Array(this.#values.length * 2);
      grown.set(this.#values);
      this.#values = grown;
    }
    return this.#blockCount++;
  }
}
