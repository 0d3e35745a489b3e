// The decimal digits of a finite number that is not negative. As in C and Python, they are those of
// its exact binary value, and a tie goes to the even digit. `toFixed` would round a tie up.

/** The number with this many decimals. */
export function fixedDigits(number: number, decimals: number): string {
  const isTie = (number * 2 ** (decimals + 1)) % 2 === 1;
  if (!isTie && number < 1e21 && decimals <= 100) return number.toFixed(decimals);
  const [digits, scale] = exactly(number);
  const text = String(dropDigits(digits, scale - decimals)).padStart(decimals + 1, "0");
  return decimals ? `${text.slice(0, -decimals)}.${text.slice(-decimals)}` : text;
}

/** This many significant digits, and the power of ten of the first. */
export function significantDigits(
  number: number,
  count: number,
): [digits: string, exponent: number] {
  if (!number) return ["0".repeat(count), 0];
  const [digits, scale] = exactly(number);
  const excess = String(digits).length - count;
  // Rounding may add a digit, as from 99 to 100.
  const rounded = String(dropDigits(digits, excess));
  return [rounded.slice(0, count), rounded.length - 1 + excess - scale];
}

/** The number is `digits` divided by ten to the power of `scale`. */
function exactly(number: number): [digits: bigint, scale: number] {
  let scale = 0;
  let doubled = number;
  for (; !Number.isInteger(doubled); scale++) doubled *= 2;
  return [BigInt(doubled) * 5n ** BigInt(scale), scale];
}

/** A negative count adds zeros. */
function dropDigits(digits: bigint, count: number): bigint {
  const unit = 10n ** BigInt(Math.abs(count));
  if (count <= 0) return digits * unit;
  const kept = digits / unit;
  const twiceDropped = 2n * (digits % unit);
  return twiceDropped > unit || (twiceDropped === unit && kept % 2n) ? kept + 1n : kept;
}
