import type { Quantity } from "../../../../locale/plural/category.js";
import { perLocale } from "../../../formats/per-locale.js";
import type { Format } from "../../../tree/tree.js";
import { toQuantity } from "../../../tree/values.js";
import { isFiniteQuantity, isNegative } from "./exact.js";
import type { NumberPattern } from "./pattern.js";
import { scaleAndRound } from "./precision.js";

/** A locale's digits and signs, by the character that stands for each in a pattern. */
type Symbols = Record<string, string>;

/** A pattern decides the layout, so `Intl` only rounds and lends the locale's symbols. */
export function patternFormat(pattern: NumberPattern): Format {
  const options = { ...pattern.options, useGrouping: false, signDisplay: "never" } as const;
  // Bare digits are the same in every locale. The cache shares one formatter among like patterns.
  const sharedRounding = perLocale(
    `digits ${JSON.stringify(options)}`,
    () => new Intl.NumberFormat("en", options),
  );
  const rounding = sharedRounding();
  const symbolsFor = perLocale("symbols", symbolsOf);
  const digitsOf = (quantity: Quantity): string =>
    rounding.format(scaleAndRound(quantity, pattern) as number);

  return {
    write(value, context, name) {
      const quantity = toQuantity(value, name);
      const symbols = symbolsFor(context);
      const [prefix, suffix] = isNegative(quantity) ? pattern.negative : pattern.positive;
      const digits = digitsOf(quantity);
      const number = isFiniteQuantity(quantity)
        ? layOut(digits, pattern).replace(/./g, (sign) => symbols[sign])
        : symbols[digits];
      return writeAffix(prefix, symbols) + number + writeAffix(suffix, symbols);
    },
    shown: (quantity) => (isFiniteQuantity(quantity) ? digitsOf(quantity).toLowerCase() : quantity),
  };
}

/** Turns bare digits, such as `1234.5` or `1.2E3`, into the pattern's form. */
function layOut(digits: string, pattern: NumberPattern): string {
  const [mantissa, power] = digits.split("E");
  const [whole, fraction] = mantissa.split(".");
  let result = pattern.dropsLeadingZero && whole === "0" ? "" : group(whole, pattern.groups);
  if (fraction || pattern.keepsSeparator) result += `.${fraction ?? ""}`;
  if (!pattern.exponent) return result;
  const [, plus, zeros] = /(\+?)(0+)/.exec(pattern.exponent) as string[];
  const size = String(Math.abs(Number(power))).padStart(zeros.length, "0");
  return `${result}E${Number(power) < 0 ? "-" : plus}${size}`;
}

function group(whole: string, [last, others]: NumberPattern["groups"]): string {
  let end = last ? whole.length - last : 0;
  let result = whole.slice(Math.max(end, 0));
  for (; end > 0; end -= others) {
    result = `${whole.slice(Math.max(end - others, 0), end)},${result}`;
  }
  return result;
}

/** Localizes `%`, `+` and `-`, and takes the quotation marks off. */
function writeAffix(affix: string, symbols: Symbols): string {
  return affix.replace(/''|'((?:[^']|'')+)'|[%+-]/g, (token, quoted?: string) =>
    token[0] === "'" ? (quoted ?? token).replaceAll("''", "'") : symbols[token],
  );
}

function symbolsOf(locale: string): Symbols {
  const format = (options: Intl.NumberFormatOptions): Intl.NumberFormat =>
    new Intl.NumberFormat(locale, options);
  const [plain, signed] = [format({}), format({ signDisplay: "always" })];
  const parts = [
    // A number with both a group separator and a decimal one.
    ...plain.formatToParts(1e6 + 0.5),
    ...format({ notation: "scientific" }).formatToParts(1),
  ];
  const part = (wanted: string): string => parts.find(({ type }) => type === wanted)?.value ?? "";
  // A sign is everything around the digit 1. `formatToParts` would drop its direction marks.
  const sign = (one: string): string => one.replace(plain.format(1), "").replace(/\s/g, "");
  return {
    ...Array.from({ length: 10 }, (_, digit) => plain.format(digit)),
    ",": part("group"),
    ".": part("decimal"),
    E: part("exponentSeparator"),
    "-": sign(signed.format(-1)),
    "+": sign(signed.format(1)),
    "%": sign(format({ style: "percent" }).format(0.01)),
    "∞": plain.format(Infinity),
    NaN: plain.format(NaN),
  } as unknown as Symbols;
}
