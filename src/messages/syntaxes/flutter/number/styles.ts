// The number formats of Flutter's placeholders, as Dart's `NumberFormat` writes them. This file
// maps each format's name to a factory in this folder. The factories use `Intl`, corrected where
// Dart rounds, groups or names a currency differently.
import { oneOf } from "../../../../base/arguments.js";
import { invalidArgument, show } from "../../../../base/error.js";
import { MOST_DECIMALS } from "../../../formats/plain-number.js";
import { made } from "../../../tree/recipe.js";
import type { Format } from "../../../tree/tree.js";
import type { Declaration } from "../declarations.js";
import { flutterCompactCurrencyFormat, flutterCompactFormat } from "./compact-format.js";
import { type CurrencySource, flutterCurrencyFormat, flutterNamedCurrency } from "./currency.js";
import { flutterCustomCurrencyFormat } from "./custom-format.js";
import { parseCustomPattern } from "./custom-pattern.js";
import { flutterDecimalFormat, flutterScientificFormat } from "./decimal-format.js";
import { flutterLocalCurrency } from "./local-currency.js";
import { simpleSymbolOf } from "./simple-symbols.js";

interface Parameters {
  decimalDigits?: number;
  name?: string;
  symbol?: string;
  customPattern?: string;
}

/** The format of a number, by the name of a constructor of Dart's `NumberFormat`. */
export function declaredNumberFormat(declaration: Declaration): Format | undefined {
  const { format, optionalParameters } = declaration;
  const parameters = (...names: (keyof Parameters)[]): Parameters =>
    toParameters(optionalParameters, names);

  switch (format) {
    case undefined:
      return undefined;
    // gen-l10n passes no parameters to these three.
    case "decimalPattern":
      return made(flutterDecimalFormat, "decimal", 0, 3);
    case "percentPattern":
      return made(flutterDecimalFormat, "percent", 0, 0);
    case "scientificPattern":
      return made(flutterScientificFormat);
    case "decimalPatternDigits": {
      const { decimalDigits } = parameters("decimalDigits");
      return made(flutterDecimalFormat, "decimal", decimalDigits ?? 0, decimalDigits ?? 3);
    }
    case "decimalPercentPattern": {
      const { decimalDigits = 0 } = parameters("decimalDigits");
      return made(flutterDecimalFormat, "percent", decimalDigits, decimalDigits);
    }
    case "compact":
    case "compactLong":
      parameters();
      return made(flutterCompactFormat, format === "compact" ? "short" : "long");
    case "currency": {
      const { customPattern, ...rest } = parameters(
        "name",
        "symbol",
        "decimalDigits",
        "customPattern",
      );
      const currency = currencyOf(rest, false);
      return customPattern === undefined
        ? made(flutterCurrencyFormat, currency)
        : made(flutterCustomCurrencyFormat, currency, parseCustomPattern(customPattern));
    }
    case "simpleCurrency":
      return made(flutterCurrencyFormat, currencyOf(parameters("name", "decimalDigits"), true));
    case "compactCurrency": {
      const currency = currencyOf(parameters("name", "symbol", "decimalDigits"), false);
      return made(flutterCompactCurrencyFormat, currency);
    }
    case "compactSimpleCurrency": {
      const currency = currencyOf(parameters("name", "decimalDigits"), true);
      return made(flutterCompactCurrencyFormat, currency);
    }
    default:
      throw new Error(`${show(format)} is not a named format of Dart's NumberFormat`);
  }
}

/**
 * The currency tables are needed at run time only if the parameters do not determine the currency.
 */
function currencyOf(parameters: Parameters, isSimple: boolean): CurrencySource {
  const { name, symbol = null, decimalDigits = null } = parameters;
  if (name !== undefined) {
    const shown = symbol ?? (isSimple ? simpleSymbolOf(name) : name);
    return made(flutterNamedCurrency, name, shown, decimalDigits);
  }
  return symbol !== null && decimalDigits !== null
    ? made(flutterNamedCurrency, "", symbol, decimalDigits)
    : made(flutterLocalCurrency, isSimple, symbol, decimalDigits);
}

/** Rejects the parameters that would not compile in the Dart code that gen-l10n generates. */
function toParameters(given: Readonly<Record<string, unknown>>, names: string[]): Parameters {
  for (const [name, value] of Object.entries(given)) {
    if (!names.length) throw invalidArgument("optionalParameters", "empty", name);
    oneOf("a name in optionalParameters", name, names);
    if (name !== "decimalDigits") {
      if (typeof value !== "string") throw invalidArgument(name, "a string", value);
    } else if (!Number.isInteger(value) || Number(value) < 0 || Number(value) > MOST_DECIMALS) {
      throw invalidArgument(name, `an integer from 0 to ${MOST_DECIMALS}`, value);
    }
  }
  return given;
}
