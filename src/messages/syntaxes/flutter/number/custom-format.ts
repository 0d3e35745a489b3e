import type { Format } from "../../../tree/tree.js";
import { toQuantity } from "../../../tree/values.js";
import { patternFormat } from "../../icu/number/pattern-format.js";
import { type CurrencySource, formatByCurrency } from "./currency.js";
import type { Affix, CustomPattern } from "./custom-pattern.js";
import { roundAsDart } from "./rounding.js";

/** Formats an amount with a `customPattern`, by converting that to an ICU pattern. */
export function flutterCustomCurrencyFormat(
  currencyIn: CurrencySource,
  { positive, negative, leastWholeDigits, groups, keepsSeparator, power }: CustomPattern,
): Format {
  return formatByCurrency(currencyIn, ({ symbol, decimals }) => {
    const format = patternFormat({
      options: {
        minimumIntegerDigits: leastWholeDigits || 1,
        minimumFractionDigits: decimals,
        maximumFractionDigits: decimals,
      },
      scale: `${10 ** power}`,
      positive: [icuAffix(positive[0], symbol), icuAffix(positive[1], symbol)],
      negative: [icuAffix(negative[0], symbol), icuAffix(negative[1], symbol)],
      groups,
      dropsLeadingZero: !leastWholeDigits && decimals > 0,
      keepsSeparator,
      exponent: undefined,
    });
    return {
      write: (value, context, name) =>
        format.write(roundAsDart(toQuantity(value, name), decimals + power), context, name),
    };
  });
}

function icuAffix(affix: Affix, symbol: string): string {
  const quoted = (text: string): string =>
    text.replace(/[%+'-]+/g, (run) => {
      const doubled = run.replaceAll("'", "''");
      return /[^']/.test(run) ? `'${doubled}'` : doubled;
    });
  let result = "";
  let literal = "";
  for (const piece of affix) {
    if (typeof piece === "string") literal += piece;
    else if (piece.sign === "¤") literal += symbol;
    else {
      result += quoted(literal) + piece.sign;
      literal = "";
    }
  }
  return result + quoted(literal);
}
