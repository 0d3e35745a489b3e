import { CLASS_SHIFT, CODE_POINT_MASK } from "./canonical-order.js";
import { withRoomAt } from "./with-room.js";

/** Few enough to pass as the arguments of one call. */
const UNITS_PER_CALL = 4096;

/** A growing list of code points, each with its combining class. */
export class CodePointBuffer {
  items = new Int32Array(256);
  length = 0;

  push(codePoint: number, combiningClass: number): void {
    this.items = withRoomAt(this.items, this.length);
    this.items[this.length++] = codePoint | (combiningClass << CLASS_SHIFT);
  }

  /** Returns the content as text, and empties the buffer. */
  drain(): string {
    const { items, length } = this;
    let text = "";
    for (let index = 0; index < length;) {
      const units: number[] = [];
      while (index < length && units.length < UNITS_PER_CALL) {
        const codePoint = items[index++] & CODE_POINT_MASK;
        if (codePoint > 0xffff)
          units.push(0xd7c0 + (codePoint >> 10), 0xdc00 + (codePoint & 0x3ff));
        else units.push(codePoint);
      }
      text += String.fromCharCode(...units);
    }
    this.length = 0;
    if (length > UNITS_PER_CALL) this.items = new Int32Array(256);
    return text;
  }
}
