import * as cardinals from "make-plural/cardinals";
import * as ordinals from "make-plural/ordinals";
import { languageMeantBy } from "../aliases.js";
import type { PluralRule, PluralType } from "./category.js";
import { toDecimal } from "./decimal.js";
import { forAnyQuantity, type PlainRule } from "./plain-rule.js";

/** CLDR's rule for exactly this directory, such as `pt` or `pt/PT`, if it has one. */
export function builtInRule(directory: string, type: PluralType): PluralRule | undefined {
  const rule = plainRuleOf(directory, type);
  return rule && forAnyQuantity(rule, toDecimal);
}

/** The same rule as `builtInRule`, as the plain function from `make-plural`. */
export function plainRuleOf(directory: string, type: PluralType): PlainRule | undefined {
  const rules: Partial<Record<string, PlainRule>> = type === "cardinal" ? cardinals : ordinals;
  return rules[directory.replace(/^\w+/, languageMeantBy).replace("/", "_")];
}
