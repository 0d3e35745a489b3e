import { CATEGORIES, type PluralCategory } from "../../../locale/plural/category.js";
import { EXACT_CASES } from "../../../messages/syntaxes/flutter/choices.js";
import type { FileContext } from "../context.js";
import { error } from "../../project/problem.js";
import {
  at,
  type CaseName,
  hasForms,
  type Located,
  namesOf,
  quotedNamesOf,
  startOf,
  type Usage,
  type Use,
} from "../../project/usage.js";
import { classesOf, isNew, SAMPLES } from "./classes.js";

/** An unmatched `<b>` is a mistake, whereas an unmatched `<unknown>` is text. */
const USUAL_TAG = /^(?:a|b|i|u|em|strong|bold|code|link|span)$/;

const KINDS = {
  number: "a number",
  count: "a number",
  cardinal: "a number",
  ordinal: "a number",
  date: "a date",
  select: "a word",
};

/**
 * Reports the placeholders that the translation omits or adds. `checkApostrophes` reports quoted
 * ones.
 */
export function comparePlaceholders(usage: Usage, source: Usage, context: FileContext): Located[] {
  // Selecting on a variable counts as using it in a `select`, but not in a plural.
  const used = namesOf([
    ...usage.values,
    ...usage.selections.filter(({ part }) => part.type === "select"),
  ]);
  const given = namesOf([...source.values, ...source.selections]);
  for (const name of source.declared.keys()) given.add(name);
  if (context.syntax === "vue-i18n") addVueCounts(used, given, source);
  // These syntaxes have the value `count` whenever there is a plural, and gettext shows it as `%d`.
  if (hasForms(source) || hasForms(usage) || context.syntax === "choice") given.add("count");
  if (hasForms(source) && context.syntax === "gettext") given.add("0");

  const isQuotedIn = (message: Usage, name: string): boolean =>
    context.syntax === "icu" && quotedNamesOf(message).has(name);
  const lacking = source.values.filter(
    (use) => !used.has(use.name) && isNeeded(use, usage, context) && !isQuotedIn(usage, use.name),
  );
  const selectors = ["icu", "flutter"].includes(context.syntax) ? usage.selections : [];
  const added = [...usage.values, ...selectors].filter(
    ({ name }) => !given.has(name) && !isQuotedIn(source, name),
  );
  const show = ({ name, part }: (typeof added)[number]): string => {
    if (context.syntax === "web-extension") return `$${Number(name) + 1}`;
    // A value that shows nothing when it is missing has no placeholder. In printf, that is a `*`.
    const written = part.kind === "value" ? part.placeholder : "";
    return written || (context.syntax === "gettext" ? "*" : `{${name}}`);
  };
  const message = describe(lacking.map(show), added.map(show));
  return message ? [at(added[0] ?? startOf(usage), error("placeholders", message))] : [];
}

/**
 * In vue-i18n, `{count}` and `{n}` are interchangeable, and either may replace `{0}` if that is a
 * plural's only variable.
 */
function addVueCounts(used: Set<string>, given: Set<string>, source: Usage): void {
  for (const names of [used, given]) {
    if (names.has("count") || names.has("n")) names.add("count").add("n");
  }
  const isCountListed = source.selections.length && source.values.every(({ name }) => name === "0");
  if (isCountListed && used.has("count")) used.add("0");
}

/**
 * Reports the first variable whose type in the translation differs from the source's, so that
 * formatting would throw.
 */
export function compareKinds(usage: Usage, source: Usage): Located[] {
  const kindOf = ({ part }: Use<{ type: string }>): string | undefined =>
    KINDS[part.type as keyof typeof KINDS];
  const given = [...source.values, ...source.selections];
  return [...usage.selections, ...usage.values]
    .flatMap((use) => {
      const kind = kindOf(use);
      if (kind === undefined || kind === KINDS.select) return [];
      const kinds = given
        .filter(({ name }) => name === use.name)
        .flatMap((each) => kindOf(each) ?? []);
      if (!kinds.length || kinds.includes(kind)) return [];
      return at(
        use,
        error("style", `{${use.name}} is used as ${kind} here, but as ${kinds[0]} in the source`),
      );
    })
    .slice(0, 1);
}

export function checkTags(
  usage: Usage,
  source: Usage | undefined,
  context: FileContext,
): Located[] {
  if (!usage.unpaired.length && !usage.tags.length && !source?.tags.length) return [];
  const expected = namesOf(source?.tags ?? []);
  const unpaired = usage.unpaired.filter(({ name, part, form }) => {
    // A tag with attributes is text, and so is its closing tag.
    if (form.text.includes(`<${name} `)) return false;
    if (expected.has(name)) return true;
    const isInSource = source?.unpaired.some((mark) => mark.part.text === part.text);
    return !isInSource && (part.mark.role === "close" || isMeantAsTag(name, usage));
  });
  if (unpaired.length) {
    return [at(unpaired[0], error("tags", `${unpaired[0].part.text} has no matching tag`))];
  }
  if (!source) return [];

  const used = namesOf(usage.tags);
  // An unmatched tag in the source is reported in the source's file.
  const known = namesOf([...source.tags, ...source.unpaired]);
  const lacking = source.tags.filter((use) => !used.has(use.name) && isNeeded(use, usage, context));
  const added = usage.tags.filter(({ name }) => !known.has(name));
  const show = ({ name }: Use<unknown>): string => `<${name}>`;
  const message = describe(lacking.map(show), added.map(show));
  return message ? [at(added[0] ?? startOf(usage), error("tags", message))] : [];
}

/**
 * A numbered tag, as in `Press <1> to <9>`, is text unless it is opened twice or the message has
 * other numbered tags.
 */
function isMeantAsTag(name: string, { tags, unpaired }: Usage): boolean {
  const isNumber = (text: string): boolean => /^\d+$/.test(text);
  if (!isNumber(name)) return USUAL_TAG.test(name);
  const same = unpaired.filter((use) => use.name === name);
  const isRepeated = same.some(({ form }, index) => form === same[index + 1]?.form);
  return isRepeated || tags.some((tag) => isNumber(tag.name));
}

/**
 * A variable or tag that the source has only in one case is required only if the translation has
 * that case, and its language can select it.
 */
function isNeeded({ within }: Use<unknown>, usage: Usage, context: FileContext): boolean {
  const cases: CaseName[] = [
    ...usage.forms.map(({ label }) => ({ name: "count", key: label })),
    ...usage.selections.flatMap(({ name, part }) => part.cases.map(({ key }) => ({ name, key }))),
  ];
  const isWritten = ({ name, key }: CaseName): boolean =>
    cases.some((each) => each.name === name && each.key === key);
  const rules = { ...context, type: "cardinal" } as const;
  const isReachable = ({ key }: CaseName): boolean =>
    !CATEGORIES.includes(key as PluralCategory) ||
    (context.syntax === "flutter" && EXACT_CASES.includes(key)) ||
    (classesOf(SAMPLES, rules).has(key) && !isNew(key, rules));
  return within.every((each) => each.key === "other" || (isWritten(each) && isReachable(each)));
}

function describe(lacking: string[], added: string[]): string {
  const list = (names: string[]): string => [...new Set(names)].join(", ");
  const parts = [
    lacking.length && `lacks ${list(lacking)}`,
    added.length && `has ${list(added)}, which the source does not have`,
  ].filter(Boolean);
  return parts.length ? `the translation ${parts.join(", and ")}` : "";
}
