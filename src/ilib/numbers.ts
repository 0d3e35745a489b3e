const DEFAULT_PRECISION = 1e-13;

/** The remainder in `[0, modulus)`, also of a negative number. A modulus of 0 gives 0. */
export function mod(dividend: number, modulus: number): number {
  if (modulus === 0) return 0;
  const remainder = dividend % modulus;
  // `Math.abs` turns -0 into 0.
  return remainder < 0 ? remainder + modulus : Math.abs(remainder);
}

/** The remainder in `(0, modulus]`. A modulus of 0 gives 0. */
export function amod(dividend: number, modulus: number): number {
  const remainder = mod(dividend, modulus);
  return remainder === 0 ? modulus : remainder;
}

/** -1 for a negative number, and 1 for anything else. */
export function signum(number: unknown): -1 | 1 {
  return Number(number) < 0 ? -1 : 1;
}

/** Where a target is, or belongs, in a sorted array; -1 if either is missing. */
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

/** The input between `low` and `high` at which a smooth function gives `target`, or `NaN` for bad arguments. */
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
