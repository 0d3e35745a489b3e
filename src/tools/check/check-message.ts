import { IStringError } from "../../base/error.js";
import type { MessageForm } from "../project/content.js";
import type { FileContext } from "./context.js";
import { compareArguments, compareForms } from "./rules/arguments.js";
import { checkVueForms } from "./rules/numbered-forms.js";
import { checkChoices, selectorsOf } from "./rules/choices.js";
import { checkTags, compareKinds, comparePlaceholders } from "./rules/names.js";
import { checkCases, checkFlat, checkForms, checkSuffixes } from "./rules/plurals.js";
import { checkApostrophes, checkBraces, describeFailure } from "./rules/slips.js";
import { at, hasQuotation, type Located, namesOf, startOf, type Usage } from "../project/usage.js";

/** The source message of a translation. */
export interface Original {
  usage: Usage;
  context: FileContext;
}

/** `forms` includes the empty forms, which `usage` omits. */
export function checkMessage(
  forms: MessageForm[],
  usage: Usage,
  context: FileContext,
  original?: Original,
): Located[] {
  const { syntax } = context;
  if (usage.failure) return [describeFailure(usage.failure.form, usage.failure.error, syntax)];
  const braces = checkBraces(usage, syntax);
  if (braces.length) return braces;

  // A malformed source is reported in its own file, and cannot be compared with.
  const source = original?.usage.failure ? undefined : original?.usage;
  if (source && syntax !== "choice" && syntax !== "gettext" && hasSameValuesOnly(usage, source)) {
    return [];
  }
  const findings = checkSelections(forms, usage, context, source && original);
  if (findings[0]?.rule === "syntax") return findings;
  if (syntax === "icu" && hasQuotation(usage)) {
    const realNames = namesOf(source ? [...source.values, ...source.selections] : []);
    findings.push(...checkApostrophes(usage, realNames));
  }
  findings.push(...checkTags(usage, source, context));
  if (!source) return findings;
  const placeholders = comparePlaceholders(usage, source, context);
  const kinds =
    syntax === "gettext" ? compareArguments(usage, source) : compareKinds(usage, source);
  return [
    ...findings,
    ...(placeholders.length ? placeholders : compareForms(usage, source, context)),
    // An omitted printf argument shifts the later ones, which should not be a second finding.
    ...(syntax === "gettext" && placeholders.length ? [] : kinds),
    ...checkFlat(usage, source, context),
  ];
}

/**
 * Most translations are text with the source's plain placeholders, in the same order. No rule
 * applies to them.
 */
function hasSameValuesOnly(usage: Usage, source: Usage): boolean {
  return (
    isSimple(usage) &&
    isSimple(source) &&
    usage.values.length === source.values.length &&
    usage.values.every(
      ({ name, part }, index) => part.type === "any" && name === source.values[index].name,
    )
  );
}

function isSimple(usage: Usage): boolean {
  const { forms, selections, tags, unpaired } = usage;
  const isOneText = forms.length === 1 && !forms[0].label && !selections.length;
  return isOneText && !tags.length && !unpaired.length && !hasQuotation(usage);
}

function checkSelections(
  forms: MessageForm[],
  usage: Usage,
  context: FileContext,
  original: Original | undefined,
): Located[] {
  switch (context.syntax) {
    case "icu":
    case "flutter":
      return checkCases(usage, original?.usage, context);
    case "i18next":
      return checkSuffixes(usage, context);
    case "gettext":
      return checkForms(forms, context);
    case "vue-i18n":
      return checkVueForms(usage, context);
    case "web-extension":
      return [];
    case "choice":
      return checkChoiceString(usage, context, original);
  }
}

function checkChoiceString(
  usage: Usage,
  context: FileContext,
  original: Original | undefined,
): Located[] {
  const [form] = usage.forms;
  const source = original && { text: original.usage.forms[0].text, context: original.context };
  try {
    // Strings with the same selectors have the same faults.
    const own = selectorsOf(form.text);
    const id = JSON.stringify([own ?? form.text, selectorsOf(source?.text)]);
    const findings =
      context.findingsBySelectors.get(id) ?? checkChoices(form.text, context, source);
    if (own) context.findingsBySelectors.set(id, findings);
    return findings.map((finding) => at(startOf(usage), finding));
  } catch (failure) {
    if (!(failure instanceof IStringError)) throw failure;
    return [describeFailure(form, failure, "choice")];
  }
}
