import { invalidArgument } from "../../../../base/error.js";
import type { FormatFunction } from "../../../formats/named-formats.js";
import { lookUp } from "../../../tree/values.js";
import type { FormatStep, Options } from "./format-chain.js";
import { entriesOf } from "./values.js";

/** One of the application's functions. `group` is empty if it is directly in `formats`. */
export function i18nextFunction(group: string, name: string, written: Options): FormatStep {
  return (value, { values, params, context: { formats = {}, locale } }) => {
    const write = lookUp((group ? lookUp(formats, group) : formats) ?? {}, name);
    if (typeof write !== "function") throw invalidArgument(`formats.${name}`, "a function", write);
    const options = { ...written, ...Object.fromEntries(entriesOf(values)), ...params };
    return (write as FormatFunction)(value, locale, options);
  };
}

/** For options of `Intl` directly in `formats`, which do not say whether they are for dates. */
export function i18nextDateOrNumber(date: FormatStep, number: FormatStep): FormatStep {
  return (value, call) => (value instanceof Date ? date : number)(value, call);
}
