import { BoundedCache } from "../base/bounded-cache.js";
import type { Quantity } from "../locale/plural/category.js";
import { forIntl, type Tag } from "../locale/tag.js";

/** The most decimals that `Intl.NumberFormat` shows on every host. */
export const MOST_DECIMALS = 20;

type Writer = (quantity: Quantity) => string;

/** Few, because each holds tens of kilobytes outside the heap. */
const writers = /* @__PURE__ */ new BoundedCache<Writer>(256);

let bareDigits: Intl.NumberFormat | undefined;

/**
 * Writes a number as a locale does by default: grouped, and to three decimals. A string keeps the
 * decimals that it has. Without `Intl` it gives plain digits.
 */
export function writeNumber(quantity: Quantity, tag: Tag): string {
  if (!globalThis.Intl) return String(quantity);
  return (writers.get(tag.spec) ?? writers.set(tag.spec, writerFor(tag)))(quantity);
}

/** The digits that `writeNumber` shows. */
export function shownNumber(quantity: Quantity): Quantity {
  const isRounded = typeof quantity === "number" && quantity % 1 && globalThis.Intl;
  if (!isRounded) return quantity;
  bareDigits ??= new Intl.NumberFormat("en", { useGrouping: false });
  return bareDigits.format(quantity);
}

function writerFor(tag: Tag): Writer {
  const byDecimals = [new Intl.NumberFormat(forIntl(tag))];
  const hasAsciiDigits = byDecimals[0].format(987) === "987";
  return (quantity) => {
    if (hasAsciiDigits && isSmallCount(quantity)) return `${quantity}`;
    const written = typeof quantity === "string" ? quantity.split(".")[1] : undefined;
    const decimals = Math.min(written?.length ?? 0, MOST_DECIMALS);
    byDecimals[decimals] ??= new Intl.NumberFormat(forIntl(tag), {
      minimumFractionDigits: decimals,
    });
    return byDecimals[decimals].format(quantity as number);
  };
}

/** Most counts are these, and no locale groups or signs them. Zero may be negative, so it is not one. */
function isSmallCount(quantity: Quantity): boolean {
  return typeof quantity === "number" && quantity > 0 && quantity < 1000 && quantity % 1 === 0;
}
