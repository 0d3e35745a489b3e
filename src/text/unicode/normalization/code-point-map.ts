import { withRoomAt } from "./with-room.js";

const BLOCK_BITS = 6;
const BLOCK_SIZE = 64;

/** A sparse map from code points to 16-bit numbers, 0 where unset, read in two array lookups. */
export class CodePointMap {
  /** Block 0 stays all zero and serves every block that has no entry. Unicode needs three planes. */
  #blocks = new Uint16Array(0x30000 / BLOCK_SIZE);
  #values = new Uint16Array(BLOCK_SIZE);
  #blockCount = 1;

  get(codePoint: number): number {
    return this.#values[this.#indexOf(codePoint)];
  }

  set(codePoint: number, value: number): void {
    this.#blocks = withRoomAt(this.#blocks, codePoint >> BLOCK_BITS);
    this.#blocks[codePoint >> BLOCK_BITS] ||= this.#blockCount++;
    this.#values = withRoomAt(this.#values, this.#blockCount * BLOCK_SIZE - 1);
    this.#values[this.#indexOf(codePoint)] = value;
  }

  /** Past the end of `#blocks` there is `undefined`, which shifts to block 0. */
  #indexOf(codePoint: number): number {
    return (this.#blocks[codePoint >> BLOCK_BITS] << BLOCK_BITS) | (codePoint & (BLOCK_SIZE - 1));
  }
}
