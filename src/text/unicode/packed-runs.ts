/**
 * Run-length coding of a property of code points, shared with the generator.
 *
 * `values` has one character per run. `lengths` has one number per run, most significant digit
 * first: a character from `DIGIT_ZERO` is a last digit, one from `DIGIT_ZERO + RADIX` is not.
 * The two are kept apart because they compress better so.
 */
export type PackedRuns = readonly [values: string, lengths: string];

export const DIGIT_ZERO = 40;
export const RADIX = 43;

/** Calls `visit` for each run, in order from U+0000. `end` is exclusive. */
export function forEachRun(
  [values, lengths]: PackedRuns,
  visit: (value: number, start: number, end: number) => void,
): void {
  for (let index = 0, run = 0, start = 0, length = 0; index < lengths.length; index++) {
    const digit = lengths.charCodeAt(index) - DIGIT_ZERO;
    length = length * RADIX + (digit % RADIX);
    if (digit < RADIX) {
      visit(values.charCodeAt(run++) - DIGIT_ZERO, start, start + length);
      start += length;
      length = 0;
    }
  }
}
