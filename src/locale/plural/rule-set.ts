import { IStringError, reasonOf, show } from "../../base/error.js";
import { CATEGORIES, type PluralCategory, type PluralRule } from "./category.js";
import type { Condition } from "./condition.js";
import { toDecimal } from "./decimal.js";
import { parseRuleText } from "./rule-text.js";
import { parseRuleTree } from "./rule-tree.js";

/**
 * The content of a `plurals.json`: for each category, CLDR rule text or ilib's expression tree.
 *
 * @category Locales
 */
export type PluralRuleSet = Partial<Record<PluralCategory, string | object>>;

type Conditions = [PluralCategory, Condition][];

export function compileRuleSet(rules: Record<string, unknown>): PluralRule {
  let conditions = parseConditions(rules, "ranges");
  // Categories never overlap. If they do with pairs read as ranges, but not with pairs read as
  // lists (as in Gaelic), the pairs are lists.
  if (overlap(conditions)) {
    const asLists = parseConditions(rules, "lists");
    if (!overlap(asLists)) conditions = asLists;
  }
  return (quantity) => {
    const decimal = toDecimal(quantity);
    return conditions.find(([, holds]) => holds(decimal))?.[0] ?? "other";
  };
}

function parseConditions(rules: Record<string, unknown>, pairs: "ranges" | "lists"): Conditions {
  const unknown = Object.keys(rules).find((key) => !CATEGORIES.includes(key as PluralCategory));
  if (unknown !== undefined) {
    throw new IStringError("INVALID_DATA", `${show(unknown)} is not a plural category`);
  }
  const present = CATEGORIES.filter((category) => category !== "other" && category in rules);
  return present.map((category) => {
    const rule = rules[category];
    try {
      return [
        category,
        typeof rule === "string" ? parseRuleText(rule) : parseRuleTree(rule, pairs),
      ];
    } catch (error) {
      throw new IStringError("INVALID_DATA", `in the rule for "${category}", ${reasonOf(error)}`);
    }
  });
}

function overlap(conditions: Conditions): boolean {
  return Array.from({ length: 20 }, (_, count) => toDecimal(count)).some(
    (decimal) => conditions.filter(([, holds]) => holds(decimal)).length > 1,
  );
}
