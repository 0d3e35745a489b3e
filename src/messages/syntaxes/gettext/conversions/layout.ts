// How printf and Python's `format` write a value. A conversion gives the characters, and a layout
// says how they fill a field. Nothing here parses, so compiled catalogs use these files too.
import { invalidArgument } from "../../../../base/error.js";
import type { Format, FormatContext } from "../../../tree/tree.js";
import { toQuantity } from "../../../tree/values.js";

/** The largest width or precision. It keeps a short message from giving a huge result. */
export const WIDEST_FIELD = 1000;

export type Language = "c" | "python" | "javascript";

export interface Layout {
  width?: number;
  precision?: number;
  fill?: string;
  /** As in Python: left, right, centre, or with the fill between the sign and the digits. */
  align?: "<" | ">" | "^" | "=";
  /** What stands before a number that is not negative. */
  sign?: string;
  /** The flag `#`. */
  isAlternate?: boolean;
  /** Python's `,` or `_` between groups of digits. */
  separator?: string;
}

export type Conversion = (
  value: unknown,
  layout: Layout,
  context: FormatContext,
  name: string,
) => string;

/** A value with the width and the precision that other arguments give it. */
export type SizedValue = [value: unknown, width: unknown, precision: unknown];

export function printfFormat(convert: Conversion, layout: Layout): Format {
  return { write: (value, context, name) => convert(value, layout, context, name) };
}

/** Writes a `SizedValue`, for `%*.*f` and `{:{}.{}f}`. */
export function printfSizedFormat(
  convert: Conversion,
  layout: Layout,
  rules: Language | "braces",
): Format {
  const least = rules === "braces" ? 0 : -WIDEST_FIELD;
  const toSize = (size: unknown, name: string): number => {
    const number = Number(toQuantity(size, name));
    if (Number.isInteger(number) && number >= least && number <= WIDEST_FIELD) return number;
    const expected = `a whole number from ${least} to ${WIDEST_FIELD}`;
    throw invalidArgument(`the width or precision of {${name}}`, expected, size);
  };
  return {
    write(sized, context, name) {
      const [value, givenWidth, givenPrecision] = sized as SizedValue;
      const width = toSize(givenWidth ?? layout.width ?? 0, name);
      let { precision } = layout;
      if (givenPrecision !== undefined) precision = toSize(givenPrecision, name);
      if (precision !== undefined && precision < 0) precision = rules === "c" ? undefined : 0;
      const leftAligned: Layout = width < 0 ? { width: -width, align: "<", fill: " " } : { width };
      return convert(value, { ...layout, precision, ...leftAligned }, context, name);
    },
  };
}

/** Fills a field. `prefix` is a number's sign and base. Widths count code points. */
export function pad(
  prefix: string,
  body: string,
  layout: Layout,
  usualAlign: Layout["align"],
): string {
  const { width, fill = " ", align = usualAlign } = layout;
  const gap = width ? width - prefix.length - [...body].length : 0;
  if (gap <= 0) return prefix + body;
  if (align === "=") return prefix + fill.repeat(gap) + body;
  const before = align === "<" ? 0 : align === "^" ? Math.floor(gap / 2) : gap;
  return fill.repeat(before) + prefix + body + fill.repeat(gap - before);
}

/** Fills a field with a number. `rest` is what follows its whole digits, such as `.5e+03`. */
export function padNumber(
  prefix: string,
  whole: string,
  rest: string,
  layout: Layout,
  groupSize = 3,
): string {
  const { width = 0, fill, separator } = layout;
  const align = layout.align ?? (fill === "0" ? "=" : ">");
  if (!separator || !whole) return pad(prefix, whole + rest, layout, align);
  // Leading zeros are grouped too, and a number never begins with a separator.
  const room = fill === "0" && align === "=" ? width - prefix.length - rest.length : 0;
  const digits = whole.padStart(room - Math.floor((room - 1) / (groupSize + 1)), "0");
  let grouped = digits.slice(0, digits.length % groupSize || groupSize);
  for (let at = grouped.length; at < digits.length; at += groupSize) {
    grouped += separator + digits.slice(at, at + groupSize);
  }
  return pad(prefix, grouped + rest, layout, align);
}

/** C fills with spaces in some cases, whatever the flag `0` says. */
export function withSpaces(layout: Layout): Layout {
  return layout.fill === "0" ? { ...layout, fill: " " } : layout;
}
