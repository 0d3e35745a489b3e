import { isText } from "../../../base/text.js";
import type { PluralType } from "../../../locale/plural/category.js";
import type { FormatContext } from "../../tree/tree.js";
import { isNumeric, lookUp, stringOf } from "../../tree/values.js";

/** How an application writes its keys. */
export interface KeyOptions {
  contextSeparator: string;
  pluralSeparator: string;
  /** Whether plurals are `key_0`, `key_1`… and not CLDR's categories. */
  isVersion3: boolean;
}

/**
 * The key options, plus one locale's plural data. If a member is absent, the suffixes that need it
 * are not tried.
 */
export interface KeyRules extends KeyOptions {
  /**
   * The plural categories that are new in CLDR. An older catalog lacks them, so they fall back on
   * `other`.
   */
  newCategories?: Record<PluralType, string[]>;
  /**
   * The version 3 suffix for each of the counts 0, 0.5, 1 … 199.5 and infinity: a digit, `p` for
   * `plural`, or `-` for no suffix. From 100 on, every language's rule repeats every 100.
   */
  version3Forms?: string;
}

type CategoryOf = FormatContext["categoryOf"];

/** The keys that may hold a call's message, in i18next's order: a context outranks a plural. */
export function candidateKeys(
  key: string,
  values: object,
  categoryOf: CategoryOf,
  rules: KeyRules,
): string[] {
  const context = lookUp(values, "context");
  const hasContext = (isText(context) && context.toString() !== "") || isNumeric(context);
  const stems = hasContext ? [key + rules.contextSeparator + context.toString(), key] : [key];
  const suffixes = pluralSuffixes(values, categoryOf, rules);
  const keys: string[] = [];
  for (const stem of stems) {
    for (const suffix of suffixes) keys.push(stem + rules.pluralSeparator + suffix);
    keys.push(stem);
  }
  return keys;
}

function pluralSuffixes(values: object, categoryOf: CategoryOf, rules: KeyRules): string[] {
  const given = lookUp(values, "count");
  if (given === undefined || isText(given)) return [];
  const count = isNumeric(given) ? given : toNumber(given);
  const form = version3Form(Math.abs(Number(count)), rules.version3Forms);
  const plural = form === "p" ? ["plural"] : [];
  if (rules.isVersion3) return /\d/.test(form) ? [form] : plural;

  const type = lookUp(values, "ordinal") ? "ordinal" : "cardinal";
  const category = categoryOf(count, type);
  const names = rules.newCategories?.[type].includes(category) ? [category, "other"] : [category];
  if (type === "ordinal") {
    return [...names.map((name) => type + rules.pluralSeparator + name), ...names];
  }
  return given === 0 || given === 0n ? ["zero", ...names, ...plural] : [...names, ...plural];
}

/**
 * i18next converts any count that is not a string to a number, even `null` or an object such as a
 * decimal.
 */
function toNumber(count: unknown): number {
  return Number(count && count !== true ? stringOf(count, "count") : count);
}

function version3Form(count: number, forms = "-"): string {
  const small = count < 100 ? count : 100 + (count % 100);
  return forms[Math.floor(small) + Math.ceil(small)] ?? forms[forms.length - 1];
}
