// `terminal/` measures, cuts, pads and wraps text that has escape sequences. escapes.ts separates
// the visible text from the sequences, and the functions for plain text then work on that text. A
// `Pen` copies the kept parts and tracks the style, so that it can be closed at a cut and reopened.

/* eslint-disable no-control-regex -- escape sequences are made of controls */

/** ECMA-35: puts a character set into one of the slots G0 to G3, which the second character names. */
const DESIGNATION = /^\x1b[()*+\-./]/;
/** ECMA-35: makes G0, G1, G2 or G3 the slot that is printed from. */
const LOCKING_SHIFT = /^(?:[\x0e\x0f]|\x1b[no])$/;

const ASCII_IN_G0 = "\x1b(B";
const SHIFT_TO_G0 = "\x0f";

/** The character sets that escape sequences have chosen. In the line-drawing set, `q` shows as `─`. */
export class CharacterSets {
  /** By slot, the sequence that filled it. G0 has none while it holds ASCII. */
  readonly #designations = ["", "", "", ""];
  #shift = "";
  /** The sequences that choose these sets. */
  openers = "";
  /**
   * The sequences that return to ASCII. G1 to G3 stay filled: a program fills them once, and then
   * only shifts.
   */
  closers = "";

  /** Applies a sequence, and returns whether it concerns character sets. */
  apply(sequence: string): boolean {
    if (DESIGNATION.test(sequence)) {
      // "(" to "+" name G0 to G3, and "-" to "/" name G1 to G3.
      this.#designations[sequence.charCodeAt(1) % 4] = sequence === ASCII_IN_G0 ? "" : sequence;
    } else if (LOCKING_SHIFT.test(sequence)) {
      this.#shift = sequence === SHIFT_TO_G0 ? "" : sequence;
    } else {
      return false;
    }
    this.openers = this.#designations.join("") + this.#shift;
    this.closers = (this.#shift && SHIFT_TO_G0) + (this.#designations[0] && ASCII_IN_G0);
    return true;
  }
}
