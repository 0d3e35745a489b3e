import { invalidArgument, IStringError, reasonOf } from "../../../base/error.js";
import { intlDateFormat } from "../../formats/intl-date.js";
import { intlNumberFormat } from "../../formats/intl-number.js";
import { type Formats, namedFormat, unknownStyle } from "../../formats/named-formats.js";
import { perLocale } from "../../formats/per-locale.js";
import type { Format, Value } from "../../tree/tree.js";
import { lookUp, stringOf, toNumeric, toQuantity } from "../../tree/values.js";
import { valueAt } from "./value-at.js";

type Options = Record<string, unknown>;

/** One of a placeholder's formats. */
interface FormatStep {
  type: Value["type"];
  /** Takes the options that a call adds through `formatParams`. */
  formatWith(extra: Options | undefined): Format;
}

/** What a formatted placeholder reads of a call. */
type Argument = [value: unknown, extra: Options | undefined];

interface BuiltIn {
  type: Value["type"];
  /** The option that a lone word in the brackets sets, as in `currency(USD)`. */
  shorthand?: string;
  make(options: Options): Format;
}

const BUILT_IN = new Map<string, BuiltIn>([
  ["number", { type: "number", make: intlNumberFormat }],
  [
    "currency",
    {
      type: "number",
      shorthand: "currency",
      make: (options) => intlNumberFormat({ ...options, style: "currency" }),
    },
  ],
  ["datetime", { type: "date", make: intlDateFormat }],
  ["relativetime", { type: "number", shorthand: "range", make: relativeTimeFormat }],
  ["list", { type: "any", make: listFormat }],
]);

/** A format's name, and the options in its brackets. */
const STYLE = /([^\s,()]+)\s*(?:\(([^()]*)\))?/g;

/** Gives a placeholder its formats, as in `number(minimumFractionDigits: 2), bold`. Each feeds the next. */
export function formattedValue(part: Value, styles: string, formats: Formats | undefined): Value {
  const steps = Array.from(styles.matchAll(STYLE), ([, name, options = ""]) =>
    stepOf(name, options, formats),
  );
  const format: Format = {
    write(given, context, name) {
      const [value, extra] = given as Argument;
      const result = steps.reduce(
        (input, { formatWith }) => formatWith(extra).write(input, context, name),
        value,
      );
      return stringOf(result, name);
    },
  };
  const read = (values: object): Argument | undefined => {
    const value = valueAt(values, part.name);
    if (value === undefined) return undefined;
    return [value, lookUp(lookUp(values, "formatParams") ?? {}, part.name) as Options | undefined];
  };
  return { ...part, type: steps[0]?.type ?? "any", format, read };
}

function stepOf(name: string, written: string, formats: Formats | undefined): FormatStep {
  const own = ownFormat(name, formats);
  return own ? { type: "any", formatWith: () => own } : builtInStep(name, written);
}

/** A style of the application's: in one of the groups of `formats`, or directly in it. */
function ownFormat(name: string, formats: Formats | undefined): Format | undefined {
  const group = ["number", "date", "time"].find((each) => lookUp(formats?.[each] ?? {}, name));
  if (group) {
    return namedFormat(
      formats,
      group,
      name,
      group === "number" ? intlNumberFormat : intlDateFormat,
    );
  }
  // `formats.number` is a group of styles, and not one that replaces the built-in `number`.
  return name === "number" ? undefined : namedFormat(formats, "", name, formatOfEither);
}

function builtInStep(name: string, written: string): FormatStep {
  const builtIn = BUILT_IN.get(name.toLowerCase());
  if (!builtIn) throw unknownStyle(name, "a built-in format");
  const options = optionsOf(written, builtIn.shorthand);
  // Made here so that bad options fail the parse, unless the currency is yet to come with the call.
  let usual =
    name.toLowerCase() === "currency" && !options.currency ? undefined : builtIn.make(options);
  return {
    type: builtIn.type,
    formatWith(extra) {
      try {
        if (extra) return builtIn.make({ ...options, ...extra });
        usual ??= builtIn.make(options);
        return usual;
      } catch (cause) {
        throw new IStringError("INVALID_ARGUMENT", `bad options of ${name}: ${reasonOf(cause)}`, {
          cause,
        });
      }
    },
  };
}

/** A message does not say whether a style of the application's is for numbers or for dates. */
function formatOfEither(options: object): Format {
  return {
    write(value, context, name) {
      const fromOptions = value instanceof Date ? intlDateFormat : intlNumberFormat;
      return fromOptions(options).write(value, context, name);
    },
  };
}

/** Reads `name: value; name: value`, or a lone value for `shorthand`. */
function optionsOf(written: string, shorthand: string | undefined): Options {
  if (!written.trim()) return {};
  if (shorthand && !written.includes(":")) return { [shorthand]: written.trim() };
  const entries = written.split(";").filter((entry) => entry.trim());
  return Object.fromEntries(
    entries.map((entry) => {
      const [name, ...rest] = entry.split(":");
      const value = rest.join(":").trim().replace(/^'|'$/g, "");
      const isBoolean = value === "true" || value === "false";
      return [name.trim(), isBoolean ? value === "true" : (toNumeric(value) ?? value)];
    }),
  );
}

function relativeTimeFormat({ range = "day", ...options }: Options): Format {
  const unit = range as Intl.RelativeTimeFormatUnit;
  const formatterFor = perLocale(
    `relative ${JSON.stringify(options)}`,
    (locale) => new Intl.RelativeTimeFormat(locale, options),
  );
  // Throws at once if the options or the unit are bad.
  formatterFor().format(1, unit);
  return {
    write(value, context, name) {
      const amount = Number(toQuantity(value, name));
      if (!Number.isFinite(amount)) {
        throw invalidArgument(`the value of {${name}}`, "finite", value);
      }
      return formatterFor(context).format(amount, unit);
    },
  };
}

function listFormat(options: Options): Format {
  const formatterFor = perLocale(
    `list ${JSON.stringify(options)}`,
    (locale) => new Intl.ListFormat(locale, options),
  );
  // Throws at once if the options are bad.
  formatterFor();
  return {
    write(value, context, name) {
      if (!Array.isArray(value)) throw invalidArgument(`the value of {${name}}`, "an array", value);
      return formatterFor(context).format(value.map((item) => stringOf(item, name)));
    },
  };
}
