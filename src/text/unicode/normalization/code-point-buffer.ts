import { CLASS_SHIFT, CODE_POINT_MASK } from "./canonical-order.js";
import { withRoomAt } from "./with-room.js";

/** Few enough code points to pass as the arguments of one call. */
const PER_CALL = 4096;
const USUAL_ROOM = 256;

/** A growing list of code points, each with its combining class. */
export class CodePointBuffer {
  items = new Int32Array(USUAL_ROOM);
  length = 0;

  push(codePoint: number, combiningClass: number): void {
    if (this.length === this.items.length) this.items = withRoomAt(this.items, this.length);
    this.items[this.length++] = codePoint | (combiningClass << CLASS_SHIFT);
  }

  /** Returns the content as text, and empties the buffer. */
  drain(): string {
    const { items, length } = this;
    let text = "";
    for (let start = 0; start < length; start += PER_CALL) {
      text += textOf(items, start, Math.min(start + PER_CALL, length));
    }
    this.length = 0;
    if (length > PER_CALL) this.items = new Int32Array(USUAL_ROOM);
    return text;
  }
}

function textOf(items: Int32Array, start: number, end: number): string {
  const units = new Array<number>(end - start);
  for (let index = start, count = 0; index < end; index++) {
    const codePoint = items[index] & CODE_POINT_MASK;
    if (codePoint > 0xffff) {
      units[count++] = 0xd800 + ((codePoint - 0x10000) >> 10);
      units[count++] = 0xdc00 + (codePoint & 0x3ff);
    } else {
      units[count++] = codePoint;
    }
  }
  return String.fromCharCode.apply(null, units);
}
