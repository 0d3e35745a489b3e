import { CATEGORIES, type PluralType } from "../../../locale/plural/category.js";
import { isNewCategory } from "../../../locale/plural/new-categories.js";
import { classify } from "../../../locale/plural/plural-category.js";
import type { LocaleTag } from "../../../locale/tag.js";
import { messageAt, type SyntaxRules } from "../syntax.js";
import { candidateKeys, type KeyOptions, type KeyRules } from "./candidate-keys.js";
import { version3FormsOf } from "./version3-plurals.js";

/** Finds the first of a key's candidates that a catalog translates. */
export function selectWith(options: KeyOptions): SyntaxRules["select"] {
  const rulesByTag = new WeakMap<LocaleTag, KeyRules>();
  return (catalog, key, values) => {
    const { tag } = catalog;
    let rules = rulesByTag.get(tag);
    if (!rules) {
      rules = keyRulesOf(tag, options);
      rulesByTag.set(tag, rules);
    }
    const keys = candidateKeys(key, values, (count, type) => classify(count, tag, type), rules);
    for (const candidate of keys) {
      const message = messageAt(catalog, candidate);
      if (message) return message;
    }
    return undefined;
  };
}

/** All that `candidateKeys` needs to know of one locale, as JSON. */
export function keyRulesOf(tag: LocaleTag, options: KeyOptions): KeyRules {
  const newOf = (type: PluralType): string[] =>
    CATEGORIES.filter((category) => isNewCategory(category, tag, type));
  return {
    ...options,
    newCategories: { cardinal: newOf("cardinal"), ordinal: newOf("ordinal") },
    version3Forms: version3FormsOf(tag),
  };
}
