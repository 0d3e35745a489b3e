import { type Decimal, withoutTrailingZeros } from "./decimal.js";

/** Whether a number is in a plural category. */
export type Condition = (decimal: Decimal) => boolean;

export type Range = readonly [low: number, high: number];

/** One comparison of UTS #35, such as `i % 10 != 2..4`. */
export interface Relation {
  operand: string;
  modulus: number | undefined;
  ranges: Range[];
  negated: boolean;
  /** Whether a fraction inside a range matches too, as with CLDR's old operator `within`. */
  continuous: boolean;
}

export const OPERAND = /^[nivwftce]$/;

export function compileRelation(relation: Relation): Condition {
  const { operand, modulus, ranges, negated, continuous } = relation;
  return (decimal) => {
    let value = valueOf(digitsOf(operand, decimal), modulus);
    if (operand === "n" && /[1-9]/.test(decimal.fraction)) {
      if (!continuous) return negated;
      value += 0.5; // The bounds are integers, so any fraction gives the same result.
    }
    return ranges.some(([low, high]) => value >= low && value <= high) !== negated;
  };
}

export function allOf(conditions: Condition[]): Condition {
  return (decimal) => conditions.every((condition) => condition(decimal));
}

export function anyOf(conditions: Condition[]): Condition {
  return (decimal) => conditions.some((condition) => condition(decimal));
}

function digitsOf(operand: string, { whole, fraction, compact }: Decimal): string {
  switch (operand) {
    case "n":
    case "i":
      return whole;
    case "v":
      return String(fraction.length);
    case "w":
      return String(withoutTrailingZeros(fraction).length);
    case "f":
      return fraction;
    case "t":
      return withoutTrailingZeros(fraction);
    default:
      return String(compact);
  }
}

/** Takes the remainder digit by digit, which is exact at any length. */
function valueOf(digits: string, modulus: number | undefined): number {
  if (!modulus) return Number(digits);
  let remainder = 0;
  for (const digit of digits) remainder = (remainder * 10 + Number(digit)) % modulus;
  return remainder;
}
