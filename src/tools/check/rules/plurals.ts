import { show } from "../../../base/error.js";
import type { PluralType } from "../../../locale/plural/category.js";
import { parseSelector } from "../../../messages/syntaxes/choice/selector.js";
import { EXACT_CASES } from "../../../messages/syntaxes/flutter/choices.js";
import { keyOptionsOf } from "../../../messages/syntaxes/i18next/syntax.js";
import { version3FormsOf } from "../../../messages/syntaxes/i18next/version3-plurals.js";
import type { MessageForm } from "../../project/content.js";
import type { FileContext } from "../context.js";
import { error, warning } from "../../project/problem.js";
import { isNumbered, ordinalSuffixOf } from "../../project/suffixes.js";
import {
  type At,
  at,
  hasForms,
  type Located,
  startOf,
  type Usage,
  type Use,
} from "../../project/usage.js";
import {
  type CategoryFinding,
  classesOf,
  COUNTS,
  checkMissingClasses,
  type SelectorSet,
  unreachableClasses,
} from "./classes.js";
import { checkVersion3Suffixes } from "./numbered-forms.js";

/** What may follow a number: a whole word, as in `{n} файлов`, or an abbreviation, as in `{n} мин.` */
const COUNTED_WORD = /^\s+\p{L}{4,}(?![\p{L}.])/u;
const ABBREVIATION = /^\s*\p{L}{1,3}\./u;

/** The cases of ICU's and Flutter's selections. */
export function checkCases(
  usage: Usage,
  source: Usage | undefined,
  context: FileContext,
): Located[] {
  const isFlutter = context.syntax === "flutter";
  // gen-l10n only warns of a repeated case, such as `one` beside `=1`.
  const shadowed = isFlutter ? warning : error;
  return usage.selections.flatMap((use) => {
    const { type, name, cases, offset } = use.part;
    const keys = cases.map(({ key }) => key);
    const repeated = cases
      .filter(({ key }, index) => keys.indexOf(key) < index)
      .map(({ key, start }) =>
        at(
          { ...use, offset: start },
          shadowed("shadowed", `{${name}} has the case ${show(key)} twice`),
        ),
      );
    if (type !== "cardinal" && type !== "ordinal") return repeated;
    // `=n` is compared before the offset is subtracted, and a plural category after.
    const selectors = keys.map((key) =>
      key[0] === "=" ? `${Number(key.slice(1)) - offset}` : key,
    );
    const findings = isFlutter
      ? checkFlutterClasses(keys, context)
      : checkClasses(selectors, type, context);
    const isLenient =
      findings.length > 0 && !mustAgree(use, usage, source, isFlutter ? "zero" : "=0");
    return [
      ...repeated,
      ...findings.map((finding) =>
        at(use, isLenient ? { ...finding, severity: "warning" } : finding),
      ),
    ];
  });
}

/** In Flutter 0, 1 and 2 take `zero`, `one` and `two` in every language, and `few` stands in for `two`. */
function checkFlutterClasses(keys: string[], context: FileContext): CategoryFinding[] {
  const numbers = EXACT_CASES.flatMap((key, number) => (keys.includes(key) ? `${number}` : []));
  const standIns = keys.includes("few") ? ["two"] : [];
  return checkClasses([...keys, ...numbers, ...standIns], "cardinal", context).filter(
    ({ category = "" }) => !EXACT_CASES.includes(category),
  );
}

/**
 * Whether a plural has a word that must agree with the number beside it. That is not so if the
 * number is not shown, if an abbreviation follows it, or if the source also has one text for
 * singular and plural.
 */
function mustAgree(
  { name, part }: Usage["selections"][number],
  usage: Usage,
  source: Usage | undefined,
  caseOfZero: string,
): boolean {
  const variesByNumber = ({ cases }: typeof part): boolean =>
    cases.some(({ key }) => key !== "other" && key !== caseOfZero);
  const inSource = source?.selections.filter((use) => use.name === name) ?? [];
  const isSourceFlat = !inSource.length || inSource.some((use) => !variesByNumber(use.part));
  if (!variesByNumber(part) && isSourceFlat) return false;
  // Lingui shows the number through a separate variable, such as `{0}`.
  const isLinguiNumber = (use: Use<unknown>): boolean =>
    /^\d+$/.test(use.name) && use.within.some((each) => each.name === name && each.key === "other");
  const numbers = usage.values.filter((use) => use.name === name || isLinguiNumber(use));
  return numbers.some((number) => !ABBREVIATION.test(textAfter(number, usage)));
}

function textAfter({ form, offset }: At, { texts }: Usage): string {
  return (
    texts.find((text) => text.form === form && text.offset > offset && text.part.text)?.part.text ??
    ""
  );
}

/** The forms of i18next's plural. `_zero` is the number 0 in any language, and the bare key a default. */
export function checkSuffixes(usage: Usage, context: FileContext): Located[] {
  if (!hasForms(usage)) return [];
  const options = keyOptionsOf(context.syntaxOptions);
  const labels = usage.forms.map(({ label }) => label);
  const usesPlural = labels.includes("plural") && version3FormsOf(context.tag)?.includes("p");
  if (options.isVersion3 || (usesPlural && labels.includes(""))) {
    return checkVersion3Suffixes(usage, context);
  }
  const forms = usage.forms.filter((form) => form.label !== "plural" && !isNumbered(form));
  if (!forms.some(({ label }) => label) && usage.forms.some(isNumbered)) {
    const message =
      'numbered plural keys such as key_0 need compatibilityJSON: "v3" in syntaxOptions';
    return [at(startOf(usage), error("plural-forms", message))];
  }
  const ordinal = ordinalSuffixOf(options) + options.pluralSeparator;
  const type = forms.some(({ key }) => key.includes(ordinal)) ? "ordinal" : "cardinal";
  const hasZero = classesOf(COUNTS, { ...context, type }).has("zero");
  const selectors = forms.map(({ label }) =>
    label === "zero" && !hasZero ? "0" : label || "other",
  );
  return checkClasses(selectors, type, context).map((finding) => {
    // An unreachable category is reported at its own form.
    const form = usage.forms.find(({ label }) => label === finding.category);
    return at({ form: form ?? usage.forms[0], offset: 0 }, finding);
  });
}

/** The forms of a PO file's plural, the empty ones included. */
export function checkForms(forms: MessageForm[], { pluralForms }: FileContext): Located[] {
  if (!pluralForms || !forms[0].label) return [];
  if (forms.length !== pluralForms.count) {
    const written = forms.length === 1 ? "1 form" : `${forms.length} forms`;
    const message = `the plural has ${written}, but Plural-Forms requires ${pluralForms.count}`;
    return [at({ form: forms[0], offset: 0 }, error("plural-forms", message))];
  }
  return forms.flatMap((form, index) => {
    if (form.text) return [];
    const example = COUNTS.find((count) => pluralForms.formOf(count) === index);
    if (example === undefined) return [];
    return at(
      { form, offset: 0 },
      error(
        "missing-plural",
        `msgstr[${index}] is empty, but is needed for numbers such as ${example}`,
      ),
    );
  });
}

/**
 * Reports a translation that has one text where the source has a plural. That is right if the noun
 * does not change or the wording avoids it. So it is an error only if a word follows the number, in
 * a language with three or more plural categories.
 */
export function checkFlat(usage: Usage, source: Usage, context: FileContext): Located[] {
  const plurals = source.selections
    .filter(({ part }) => part.type === "cardinal" || context.syntax === "vue-i18n")
    .map(({ name }) => name);
  const selected = usage.selections.map(({ name }) => name);
  const name =
    hasForms(source) && !hasForms(usage)
      ? "count"
      : plurals.find((each) => !selected.includes(each));
  if (name === undefined) return [];
  const classes = classesOf(COUNTS, { ...context, type: "cardinal" }).size;
  if (classes === 1) return [];

  // In gettext the count is also the first position, as in `%d`.
  const counts = usage.values.filter(
    (use) => use.name === name || (name === "count" && use.name === "0"),
  );
  const counted = counts.find((use) => COUNTED_WORD.test(textAfter(use, usage)));
  const message = `the translation has one text for every number, but ${context.tag.spec} has ${classes} plural categories`;
  const finding = counted && classes > 2 ? error : warning;
  return [at(counted ?? startOf(usage), finding("flat-plural", message))];
}

function checkClasses(keys: string[], type: PluralType, context: FileContext): CategoryFinding[] {
  const id = `${type} ${keys.join()}`;
  const known = context.findingsBySelectors.get(id);
  if (known) return known;
  const selectors = keys.filter((key) => key !== "other").map(parseSelector);
  const selection: SelectorSet = {
    ...context,
    type,
    selectors,
    hasDefault: keys.includes("other"),
  };
  const findings = [...unreachableClasses(selection), ...checkMissingClasses(selection)];
  context.findingsBySelectors.set(id, findings);
  return findings;
}
