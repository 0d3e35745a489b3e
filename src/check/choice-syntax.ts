import { IStringError } from "../base/error.js";
import type { PluralType } from "../locale/plural/built-in.js";
import { type Choice, parseChoices } from "../message/choices.js";
import { ICU_SELECTION, looksLikeChoices } from "../message/detect.js";
import { SelectorKind } from "../message/selector.js";
import { parseTemplate } from "../message/template.js";
import { shadowedChoices, suspectRanges } from "./choice-order.js";
import {
  defaultMayBeMany,
  describeMissing,
  missingClasses,
  type Selection,
  unreachableClasses,
  usesClasses,
} from "./coverage.js";
import type { Finding } from "./problem.js";
import type { MessageContext, Syntax } from "./syntax.js";

export const choiceSyntax: Syntax = {
  placeholders(message) {
    const templates = looksLikeChoices(message)
      ? parseChoices(message).map(({ template }) => template)
      : [parseTemplate(message)];
    return templates.flatMap((template) =>
      template.flatMap((part) => (part.kind === "value" ? part.name : [])),
    );
  },

  inspect(message, context) {
    if (ICU_SELECTION.test(message)) {
      throw new IStringError("SYNTAX_ERROR", "this is an ICU message; check it with --syntax icu");
    }
    const { source } = context;
    const sourceChoices =
      source && looksLikeChoices(source.text) ? parseChoices(source.text) : undefined;
    // The application formats a translation as it formats the source.
    if (!sourceChoices && !looksLikeChoices(message)) return [];
    const choices = parseChoices(message);
    const isOrdinal = fitsOnlyOrdinals(sourceChoices ?? choices, {
      ...context,
      tag: sourceChoices && source ? source.tag : context.tag,
    });
    const type = isOrdinal ? "ordinal" : "cardinal";
    const sourceSelections = selectionsOf(sourceChoices ?? [], context, type);
    return [
      ...shadowedChoices(choices, { ...context, type }),
      ...selectionsOf(choices, context, type).flatMap((selection, position) => [
        ...unreachableClasses(selection),
        ...pluralGaps(selection, sourceSelections[position]),
        ...suspectRanges(selection.selectors, selection),
      ]),
    ];
  },
};

/** One selection for each position of the selectors. */
function selectionsOf(
  choices: Choice[],
  { tag, includesRangeEnd }: MessageContext,
  type: PluralType,
): Selection[] {
  const width = choices.reduce((most, { positions }) => Math.max(most, positions.length), 0);
  return Array.from({ length: width }, (_, position) => {
    const selectors = choices
      .flatMap(({ positions }) => positions[position] ?? [])
      .filter(({ kind }) => kind !== SelectorKind.Any);
    return {
      selectors,
      hasDefault: selectors.length < choices.length,
      tag,
      type,
      includesRangeEnd,
    };
  });
}

/** A choice string does not say that it is ordinal, but `one#st|two#nd|few#rd|#th` shows it. */
function fitsOnlyOrdinals(choices: Choice[], context: MessageContext): boolean {
  const [cardinal] = selectionsOf(choices, context, "cardinal");
  const [ordinal] = selectionsOf(choices, context, "ordinal");
  return (
    Boolean(cardinal) &&
    unreachableClasses(cardinal).length > 0 &&
    unreachableClasses(ordinal).length + missingClasses(ordinal).length === 0
  );
}

function pluralGaps(selection: Selection, source: Selection | undefined): Finding[] {
  const isPlural = usesClasses(selection.selectors) || usesClasses(source?.selectors ?? []);
  // `1#one file|#files` is most likely a plural too, written the English way.
  const singlesOutOne =
    selection.hasDefault &&
    selection.selectors.some(({ kind, low }) => kind === SelectorKind.Exact && low === 1);
  if (!isPlural && !singlesOutOne) return [];
  const missing = missingClasses(selection);
  return missing.map(({ category, example }) => {
    const mayBeMeant = selection.hasDefault
      ? category === "many" && missing.length === 1 && defaultMayBeMany(selection)
      : !Number.isInteger(example) || example >= 1e6;
    const severity = isPlural && !mayBeMeant ? "error" : "warning";
    return {
      rule: "missing-plural",
      severity,
      message: describeMissing(category, example, selection),
    };
  });
}
