import { show } from "../../../base/error.js";
import type { Choice } from "../../../messages/syntaxes/choice/choices.js";
import {
  type ChoiceValue,
  type SelectionRules,
  selects,
} from "../../../messages/syntaxes/choice/select.js";
import { type Selector, SelectorKind } from "../../../messages/syntaxes/choice/selector.js";
import { isNew, type LanguageRules, SAMPLES } from "./classes.js";
import { error, type Finding, warning } from "../../project/problem.js";

/** Stands for every string that no selector names. */
const UNNAMED_STRING = "\0";

/**
 * Reports the choices that are never selected because earlier choices match all of their values. It
 * finds them by trying sample values. A choice's row holds, for each position, the samples that
 * match there.
 */
export function shadowedChoices(choices: Choice[], rules: LanguageRules): Finding[] {
  const values = samplesFor(choices.flatMap(({ positions }) => positions));
  const matchedBy = (selector: Selector, offset: number): Set<unknown> => {
    const matched = values.filter((value) => selects(selector, value, rules, offset));
    // Samples cannot prove that a regular expression is covered, so only an identical one covers
    // it.
    return new Set(selector.pattern ? [...matched, String(selector.pattern)] : matched);
  };

  const usesNewCategory = choices.some(({ selector }) => isNew(selector.text, rules));
  const finding = usesNewCategory ? warning : error;
  const findings: Finding[] = [];
  // Choices with one position cover values together, so they share a row.
  const takenByOne = new Set<unknown>();
  const earlierRows: Set<unknown>[][] = [];
  let hasDefault = false;
  for (const { selector, positions, isDefault, offset } of choices) {
    const row = positions.map((position) => matchedBy(position, offset));
    const isCovered = (earlier: Set<unknown>[]): boolean =>
      earlier.length <= row.length &&
      earlier.every(
        (matched, at) => row[at].size > 0 && [...row[at]].every((value) => matched.has(value)),
      );
    if (isDefault ? hasDefault : [[takenByOne], ...earlierRows].some(isCovered)) {
      findings.push(
        finding(
          "shadowed",
          `the choice ${show(selector.text)} is never reached: earlier choices match all of its values`,
        ),
      );
    }
    if (isDefault) hasDefault = true;
    else if (row.length > 1) earlierRows.push(row);
    else for (const value of row[0]) takenByOne.add(value);
  }
  return findings;
}

/**
 * Values at and around every bound, and values of every plural category above the highest bound.
 */
function samplesFor(selectors: Selector[]): ChoiceValue[] {
  const bounds = [
    ...new Set(selectors.flatMap(({ low, high }) => [Number(low), Number(high)])),
  ].sort((a, b) => a - b);
  const around = bounds.flatMap((bound, index) => [
    bound - 1,
    bound,
    (bound + (bounds[index + 1] ?? bound + 1)) / 2,
  ]);
  const beyond = SAMPLES.map((number) => Math.ceil(bounds.at(-1) ?? 0) + number);
  const named = selectors.filter(({ kind }) => kind === SelectorKind.Word);
  const words = named.flatMap(({ text, truth }) => [text, truth ?? text]);
  const negative = SAMPLES.map((number) => -number);
  return [...new Set([...SAMPLES, ...negative, ...around, ...beyond, ...words, UNNAMED_STRING])];
}

/** Reports empty ranges, and ranges whose excluded end leaves a gap, as 4 does in `2-4|5-9`. */
export function suspectRanges(selectors: Selector[], rules: SelectionRules): Finding[] {
  const isNumeric = ({ kind }: Selector): boolean =>
    kind >= SelectorKind.Exact && kind <= SelectorKind.Range;
  const numeric = selectors.filter(isNumeric);
  const isMatched = (number: number): boolean =>
    numeric.some((selector) => selects(selector, number, rules, 0));
  const ranges = selectors.filter(({ kind }) => kind === SelectorKind.Range);
  return ranges.flatMap((range) => {
    const end = Number(range.high);
    if (!selects(range, range.low, rules, 0)) {
      return error("unreachable", `no number is in the range ${range.text}`);
    }
    if (isMatched(end) || !isMatched(end + 1)) return [];
    return error(
      "range-end",
      `the range ${range.text} excludes ${end}; write ${range.low}-${end + 1}, or use rangeEnd: "inclusive"`,
    );
  });
}
