// Numbers and plurals in their usual forms, for a module that knows its locale.
import type { PluralCategory } from "../../locale/plural/category.js";
import { toDecimal } from "../../locale/plural/decimal.js";
import { forAnyQuantity, type PlainRule } from "../../locale/plural/plain-rule.js";
import { numberWriter, shownNumber } from "../formats/plain-number.js";
import type { FormatContext } from "../tree/tree.js";
import { isNumeric, toQuantity } from "../tree/values.js";

/** Formats a value as `#` and `{n, number}` do. A missing value stays `undefined`. */
export function numbersOf(
  locale: string,
  hasAsciiDigits: boolean,
): (value: unknown, name: string) => string | undefined {
  const write = numberWriter(locale, hasAsciiDigits);
  return (value, name) => (value === undefined ? value : write(toQuantity(value, name)));
}

/** A plain placeholder's value, for the option `localizeNumbers`. */
export function localized(write: ReturnType<typeof numbersOf>, value: unknown): unknown {
  return isNumeric(value) ? write(value, "") : value;
}

/** Finds the plural category of a value that the message writes as `#` does. */
export function pluralsOf(rule: PlainRule): (value: unknown, name: string) => PluralCategory {
  const classify = forAnyQuantity(rule, (quantity) => {
    const [whole, fraction = ""] = `${shownNumber(quantity)}`.replace(/[+-]/, "").split(".");
    return { whole, fraction, compact: 0 };
  });
  return (value, name) => classify(toQuantity(value, name));
}

/**
 * Like `pluralsOf`, for a value that the message writes as a plain `{n}`, with all of its decimals.
 */
export function unroundedPluralsOf(rule: PlainRule): ReturnType<typeof pluralsOf> {
  const classify = forAnyQuantity(rule, toDecimal);
  return (value, name) => classify(toQuantity(value, name));
}

/**
 * Whether a value matches a case such as `=0`. It compares loosely, so that a string or a bigint
 * can match.
 */
export function isExactly(value: unknown, name: string, number: number | bigint): boolean {
  return toQuantity(value, name) == number;
}

export function categoriesOf(cardinal: PlainRule, ordinal = cardinal): FormatContext["categoryOf"] {
  const rules = {
    cardinal: forAnyQuantity(cardinal, toDecimal),
    ordinal: forAnyQuantity(ordinal, toDecimal),
  };
  return (quantity, type) => rules[type](quantity);
}

/** Gives a context the language of the catalog that a message is in. */
export function pluralContext(
  pluralLocale: string,
  categoryOf?: FormatContext["categoryOf"],
): (context: FormatContext) => FormatContext {
  let last: [given: FormatContext, made: FormatContext] | undefined;
  return (context) => {
    if (last?.[0] !== context) {
      last = [context, { ...context, pluralLocale, categoryOf } as FormatContext];
    }
    return last[1];
  };
}
