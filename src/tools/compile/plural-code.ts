import { plainRuleOf } from "../../locale/plural/built-in.js";
import type { PluralType } from "../../locale/plural/category.js";
import { pluralDirectories } from "../../locale/plural/plural-category.js";
import type { LocaleTag } from "../../locale/tag.js";
import type { ModuleScope } from "./module-scope.js";

/**
 * A constant for a locale's plural rule. The function is copied from `make-plural`, so a page loads
 * no other language's rule, and the application does not need that package.
 */
export function ruleCode(scope: ModuleScope, tag: LocaleTag, type: PluralType): string {
  const rules = pluralDirectories(tag).map((directory) => plainRuleOf(directory, type));
  const code = rules.find(Boolean)?.toString() ?? `() => "other"`;
  return scope.constant(`${type}Rule`, `/* make-plural, © Unicode, Inc. */ ${code}`);
}

/** A constant for a catalog's `categoryOf`. */
export function categoriesCode(scope: ModuleScope, tag: LocaleTag, hasOrdinals: boolean): string {
  const types: PluralType[] = hasOrdinals ? ["cardinal", "ordinal"] : ["cardinal"];
  const rules = types.map((type) => ruleCode(scope, tag, type));
  return scope.constant("categoryOf", scope.call("categoriesOf", ...rules));
}
