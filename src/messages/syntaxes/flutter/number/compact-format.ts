import type { Quantity } from "../../../../locale/plural/category.js";
import { intlNumberFormat } from "../../../formats/intl-number.js";
import type { Format, FormatContext } from "../../../tree/tree.js";
import { toQuantity } from "../../../tree/values.js";
import {
  type CurrencySource,
  formatByCurrency,
  joinAmount,
  STAND_IN_CURRENCY,
} from "./currency.js";
import { numberFormatter } from "./decimal-format.js";
import { roundAsDart } from "./rounding.js";

/** Dart shows three significant digits, or all whole digits if there are more. */
const COMPACT: Intl.NumberFormatOptions = {
  notation: "compact",
  useGrouping: false,
  maximumSignificantDigits: 3,
  minimumFractionDigits: 0,
  maximumFractionDigits: 0,
  roundingPriority: "morePrecision",
};

export function flutterCompactFormat(compactDisplay: "short" | "long"): Format {
  const options = { ...COMPACT, compactDisplay };
  const formatterFor = numberFormatter(options);
  const round = compactRounding(options);
  return {
    write: (value, context, name) =>
      formatterFor(context).format(round(toQuantity(value, name), context) as number),
  };
}

export function flutterCompactCurrencyFormat(currencyIn: CurrencySource): Format {
  const options = { ...COMPACT, ...STAND_IN_CURRENCY };
  const compactFor = numberFormatter(options);
  const round = compactRounding(options);
  return formatByCurrency(currencyIn, ({ symbol, decimals }) => ({
    write(value, context, name) {
      const quantity = toQuantity(value, name);
      const parts = compactFor(context).formatToParts(round(quantity, context) as number);
      if (parts.some(({ type }) => type === "compact")) return joinAmount(parts, symbol, context);
      // An amount that is too small to shorten has the currency's decimals, if it is under 100.
      const isSmall = Math.abs(Number(roundAsDart(quantity, decimals))) < 100;
      const shown = isSmall ? decimals : 0;
      const formatter = numberFormatter({
        ...STAND_IN_CURRENCY,
        useGrouping: false,
        minimumFractionDigits: shown,
        maximumFractionDigits: shown,
      })(context);
      const rounded = roundAsDart(quantity, shown);
      return joinAmount(formatter.formatToParts(rounded as number), symbol, context);
    },
  }));
}

/** Dart divides by the locale's unit, such as a thousand, before it rounds. */
function compactRounding(
  options: Intl.NumberFormatOptions,
): (quantity: Quantity, context: FormatContext) => Quantity {
  const compact = intlNumberFormat(options);
  return (quantity, context) => {
    if (typeof quantity !== "number" || !quantity || !Number.isFinite(quantity)) return quantity;
    const [, exponent = "0"] = String(compact.shown(quantity, context)).split("c");
    const mantissa = quantity / 10 ** Number(exponent);
    const decimals = Math.max(2 - Math.floor(Math.log10(Math.abs(mantissa))), 0);
    // Beyond these, a power of ten is no longer exact or finite.
    if (decimals > 20 || Math.abs(mantissa) >= 1e20) return quantity;
    return `${roundAsDart(mantissa, decimals)}e${exponent}`;
  };
}
