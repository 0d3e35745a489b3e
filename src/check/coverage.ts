import { CATEGORIES, type PluralCategory } from "../locale/plural/category.js";
import { classify } from "../locale/plural/plural-category.js";
import { type SelectionRules, selects } from "../message/select.js";
import { type Selector, SelectorKind } from "../message/selector.js";
import { error, type Finding } from "./problem.js";

/** The selectors that one value is tested against. */
export interface Selection extends SelectionRules {
  selectors: Selector[];
  hasDefault: boolean;
}

/** Every class that whole numbers below a million have, in any language, shows up among these. */
const COUNTS = [...Array(121).keys(), 200, 300, 800, 1000];
const RARE_NUMBERS = [1e6, 0.1, 0.5, 1.1, 1.5, 2.5, 10.5];

/** Numbers of every class. */
export const SAMPLES = [...COUNTS, ...RARE_NUMBERS];

export function usesClasses(selectors: Selector[]): boolean {
  return selectors.some(({ kind }) => kind === SelectorKind.Category);
}

/** Classes that are written, but that no number has in the language. */
export function unreachableClasses({ selectors, tag, type }: Selection): Finding[] {
  const reachable = new Set<string>(SAMPLES.map((number) => classify(number, tag, type)));
  const written = selectors
    .filter(({ kind }) => kind === SelectorKind.Category)
    .map(({ text }) => text);
  return [...new Set(written)]
    .filter((category) => !reachable.has(category))
    .map((category) => {
      const hint = category === "zero" ? "; select the number 0 instead" : "";
      return error("unreachable", `no number is "${category}" in ${tag.spec}${hint}`);
    });
}

/**
 * Classes whose numbers get the text for "other", or none. Those that only fractions or millions
 * have (`many` in Czech and French) may share the default.
 */
export function missingClasses(
  selection: Selection,
): { category: PluralCategory; example: number }[] {
  const { selectors, hasDefault, tag, type } = selection;
  const unmatched = (hasDefault ? COUNTS : SAMPLES).filter(
    (number) => !selectors.some((selector) => selects(selector, number, selection, 0)),
  );
  return CATEGORIES.flatMap((category) => {
    const example = unmatched.find((number) => classify(number, tag, type) === category);
    return example === undefined || (hasDefault && category === "other")
      ? []
      : { category, example };
  });
}

/** In Russian no whole number is "other", so a default may have been written for "many". */
export function defaultMayBeMany({ tag, type }: Selection): boolean {
  return COUNTS.every((number) => classify(number, tag, type) !== "other");
}

export function describeMissing(category: string, example: number, { tag }: Selection): string {
  return `${tag.spec} needs the plural class "${category}", as for ${example}`;
}
