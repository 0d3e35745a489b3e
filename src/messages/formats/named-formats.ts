// Number and date styles that several syntaxes share. Each style becomes a `Format` of the message
// tree: from `Intl` options (intl-number.ts, intl-date.ts), or from an application's function. This
// file looks up the styles in the option `formats`.
import { isRecord } from "../../base/arguments.js";
import { invalidArgument, IStringError, show } from "../../base/error.js";
import { made } from "../tree/recipe.js";
import type { Format } from "../tree/tree.js";
import { lookUp, stringOf } from "../tree/values.js";

/**
 * A custom style: formats a value as text.
 *
 * @param value - The value that the call gave for the placeholder, unconverted.
 * @param locale - The tag of the reader's locale.
 * @param options - Only in i18next's syntax: the options in the format's parentheses, merged with
 *   the call's values and its `formatParams`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the application knows its values' type
export type FormatFunction = (value: any, locale: string, options?: any) => string;

/**
 * An application's named styles, each given as `Intl` options or as a function. A style at the top
 * level of this object applies to numbers, dates and times alike.
 *
 * @example
 * { number: { bytes: { style: "unit", unit: "byte" } }, date: { day: { weekday: "long" } } }
 */
export interface Formats {
  /** The styles of `{n, number, name}`. */
  number?: Readonly<Record<string, Intl.NumberFormatOptions | FormatFunction>>;
  /** The styles of `{d, date, name}`. */
  date?: Readonly<Record<string, Intl.DateTimeFormatOptions | FormatFunction>>;
  /** The styles of `{d, time, name}`. */
  time?: Readonly<Record<string, Intl.DateTimeFormatOptions | FormatFunction>>;
  [name: string]: FormatFunction | object | undefined;
}

export function toFormats(formats: Formats | undefined): Formats | undefined {
  if (formats === undefined || isRecord(formats)) return formats;
  throw invalidArgument("formats", "an object of styles by name", formats);
}

/**
 * The application's style with this name, if there is one. `fromOptions` makes a format from `Intl`
 * options.
 */
export function namedFormat(
  formats: Formats | undefined,
  type: string,
  name: string,
  fromOptions: (options: object) => Format,
): Format | undefined {
  const style = styleOf(formats, type, name);
  if (style === undefined) return undefined;
  if (isRecord(style)) return made(fromOptions, style);
  if (typeof style !== "function") {
    throw invalidArgument(`the format ${name}`, "options of Intl or a function", style);
  }
  return made(functionFormat, type, name);
}

/** A style that is one of the application's functions. */
export function functionFormat(type: string, name: string): Format {
  return {
    write(value, { formats, locale }, argument) {
      const style = styleOf(formats as Formats | undefined, type, name);
      if (typeof style === "function") {
        return stringOf((style as FormatFunction)(value, locale), argument);
      }
      throw invalidArgument(`formats.${name}`, "a function in the options of createI18n", style);
    },
  };
}

function styleOf(formats: Formats | undefined, type: string, name: string): unknown {
  return formats && (lookUp(formats[type] ?? {}, name) ?? lookUp(formats, name));
}

/** `others` lists the built-in alternatives, for the error message. */
export function unknownStyle(style: string, others: string): IStringError {
  const message = `${show(style)} is neither ${others} nor a name in the formats option`;
  return new IStringError("SYNTAX_ERROR", message, { style });
}
