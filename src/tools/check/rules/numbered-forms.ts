// Plurals whose forms are identified by position, and not by CLDR's plural categories.
import { IStringError } from "../../../base/error.js";
import { keyOptionsOf } from "../../../messages/syntaxes/i18next/syntax.js";
import { version3FormsOf } from "../../../messages/syntaxes/i18next/version3-plurals.js";
import { error, warning } from "../../project/problem.js";
import { plainContextOf } from "../../project/syntax-doubts.js";
import { at, type Located, startOf, type Usage } from "../../project/usage.js";
import type { FileContext } from "../context.js";
import { COUNTS } from "./classes.js";

/** The suffixes of i18next's version 3 that a language needs and a plural lacks. */
export function checkVersion3Suffixes(usage: Usage, context: FileContext): Located[] {
  const forms = version3FormsOf(context.tag) ?? "";
  const labels = usage.forms.map(({ label }) => label);
  const { pluralSeparator } = keyOptionsOf(context.syntaxOptions);
  const examples = new Map<string, number>();
  // `forms` has a character for each of the counts 0, 0.5, 1 and so on.
  for (const count of COUNTS.filter((each) => 2 * each < forms.length - 1)) {
    const label = forms[2 * count].replace("p", "plural").replace("-", "");
    if (!labels.includes(label) && !examples.has(label)) examples.set(label, count);
  }
  // The bare key is the default, and so stands in for one form.
  if (examples.size <= Number(labels.includes(""))) return [];
  const needs = Array.from(
    examples,
    ([label, count]) =>
      `${label ? `the suffix ${pluralSeparator}${label}` : "the key with no suffix"} for numbers such as ${count}`,
  );
  const message = `${context.tag.spec} needs ${needs.join(", and ")}`;
  return [at(startOf(usage), error("missing-plural", message))];
}

/** vue-i18n's `a | b | c`, under the locale's function in `pluralRules` or else the default rule. */
export function checkVueForms(usage: Usage, { tag, syntaxOptions }: FileContext): Located[] {
  const context = { ...plainContextOf(tag), syntaxOptions };
  return usage.selections.flatMap((use) => {
    const { cases } = use.part;
    try {
      const chosen = new Set(COUNTS.map((count) => use.part.choose({ count }, context)));
      if (cases.length <= 3 || Math.max(...chosen) >= 3) return [];
      const message = `the plural has ${cases.length} forms, but no count selects a form after the third; add a rule for ${tag.spec} to syntaxOptions.pluralRules`;
      return at(use, warning("unreachable", message));
    } catch (failure) {
      if (!(failure instanceof IStringError)) throw failure;
      return at(use, error("plural-forms", failure.message));
    }
  });
}
