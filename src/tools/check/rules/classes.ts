import { CATEGORIES, type PluralCategory } from "../../../locale/plural/category.js";
import { isNewCategory } from "../../../locale/plural/new-categories.js";
import type { LocaleTag } from "../../../locale/tag.js";
import {
  categoryOf,
  type SelectionRules,
  selects,
} from "../../../messages/syntaxes/choice/select.js";
import { type Selector, SelectorKind } from "../../../messages/syntaxes/choice/selector.js";
import { error, type Finding, warning } from "../../project/problem.js";

/** How selectors match in one language. */
export interface LanguageRules extends SelectionRules {
  tag: LocaleTag;
}

/** The selectors that one value is tested against. */
export interface SelectorSet extends LanguageRules {
  selectors: Selector[];
  hasDefault: boolean;
}

/** These include every plural category that whole numbers below a million have, in any language. */
export const COUNTS = [...Array(121).keys(), 200, 300, 800, 1000];
/** Samples for the plural categories of millions and of fractions. */
const RARE_NUMBERS = [1e6, 0.1, 0.5, 1.1, 1.5, 2.5, 10.5];

/** Numbers of every plural category. */
export const SAMPLES = [...COUNTS, ...RARE_NUMBERS];

export function classesOf(numbers: number[], rules: SelectionRules): Set<string> {
  return new Set(numbers.map((number) => categoryOf(number, rules)));
}

export function usesClasses(selectors: Selector[]): boolean {
  return selectors.some(({ kind }) => kind === SelectorKind.Category);
}

/** A finding, with the plural category that it concerns, if any. */
export type CategoryFinding = Finding & { category?: string };

/**
 * Reports the plural categories that a message has but the language does not. They are harmless.
 */
export function unreachableClasses(selection: SelectorSet): CategoryFinding[] {
  const reachable = classesOf(SAMPLES, selection);
  const written = selection.selectors
    .filter(({ kind }) => kind === SelectorKind.Category)
    .map(({ text }) => text);
  return [...new Set(written)]
    .filter((category) => !reachable.has(category))
    .map((category) => {
      const hint = category === "zero" ? "; select the number 0 instead" : "";
      const message = `${selection.tag.spec} has no plural category "${category}"${hint}`;
      return { ...warning("unreachable", message), category };
    });
}

/**
 * The plural categories whose numbers get the text for "other", or no text. A category that only
 * fractions or millions have (`many` in Czech and French) may use the default text.
 */
export function missingClasses(
  selection: SelectorSet,
): { category: PluralCategory; example: number }[] {
  const { selectors, hasDefault } = selection;
  const unmatched = SAMPLES.filter(
    (number) => !selectors.some((selector) => selects(selector, number, selection, 0)),
  );
  return CATEGORIES.flatMap((category) => {
    const example = unmatched.find((number) => categoryOf(number, selection) === category);
    if (example === undefined) return [];
    const isRare = RARE_NUMBERS.includes(example) && !isNew(category, selection);
    return hasDefault && (category === "other" || isRare) ? [] : { category, example };
  });
}

/**
 * A finding about a category that is new in CLDR is a warning, so that an upgrade fails no check.
 */
export function isNew(category: string, { tag, type }: LanguageRules): boolean {
  return isNewCategory(category, tag, type);
}

/**
 * Reports all missing categories as one finding, since a default text that serves two categories is
 * right for at most one. It is a warning if the omission may be intended.
 */
export function checkMissingClasses(selection: SelectorSet): Finding[] {
  const missing = missingClasses(selection);
  if (!missing.length) return [];
  // In Russian no whole number is "other", so a default may have been written for "many".
  const defaultMayBeMany = missing.length === 1 && !classesOf(COUNTS, selection).has("other");
  // Hebrew has a dual for a few nouns only, and the plural is right after the digit 2.
  const hasOptionalDual = selection.tag.language === "he";
  const mayBeMeant = missing.every(
    ({ category, example }) =>
      isNew(category, selection) ||
      (selection.hasDefault
        ? (category === "many" && defaultMayBeMany) || (category === "two" && hasOptionalDual)
        : !Number.isInteger(example) || example >= 1e6),
  );
  const needs = missing.map(
    ({ category, example }) =>
      `"${category}"${isNew(category, selection) ? " (new in CLDR 49)" : ""} for numbers such as ${example}`,
  );
  const message = `${selection.tag.spec} needs the plural category ${needs.join(", and ")}`;
  return [(mayBeMeant ? warning : error)("missing-plural", message)];
}
