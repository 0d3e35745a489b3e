// What a parsed i18next message calls at run time: readers of values, formats and references.
// Nothing in this folder imports the parser, so compiled catalogs use it too. This file chains a
// placeholder's formats.
import { isRecord } from "../../../../base/arguments.js";
import { invalidArgument, IStringError, show } from "../../../../base/error.js";
import type { Format, FormatContext } from "../../../tree/tree.js";
import { lookUp, stringOf } from "../../../tree/values.js";
import { type Read, valueAt } from "./values.js";

export type Options = Record<string, unknown>;

/** What a format may know besides its value. */
export interface FormatCall {
  /** The name of the value, or the key of the reference. */
  name: string;
  /** The call's values. i18next also uses them as format options. */
  values: object;
  /** The call's `formatParams` for this name. */
  params: Options | undefined;
  /** Its locale is the one that the call chose. */
  context: FormatContext;
}

/** One of a placeholder's formats. Only the last format's result is converted to text. */
export type FormatStep = (value: unknown, call: FormatCall) => unknown;

/** What a chain of formats is given to write. */
export type Formattable = [value: unknown, values: object];

export function i18nextFormattable(path: string): Read {
  return (values): Formattable | undefined => {
    const value = valueAt(values, path);
    return value === undefined ? undefined : [value, values];
  };
}

/** Formats such as `number(minimumFractionDigits: 2), bold`, of which each feeds the next. */
export function i18nextFormats(...steps: FormatStep[]): Format {
  return {
    write(given, usual, name) {
      const [value, values] = given as Formattable;
      if (value === null) return "";
      const params = formatParamsOf(values, name);
      const locale = chosenLocale(values, params);
      const call = { name, values, params, context: locale ? { ...usual, locale } : usual };
      const result = steps.reduce<unknown>((input, step) => step(input, call), value);
      if (result === undefined) throw invalidArgument(`the formatted {${name}}`, "text", result);
      return stringOf(result ?? "", name);
    },
  };
}

function formatParamsOf(values: object, name: string): Options | undefined {
  const byName = lookUp(values, "formatParams");
  const params = byName ? (lookUp(byName, name) ?? undefined) : undefined;
  if (params === undefined || isRecord(params)) return params;
  throw invalidArgument(`formatParams.${name}`, "an object", params);
}

function chosenLocale(values: object, params: Options | undefined): string | undefined {
  const named = params && [params.locale, params.lng].find(Boolean);
  // A value named `locale` that is not a valid tag is an ordinary variable.
  const locale = toIntlLocale(named ?? lookUp(values, "locale"));
  if (locale || !named) return locale;
  throw new IStringError("INVALID_LOCALE", `${show(named)} in formatParams is not a locale tag`);
}

function toIntlLocale(locale: unknown): string | undefined {
  if (!locale) return undefined;
  try {
    return Intl.getCanonicalLocales(stringOf(locale, "locale").replaceAll("_", "-"))[0];
  } catch {
    return undefined;
  }
}
