import { type PerLocale, perLocale } from "../../../formats/per-locale.js";
import type { Format } from "../../../tree/tree.js";
import { toQuantity } from "../../../tree/values.js";
import { roundAsDart } from "./rounding.js";

/** A plain number or a percentage, with `least` to `most` decimals. */
export function flutterDecimalFormat(
  style: "decimal" | "percent",
  least: number,
  most: number,
): Format {
  const formatterFor = numberFormatter({
    style,
    minimumFractionDigits: least,
    maximumFractionDigits: most,
  });
  const decimals = style === "percent" ? most + 2 : most;
  return {
    write: (value, context, name) =>
      formatterFor(context).format(roundAsDart(toQuantity(value, name), decimals) as number),
  };
}

/** Dart's scientific pattern keeps one digit. */
export function flutterScientificFormat(): Format {
  const formatterFor = numberFormatter({ notation: "scientific", maximumFractionDigits: 0 });
  return {
    write: (value, context, name) =>
      formatterFor(context).format(toQuantity(value, name) as number),
  };
}

/** Dart groups a number of four digits even where the locale does not, as in Spanish. */
export function numberFormatter(options: Intl.NumberFormatOptions): PerLocale<Intl.NumberFormat> {
  return perLocale(
    `flutter number ${JSON.stringify(options)}`,
    (locale) => new Intl.NumberFormat(locale, { useGrouping: "always", ...options }),
  );
}
