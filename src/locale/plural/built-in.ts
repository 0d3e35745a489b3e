import { CARDINALS, ORDINALS } from "../generated/plural-rules.js";
import type { OperandRule, PluralRule } from "./category.js";
import { toDecimal, withoutTrailingZeros } from "./decimal.js";

export type PluralType = "cardinal" | "ordinal";

/** No rule looks further: the highest modulus is 1,000,000. The generator checks that. */
const DECIDING_DIGITS = 7;

/** The rule for exactly this directory, such as `pt` or `pt/PT`, unless it has only "other". */
export function builtInRule(directory: string, type: PluralType): PluralRule | undefined {
  const code = ` ${directory.replace("/", "_")} `;
  const groups = type === "cardinal" ? CARDINALS : ORDINALS;
  const group = groups.find(([codes]) => ` ${codes} `.includes(code));
  return group && forAnyQuantity(group[1]);
}

/** Makes a rule take every quantity, and refuse what is none. */
export function forAnyQuantity(rule: OperandRule): PluralRule {
  return (quantity) => {
    if (Number.isSafeInteger(quantity)) {
      const count = Math.abs(quantity as number);
      return rule(count, count, 0, 0, 0, 0);
    }
    const { whole, fraction, compact } = toDecimal(quantity);
    const [i, f, t] = [whole, fraction, withoutTrailingZeros(fraction)].map(operandOf);
    const n = t === 0 ? i : NaN;
    return rule(n, i, fraction.length, f, t, compact);
  };
}

/** A number of the same class as the digits, and small enough for a float to hold exactly. */
function operandOf(digits: string): number {
  const isLong = /[1-9]/.test(digits.slice(0, -DECIDING_DIGITS));
  return Number((isLong ? "1" : "") + digits.slice(-DECIDING_DIGITS));
}
