import { CARDINALS, ORDINALS } from "../generated/plural-groups.js";
import type { PluralCategory, PluralRule } from "./category.js";
import { type Decimal, toDecimal, withoutTrailingZeros } from "./decimal.js";

export type PluralType = "cardinal" | "ordinal";

/** A rule of `make-plural`, and the codes that it serves, each between spaces. */
export type Group = [
  rule: (n: number | string, compact?: number) => PluralCategory,
  codes: string,
  /** The classes of 0 to 199, once the rule is in use. */
  table?: PluralCategory[],
];

/** The rule for exactly this directory, such as `pt` or `pt/PT`, unless it has only "other". */
export function builtInRule(directory: string, type: PluralType): PluralRule | undefined {
  const code = ` ${directory.replace("/", "_")} `;
  const groups = type === "cardinal" ? CARDINALS : ORDINALS;
  const group = groups.find(([, codes]) => codes.includes(code));
  if (!group) return undefined;
  const rule = forAnyQuantity(group[0]);
  if (type !== "cardinal") return rule;
  // Past 100 a count's last two digits decide, unless both are 0. Looking them up is far
  // faster than `make-plural`, which takes the number's text apart.
  const table = (group[2] ??= Array.from({ length: 200 }, (_, count) => rule(count)));
  return (quantity) => {
    const count = Number.isSafeInteger(quantity) ? (quantity as number) : 0;
    return count % 100 > 0 ? table[count < 100 ? count : 100 + (count % 100)] : rule(quantity);
  };
}

/** Makes a rule of `make-plural` take every quantity, and refuse what is none. */
export function forAnyQuantity(rule: Group[0]): PluralRule {
  return (quantity) => {
    if (Number.isSafeInteger(quantity)) return rule(Math.abs(quantity as number));
    const decimal = toDecimal(quantity);
    return rule(standIn(decimal), decimal.compact);
  };
}

/**
 * `make-plural` reads a number's text, and also compares it as a float. This gives it plain digits
 * of the same class, few enough for a float to hold: no rule looks past the last 6 of the whole
 * part or the last 2 of the fraction.
 */
function standIn({ whole, fraction }: Decimal): string {
  const significant = withoutTrailingZeros(fraction).length;
  // Sinhala counts 0.1, 0.01 and so on as singular; a float holds them down to about 1e-300.
  const isTiny = whole === "0" && significant < 300 && Number(fraction) === 1;
  if (whole.length > 8) whole = "1" + whole.slice(-7);
  if (significant > 5 && !isTiny) fraction = "1" + fraction.slice(significant - 2, significant + 2);
  return fraction ? `${whole}.${fraction}` : whole;
}
