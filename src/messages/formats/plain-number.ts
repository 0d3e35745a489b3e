import { BoundedCache } from "../../base/bounded-cache.js";
import type { Quantity } from "../../locale/plural/category.js";
import { forIntl } from "../../locale/tag.js";

/** The most decimals that `Intl.NumberFormat` shows on every host. */
export const MOST_DECIMALS = 20;

type Writer = (quantity: Quantity) => string;

/**
 * Common languages whose digits are ASCII in every region. Their small counts need no `Intl`, whose
 * first use takes as long as formatting a whole catalog. Any other language asks it.
 */
const WITH_ASCII_DIGITS =
  "cs da de el en es fi fr he hu id it ja ko nb nl pl pt ro ru sv th tr uk vi zh";

/** Few, because each holds tens of kilobytes outside the heap. */
const writers = /* @__PURE__ */ new BoundedCache<Writer>(256);

let bareDigits: Intl.NumberFormat | undefined;

/**
 * Writes a number as a locale does by default: grouped, and to three decimals. A string keeps the
 * decimals that it has. Without `Intl` it gives plain digits.
 */
export function writeNumber(quantity: Quantity, locale: string): string {
  if (!globalThis.Intl) return String(quantity);
  return (writers.get(locale) ?? writers.set(locale, writerFor(locale)))(quantity);
}

/** The digits that `writeNumber` shows. */
export function shownNumber(quantity: Quantity): Quantity {
  const isFraction = typeof quantity === "number" && Math.abs(quantity % 1) > 0;
  if (!isFraction || !globalThis.Intl) return quantity;
  bareDigits ??= new Intl.NumberFormat("en", { useGrouping: false });
  return bareDigits.format(quantity);
}

function writerFor(locale: string): Writer {
  const byDecimals: Intl.NumberFormat[] = [];
  const withDecimals = (decimals: number): Intl.NumberFormat =>
    (byDecimals[decimals] ??= new Intl.NumberFormat(forIntl(locale), {
      minimumFractionDigits: decimals,
    }));
  const hasAsciiDigits = isKnownForAsciiDigits(locale) || withDecimals(0).format(987) === "987";
  return (quantity) => {
    if (hasAsciiDigits && isSmallCount(quantity)) return `${quantity}`;
    const written = typeof quantity === "string" ? quantity.split(".")[1] : undefined;
    return withDecimals(Math.min(written?.length ?? 0, MOST_DECIMALS)).format(quantity as number);
  };
}

function isKnownForAsciiDigits(locale: string): boolean {
  // An extension, such as `-u-nu-thai`, may choose other digits.
  const hasExtension = /-\w-/.test(locale);
  return !hasExtension && WITH_ASCII_DIGITS.split(" ").includes(locale.split("-")[0]);
}

/** Most counts are these, and no locale groups or signs them. Zero may be negative, so it is not one. */
function isSmallCount(quantity: Quantity): boolean {
  return typeof quantity === "number" && quantity > 0 && quantity < 1000 && quantity % 1 === 0;
}
