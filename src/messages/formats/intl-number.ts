import type { Quantity } from "../../locale/plural/category.js";
import { type PerLocale, perLocale } from "./per-locale.js";
import type { Format } from "../tree/tree.js";
import { toQuantity } from "../tree/values.js";

/** A style given as options of `Intl.NumberFormat`. It throws at once if `Intl` refuses them. */
export function intlNumberFormat(options: Intl.NumberFormatOptions): Required<Format> {
  const formatterWith = (chosen: Intl.NumberFormatOptions): PerLocale<Intl.NumberFormat> =>
    perLocale(
      `number ${JSON.stringify(chosen)}`,
      (locale) => new Intl.NumberFormat(locale, chosen),
    );
  const formatterFor = formatterWith({ ...options });
  const latinFormatterFor = formatterWith({ ...options, numberingSystem: "latn" });
  formatterFor(); // Checks the options.
  return {
    write: (value, context, name) =>
      formatterFor(context).format(toQuantity(value, name) as number),
    shown: (quantity, context) =>
      digitsOf(latinFormatterFor(context).formatToParts(quantity as number), quantity, options),
  };
}

/** The digits of a formatted number, with the exponent that its notation leaves out of them. */
function digitsOf(
  parts: Intl.NumberFormatPart[],
  quantity: Quantity,
  { notation = "standard" }: Intl.NumberFormatOptions,
): Quantity {
  const digits = parts
    .filter(({ type }) => ["integer", "decimal", "fraction"].includes(type))
    .map(({ type, value }) => (type === "decimal" ? "." : value))
    .join("");
  // Infinity has no digits, and neither has "mille".
  if (!digits) return quantity;
  if (notation === "standard" || !Number(digits)) return digits;
  const exponent = Math.round(Math.log10(Math.abs(Number(quantity) / Number(digits))));
  return `${digits}${notation === "compact" ? "c" : "e"}${exponent}`;
}
