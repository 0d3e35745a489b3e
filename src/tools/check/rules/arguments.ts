// printf's arguments, compared as `msgfmt -c` compares them.
import { argumentClassOf } from "../../../messages/syntaxes/gettext/placeholder.js";
import { error } from "../../project/problem.js";
import { at, hasForms, type Located, namesOf, type Usage } from "../../project/usage.js";
import type { FileContext } from "../context.js";

/**
 * msgfmt lets a plural form omit an argument if fewer than this many counts from 0 to 1000 select
 * the form.
 */
const OFTEN = 5;

/** Reports the first argument whose type in the translation differs from its type in the source. */
export function compareArguments(usage: Usage, source: Usage): Located[] {
  const changed = usage.values.flatMap((use) => {
    const given = source.values.findLast(({ name }) => name === use.name)?.part;
    const [wanted, taken] = [given, use.part].map((part) => part && argumentClassOf(part));
    if (!given || !wanted || !taken || wanted === taken) return [];
    const isAllowed = hasFormatFlag(usage)
      ? hasForms(usage) && [wanted, taken].includes("any")
      : // msgfmt checks nothing here. Only a text that is shown as a number goes wrong.
        wanted !== "string";
    if (isAllowed) return [];
    const [own, original] = [use.part, given].map(({ placeholder }) => placeholder || "*");
    return at(use, error("style", `the translation has ${own} where the source has ${original}`));
  });
  return changed.slice(0, 1);
}

/**
 * Reports the plural forms that many counts select, but that omit an argument of `msgid_plural`.
 */
export function compareForms(usage: Usage, source: Usage, { pluralForms }: FileContext): Located[] {
  if (!pluralForms || !hasForms(usage) || !hasFormatFlag(usage)) return [];
  const needed = source.values.filter(({ form }) => form === source.forms.at(-1));
  return usage.forms.flatMap((form) => {
    const used = namesOf(usage.values.filter((use) => use.form === form));
    const lacking = needed.find(({ name, part }) => part.placeholder && !used.has(name));
    if (!lacking) return [];
    const counts = [...Array(1001).keys()].filter(
      (count) => pluralForms.formOf(count) === Number(form.label),
    );
    if (counts.length < OFTEN) return [];
    const message = `msgstr[${form.label}] lacks ${lacking.part.placeholder}, but is used for the counts ${counts.slice(0, 3).join(", ")} and more`;
    return at({ form, offset: 0 }, error("placeholders", message));
  });
}

function hasFormatFlag({ notes }: Usage): boolean {
  return Array.isArray(notes) && notes.some((flag: string) => !flag.startsWith("no-"));
}
