import {
  getNumberFormatOptions,
  getNumberFormatter,
  parseNumberPattern,
  parseNumberSkeleton,
} from "@messageformat/number-skeleton";
import { invalidArgument } from "../base/error.js";
import type { Quantity } from "../locale/plural/category.js";
import { toNumeric } from "../message/selector.js";
import { forIntl } from "../locale/tag.js";
import { type Context, type Formatter, perContext } from "./context.js";

const NAMED_STYLES = new Map([
  ["integer", "::precision-integer"],
  ["percent", "::percent scale/100"],
]);

/** The most decimals that `Intl.NumberFormat` shows on every host. */
const MOST_DECIMALS = 20;

export function toQuantity(value: unknown, name: string): Quantity {
  if (typeof value === "number" || typeof value === "bigint") return value;
  if (typeof value === "string" && toNumeric(value) !== undefined) return value;
  throw invalidArgument(`the value of {${name}}`, "a number", value);
}

/** The formatter of `{n, number, style}`. Throws if the style is malformed or unsupported. */
export function numberStyle(style: string): (context: Context) => Formatter {
  if (style === "") return plainNumbers();
  if (style === "currency" || style.includes("¤")) {
    throw new Error("name the currency, as in ::currency/EUR");
  }
  const fail = (error: Error): never => {
    throw error;
  };
  const source = NAMED_STYLES.get(style) ?? style;
  if (!source.startsWith("::") && !/[#\d@]/.test(source)) throw new Error("no such style");
  const skeleton = source.startsWith("::")
    ? parseNumberSkeleton(source.slice(2), fail)
    : parseNumberPattern(source, undefined, fail);

  return perContext(`number ${style}`, ({ tag }) => {
    let needsArithmetic = false;
    const options = getNumberFormatOptions(skeleton, () => (needsArithmetic = true));
    // The package's own formatter covers what Intl lacks, but only at the precision of a float.
    if (needsArithmetic) {
      const format = getNumberFormatter(forIntl(tag), skeleton, undefined, fail);
      return (value, name) => format(Number(toQuantity(value, name)));
    }
    const format = new Intl.NumberFormat(forIntl(tag), options);
    return (value, name) => format.format(toQuantity(value, name) as number);
  });
}

/** The formatter of `#` and `{n, number}`. A string keeps its decimals, which decide its plural. */
export function plainNumbers(): (context: Context) => Formatter {
  return perContext("number", ({ tag }) => {
    if (!globalThis.Intl?.NumberFormat) return (value, name) => String(toQuantity(value, name));
    const byDecimals = [new Intl.NumberFormat(forIntl(tag))];
    const hasAsciiDigits = byDecimals[0].format(987) === "987";
    return (value, name) => {
      const quantity = toQuantity(value, name);
      // Most counts are small, and no locale groups or signs those.
      if (
        hasAsciiDigits &&
        Number.isInteger(quantity) &&
        (quantity as number) > 0 &&
        (quantity as number) < 1000
      ) {
        return `${quantity}`;
      }
      const decimals = Math.min(decimalsOf(quantity), MOST_DECIMALS);
      byDecimals[decimals] ??= new Intl.NumberFormat(forIntl(tag), {
        minimumFractionDigits: decimals,
      });
      return byDecimals[decimals].format(quantity as number);
    };
  });
}

/** The quantity that a plural's `#` shows, which is the one that must decide its class. */
export function shownQuantity(quantity: Quantity, offset: number): Quantity {
  if (typeof quantity === "bigint") return quantity - BigInt(offset);
  if (typeof quantity === "number") {
    const shifted = quantity - offset;
    return Number.isInteger(shifted) ? shifted : Number(shifted.toFixed(3));
  }
  if (!offset) return quantity;
  const decimals = Math.min(decimalsOf(quantity), MOST_DECIMALS);
  return decimals
    ? (Number(quantity) - offset).toFixed(decimals)
    : BigInt(quantity) - BigInt(offset);
}

function decimalsOf(quantity: Quantity): number {
  return typeof quantity === "string" ? (quantity.split(".")[1]?.length ?? 0) : 0;
}
