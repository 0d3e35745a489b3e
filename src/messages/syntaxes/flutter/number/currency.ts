import { perLocale } from "../../../formats/per-locale.js";
import type { Format, FormatContext } from "../../../tree/tree.js";
import { toQuantity } from "../../../tree/values.js";
import { numberFormatter } from "./decimal-format.js";
import { roundAsDart } from "./rounding.js";

export interface Currency {
  symbol: string;
  decimals: number;
}

/** The currency of a format, in a locale. */
export type CurrencySource = (locale: string) => Currency;

/**
 * Dart puts any symbol into the locale's single currency pattern, with no added space. To match
 * that, `Intl` formats a currency that has a symbol and no special pattern in any locale, and that
 * symbol is then replaced.
 */
export const STAND_IN_CURRENCY: Intl.NumberFormatOptions = {
  style: "currency",
  currency: "NGN",
  currencyDisplay: "narrowSymbol",
};

/** If `decimals` is `null`, the currency's usual number of decimals is used. */
export function flutterNamedCurrency(
  name: string,
  symbol: string,
  decimals: number | null,
): CurrencySource {
  let currency: Currency | undefined;
  return () => (currency ??= { symbol, decimals: decimals ?? usualDecimals(name) });
}

export function flutterCurrencyFormat(currencyIn: CurrencySource): Format {
  return formatByCurrency(currencyIn, ({ symbol, decimals }) => {
    const formatterFor = numberFormatter({
      ...STAND_IN_CURRENCY,
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
    return {
      write(value, context, name) {
        const rounded = roundAsDart(toQuantity(value, name), decimals);
        return joinAmount(formatterFor(context).formatToParts(rounded as number), symbol, context);
      },
    };
  });
}

/** A format that is made anew when the reader's locale has another currency. */
export function formatByCurrency(
  currencyIn: CurrencySource,
  create: (currency: Currency) => Format,
): Format {
  const formats = new WeakMap<Currency, Format>();
  return {
    write(value, context, name) {
      const currency = currencyIn(context.locale);
      const format = formats.get(currency) ?? create(currency);
      formats.set(currency, format);
      return format.write(value, context, name);
    },
  };
}

const plainPartsFor = /* @__PURE__ */ perLocale("flutter separators", (locale) =>
  new Intl.NumberFormat(locale).formatToParts(1e6 + 0.5),
);

/** Dart uses the ordinary separators for money, even in Austrian German, which has special ones. */
export function joinAmount(
  parts: Intl.NumberFormatPart[],
  symbol: string,
  context: FormatContext,
): string {
  const write = ({ type, value }: Intl.NumberFormatPart): string => {
    if (type === "currency") return symbol;
    if (type !== "group" && type !== "decimal") return value;
    return plainPartsFor(context).find((part) => part.type === type)?.value ?? value;
  };
  return parts.map(write).join("");
}

function usualDecimals(name: string): number {
  if (!/^[a-z]{3}$/i.test(name)) return 2;
  const formatter = new Intl.NumberFormat("en", { style: "currency", currency: name });
  return formatter.resolvedOptions().maximumFractionDigits ?? 2;
}
