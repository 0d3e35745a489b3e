import * as cardinals from "make-plural/cardinals";
import * as ordinals from "make-plural/ordinals";
import { languageMeantBy } from "../aliases.js";
import type { PluralRule, PluralType } from "./category.js";
import { forAnyQuantity, type PlainRule } from "./plain-rule.js";

/** CLDR's rule for exactly this directory, such as `pt` or `pt/PT`, if it has one. */
export function builtInRule(directory: string, type: PluralType): PluralRule | undefined {
  const rules: Partial<Record<string, PlainRule>> = type === "cardinal" ? cardinals : ordinals;
  const rule = rules[ruleNameOf(directory)];
  return rule && forAnyQuantity(rule);
}

/** What `make-plural` calls a directory's rule. */
export function ruleNameOf(directory: string): string {
  return directory.replace(/^\w+/, languageMeantBy).replace("/", "_");
}
