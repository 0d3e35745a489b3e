import { invalidArgument, show } from "../../../base/error.js";
import { isText, type TextLike } from "../../../base/text.js";
import type { PluralCategory, PluralType, Quantity } from "../../../locale/plural/category.js";
import { type ChoiceTest, choiceSyntaxError } from "./choices.js";
import { shownNumber } from "../../formats/plain-number.js";
import { type Numeric, type Selector, SelectorKind } from "./selector.js";
import { isNumeric, toNumeric } from "../../tree/values.js";

/**
 * A value that selects a choice. `null` and `undefined` select the default choice.
 *
 * @category Messages
 */
export type ChoiceValue = number | bigint | boolean | TextLike | null | undefined;

export interface SelectionRules {
  categoryOf(quantity: Quantity, type: PluralType): PluralCategory;
  type: PluralType;
  includesRangeEnd: boolean;
  /** Whether numbers are rounded for display, which may change their plural category. */
  localizeNumbers?: boolean;
}

/**
 * A value in every form that selectors compare with. A string of digits is both a string and a
 * number.
 */
interface Subject {
  value: ChoiceValue;
  number: Numeric | undefined;
  lowerCase: string | undefined;
  /** Found when a selector first asks for it. */
  category: PluralCategory | undefined;
}

/** The first choice that matches, else the first default. */
export function select<Choice extends ChoiceTest>(
  choices: Choice[],
  values: ChoiceValue | readonly ChoiceValue[],
  rules: SelectionRules,
): Choice | undefined {
  const subject = Array.isArray(values) ? values.map(toSubject) : toSubject(values);
  let fallback: Choice | undefined;
  for (const choice of choices) {
    if (choice.isDefault) {
      fallback ??= choice;
      continue;
    }
    const isMatch = Array.isArray(subject)
      ? matchesAll(choice, subject, rules)
      : matchesOne(choice, subject, rules);
    if (isMatch) return choice;
  }
  return fallback;
}

function toSubject(given: unknown): Subject {
  const value = isText(given) ? given.toString() : given;
  let number: Numeric | undefined;
  let lowerCase: string | undefined;
  if (isNumeric(value)) {
    number = value;
  } else if (typeof value === "string") {
    number = toNumeric(value);
    lowerCase = value.toLowerCase();
  } else if (typeof value !== "boolean" && value !== undefined && value !== null) {
    throw invalidArgument("a selector", "a number, a string or a boolean", value);
  }
  return { value, number, lowerCase, category: undefined };
}

/** Whether one selector matches one value. */
export function selects(
  selector: Selector,
  value: ChoiceValue,
  rules: SelectionRules,
  offset: number,
): boolean {
  return matches(selector, toSubject(value), rules, offset);
}

/**
 * A string is matched against the whole selector, and a number or a boolean against its first
 * position.
 */
function matchesOne(choice: ChoiceTest, subject: Subject, rules: SelectionRules): boolean {
  if (subject.lowerCase !== undefined) {
    if (matches(choice.selector, subject, rules, choice.offset)) return true;
    // A string of digits gets a second chance, as a number.
    if (subject.number === undefined) return false;
  }
  return matches(choice.positions[0], subject, rules, choice.offset);
}

/** As in ilib, a position without a value, or a value without a position, is ignored. */
function matchesAll(choice: ChoiceTest, subjects: Subject[], rules: SelectionRules): boolean {
  return (
    subjects.length > 0 &&
    choice.positions.every(
      (selector, at) => !subjects[at] || matches(selector, subjects[at], rules, choice.offset),
    )
  );
}

function matches(
  selector: Selector,
  subject: Subject,
  rules: SelectionRules,
  offset: number,
): boolean {
  const { kind, text, low, high, truth } = selector;
  const { value, number, lowerCase } = subject;
  if (kind === SelectorKind.Any) return true;
  if (kind === SelectorKind.Pattern && lowerCase !== undefined) {
    return lowerCase === text || (selector.pattern as RegExp).test(value as string);
  }
  if (number === undefined) return lowerCase === text || (truth !== undefined && value === truth);

  switch (kind) {
    case SelectorKind.Category:
      subject.category ??= categoryOf(value as Quantity, rules);
      return subject.category === text;
    case SelectorKind.Exact:
      return number == low; // Loosely, so that a bigint can equal a number.
    case SelectorKind.Below:
      return number < low;
    case SelectorKind.AtMost:
      return number <= low;
    case SelectorKind.Above:
      return number > low;
    case SelectorKind.AtLeast:
      return number >= low;
    case SelectorKind.Range:
      return number >= low && (rules.includesRangeEnd ? number <= high : number < high);
    default:
      if (lowerCase === undefined && /^[<>]/.test(text)) {
        throw choiceSyntaxError(`the comparison ${show(text)} needs a number`, offset);
      }
      return truth !== undefined && number == Number(truth);
  }
}

export function categoryOf(quantity: Quantity, rules: SelectionRules): PluralCategory {
  return rules.categoryOf(rules.localizeNumbers ? shownNumber(quantity) : quantity, rules.type);
}
