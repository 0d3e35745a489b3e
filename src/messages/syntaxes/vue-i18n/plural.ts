import { invalidArgument } from "../../../base/error.js";
import type { FormatContext, Selection } from "../../tree/tree.js";
import { pluralNumberOf } from "./count.js";

/** A function of the option `pluralRules`. It gives the index of a form. */
type FormRule = (count: number, formCount: number, defaultRule?: FormRule) => number;

/** What a rule is given when the call has no number. The default rule then takes the singular. */
const NO_NUMBER = -1;

const rulesByContext = /* @__PURE__ */ new WeakMap<FormatContext, FormRule>();

/** Chooses among `a | b | c` by the rule of the catalog's locale. */
export function vuePluralChoice(formCount: number): Selection["choose"] {
  return (values, context) => {
    const count = Number(pluralNumberOf(values) ?? NO_NUMBER);
    const index = ruleOf(context)(count, formCount, defaultRule);
    if (Number.isInteger(index) && index >= 0 && index < formCount) return index;
    const subject = `the form that pluralRules gives for ${count} in ${context.pluralLocale}`;
    throw invalidArgument(subject, `an index from 0 to ${formCount - 1}`, index);
  };
}

/** Whether a name is a tag, apart from letter case and underscores. */
export function isSpellingOf(name: string, tag: string): boolean {
  return name.replaceAll("_", "-").toLowerCase() === tag.toLowerCase();
}

/**
 * With two forms, they are for 1 and for other counts. With more, the first three are for 0, 1 and
 * other counts.
 */
function defaultRule(count: number, formCount: number): number {
  const isOne = Math.abs(count) === 1;
  if (formCount === 2) return isOne ? 0 : 1;
  if (count === 0) return 0;
  return isOne ? 1 : 2;
}

function ruleOf(context: FormatContext): FormRule {
  const rules = context.syntaxOptions?.pluralRules as Record<string, FormRule> | undefined;
  if (!rules) return defaultRule;
  let rule = rulesByContext.get(context);
  if (!rule) {
    const locale = Object.keys(rules).find((name) => isSpellingOf(name, context.pluralLocale));
    rule = locale === undefined ? defaultRule : rules[locale];
    rulesByContext.set(context, rule);
  }
  return rule;
}
