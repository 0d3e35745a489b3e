import type { PluralType } from "../../../locale/plural/category.js";
import {
  type Choice,
  parseChoices,
  splitChoices,
} from "../../../messages/syntaxes/choice/choices.js";
import { ICU_SELECTION, looksLikeChoices } from "../../../messages/syntaxes/choice/detect.js";
import { SelectorKind } from "../../../messages/syntaxes/choice/selector.js";
import type { FileContext } from "../context.js";
import { error, type Finding } from "../../project/problem.js";
import { shadowedChoices, suspectRanges } from "./choice-order.js";
import {
  checkMissingClasses,
  missingClasses,
  type SelectorSet,
  unreachableClasses,
  usesClasses,
} from "./classes.js";

/** The faults of a choice string's selectors. It throws if the string is malformed. */
export function checkChoices(
  message: string,
  context: FileContext,
  source: { text: string; context: FileContext } | undefined,
): Finding[] {
  if (ICU_SELECTION.test(message)) {
    return [error("syntax", "this is an ICU message; check it with --syntax icu")];
  }
  const sourceChoices =
    source && looksLikeChoices(source.text) ? parseChoices(source.text) : undefined;
  // The application formats a translation as it formats the source.
  if (!sourceChoices && !looksLikeChoices(message)) return [];
  const choices = parseChoices(message);
  const isOrdinal =
    source && sourceChoices
      ? fitsOnlyOrdinals(sourceChoices, source.context)
      : fitsOnlyOrdinals(choices, context);
  const type = isOrdinal ? "ordinal" : "cardinal";
  const sourceSelections = selectionsOf(sourceChoices ?? [], context, type);
  return [
    ...shadowedChoices(choices, { ...context, type }),
    ...selectionsOf(choices, context, type).flatMap((selection, position) => [
      ...unreachableClasses(selection),
      ...checkIfPlural(selection, sourceSelections[position]),
      ...suspectRanges(selection.selectors, selection),
    ]),
  ];
}

/** The selectors of a choice string. They alone decide what `checkChoices` finds in a well-formed one. */
export function selectorsOf(message: string | undefined): string[] | undefined {
  return message && looksLikeChoices(message)
    ? splitChoices(message).map(({ selector }) => selector)
    : undefined;
}

/** A selector set for each position: `one,few#…` tests two values, and so has two. */
function selectionsOf(choices: Choice[], context: FileContext, type: PluralType): SelectorSet[] {
  const width = choices.reduce((most, { positions }) => Math.max(most, positions.length), 0);
  return Array.from({ length: width }, (_, position) => {
    const selectors = choices
      .flatMap(({ positions }) => positions[position] ?? [])
      .filter(({ kind }) => kind !== SelectorKind.Any);
    return { ...context, type, selectors, hasDefault: selectors.length < choices.length };
  });
}

/** A choice string does not say that it is ordinal, but `one#st|two#nd|few#rd|#th` shows it. */
function fitsOnlyOrdinals(choices: Choice[], context: FileContext): boolean {
  const [cardinal] = selectionsOf(choices, context, "cardinal");
  const [ordinal] = selectionsOf(choices, context, "ordinal");
  return (
    Boolean(cardinal) &&
    unreachableClasses(cardinal).length > 0 &&
    unreachableClasses(ordinal).length + missingClasses(ordinal).length === 0
  );
}

function checkIfPlural(selection: SelectorSet, source: SelectorSet | undefined): Finding[] {
  if (usesClasses(selection.selectors) || usesClasses(source?.selectors ?? [])) {
    return checkMissingClasses(selection);
  }
  // `1#one file|#files` is most likely a plural too, written the English way.
  const singlesOutOne =
    selection.hasDefault &&
    selection.selectors.some(({ kind, low }) => kind === SelectorKind.Exact && low === 1);
  return singlesOutOne
    ? checkMissingClasses(selection).map((gap) => ({ ...gap, severity: "warning" }))
    : [];
}
