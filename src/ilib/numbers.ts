const DEFAULT_PRECISION = 1e-13;

/**
 * The remainder of a division, in `[0, modulus)`.
 *
 * @param dividend - May be negative.
 * @param modulus - If it is 0, the result is 0.
 */
export function mod(dividend: number, modulus: number): number {
  if (modulus === 0) return 0;
  const remainder = dividend % modulus;
  // `Math.abs` turns -0 into 0.
  return remainder < 0 ? remainder + modulus : Math.abs(remainder);
}

/**
 * The remainder of a division, in `(0, modulus]`.
 *
 * @param dividend - May be negative.
 * @param modulus - If it is 0, the result is 0.
 */
export function amod(dividend: number, modulus: number): number {
  const remainder = mod(dividend, modulus);
  return remainder === 0 ? modulus : remainder;
}

/**
 * Returns -1 for a negative number, and 1 for anything else, including 0.
 *
 * @param number - Converted with `Number`.
 */
export function signum(number: unknown): -1 | 1 {
  return Number(number) < 0 ? -1 : 1;
}

/**
 * Binary search: the index of a target in an array, or the index at which it would be inserted.
 *
 * @param target - If it is `undefined`, the result is -1.
 * @param array - Sorted in ascending order. If it is missing, the result is -1.
 * @param compare - Negative if the item comes before the target. The default compares numbers.
 */
export function bsearch<Item, Target = Item>(
  target: Target | undefined,
  array: readonly Item[] | undefined,
  compare = (item: Item, sought: Target): number => Number(item) - Number(sought),
): number {
  if (target === undefined || !Array.isArray(array)) return -1;
  let low = 0;
  for (let high = array.length - 1; low <= high;) {
    const middle = (low + high) >>> 1;
    const order = compare(array[middle] as Item, target);
    if (order < 0) low = middle + 1;
    else if (order > 0) high = middle - 1;
    // An order of NaN means that the two cannot be compared.
    else return order === 0 ? middle : -1;
  }
  return low;
}

/**
 * Finds the input at which a function gives a value, by bisection. It returns `NaN` for bad
 * arguments.
 *
 * @param target - The value that `func` should give.
 * @param low - The lowest input to try.
 * @param high - The highest input to try.
 * @param precision - The search stops when the interval is this narrow. If it is not positive,
 *   1e-13 is used.
 * @param func - A continuous function that only rises or only falls between `low` and `high`.
 */
export function bisectionSearch(
  target: number,
  low: number,
  high: number,
  precision: number,
  func: (input: number) => number,
): number {
  if (![target, low, high].every(Number.isFinite) || typeof func !== "function") return NaN;
  const tolerance = precision > 0 ? precision : DEFAULT_PRECISION;
  const direction = func(high) < func(low) ? -1 : 1;
  for (;;) {
    const middle = (low + high) / 2;
    const excess = (func(middle) - target) * direction;
    if (Number.isNaN(excess)) return NaN;
    const isOutOfFloats = middle === low || middle === high;
    if (excess === 0 || high - low <= tolerance || isOutOfFloats) return middle;
    if (excess > 0) high = middle;
    else low = middle;
  }
}
