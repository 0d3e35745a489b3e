import { BoundedCache } from "../../base/bounded-cache.js";
import type { Quantity } from "../../locale/plural/category.js";
import { forIntl } from "../../locale/tag.js";

/** The most decimals that `Intl.NumberFormat` shows on every host. */
export const MOST_DECIMALS = 20;

type Writer = (quantity: Quantity) => string;

/**
 * Common languages whose digits are ASCII in every region. Their small counts are written without
 * `Intl`, whose first use takes as long as formatting a whole catalog. Other languages use `Intl`.
 */
const WITH_ASCII_DIGITS =
  "cs da de el en es fi fr he hu id it ja ko nb nl pl pt ro ru sv th tr uk vi zh";

/** The cache is small, because each formatter holds tens of kilobytes outside the heap. */
const writers = /* @__PURE__ */ new BoundedCache<Writer>(256);

let bareDigits: Intl.NumberFormat | undefined;

/**
 * Writes a number as a locale does by default: grouped, and to three decimals. A string keeps the
 * decimals that it has. Without `Intl` it gives plain digits.
 */
export function writeNumber(quantity: Quantity, locale: string): string {
  const writer =
    writers.get(locale) ??
    writers.set(locale, numberWriter(forIntl(locale), isKnownForAsciiDigits(locale)));
  return writer(quantity);
}

/** The digits that `writeNumber` shows. */
export function shownNumber(quantity: Quantity): Quantity {
  const isAsWritten = typeof quantity !== "number" || Number.isSafeInteger(quantity);
  if (isAsWritten || !Number.isFinite(quantity) || !globalThis.Intl) return quantity;
  bareDigits ??= new Intl.NumberFormat("en", { useGrouping: false });
  return bareDigits.format(quantity);
}

/**
 * `writeNumber` for one `Intl` tag. Small counts skip `Intl` once the locale's digits are known to
 * be ASCII, from `hasAsciiDigits` or from an earlier result.
 */
export function numberWriter(locale: string, hasAsciiDigits: boolean): Writer {
  const byDecimals: Intl.NumberFormat[] = [];
  let isPlain = hasAsciiDigits;
  return (quantity) => {
    if ((isPlain && isSmallCount(quantity)) || !globalThis.Intl) return `${quantity}`;
    const written = typeof quantity === "string" ? quantity.split(".")[1] : undefined;
    const decimals = Math.min(written?.length ?? 0, MOST_DECIMALS);
    byDecimals[decimals] ??= new Intl.NumberFormat(locale, { minimumFractionDigits: decimals });
    const text = byDecimals[decimals].format(quantity as number);
    isPlain ||= /\d/.test(text);
    return text;
  };
}

export function isKnownForAsciiDigits(locale: string): boolean {
  // An extension, such as `-u-nu-thai`, may choose other digits.
  const hasExtension = /-\w-/.test(locale);
  return !hasExtension && WITH_ASCII_DIGITS.split(" ").includes(locale.split("-")[0]);
}

/**
 * Whole numbers from 1 to 999, to which no locale adds a separator or a sign. Zero is excluded, as
 * it may be -0.
 */
function isSmallCount(quantity: Quantity): boolean {
  return typeof quantity === "number" && quantity > 0 && quantity < 1000 && quantity % 1 === 0;
}
