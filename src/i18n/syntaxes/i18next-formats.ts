import { invalidArgument, IStringError, reasonOf, show } from "../../base/error.js";
import { intlDateFormat } from "../../message/intl-date.js";
import { intlNumberFormat } from "../../message/intl-number.js";
import { type Formats, namedFormat } from "../../message/named-formats.js";
import { perLocale } from "../../message/per-locale.js";
import type { Format, Value } from "../../message/tree.js";
import { lookUp, stringOf, toNumeric, toQuantity } from "../../message/values.js";
import { valueAt } from "./value-at.js";

type Options = Record<string, unknown>;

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
      const [value, extra] = given as [unknown, Options | undefined];
      const result = steps.reduce(
        (input, { formatWith }) => formatWith(extra).write(input, context, name),
        value,
      );
      return stringOf(result, name);
    },
  };
  const read = (values: object): unknown => {
    const value = valueAt(values, part.name);
    return value === undefined
      ? value
      : [value, lookUp(lookUp(values, "formatParams") ?? {}, part.name)];
  };
  return { ...part, type: steps[0]?.type ?? "any", format, read };
}

/** `formatWith` takes the options that a call adds through `formatParams`. */
function stepOf(
  name: string,
  written: string,
  formats: Formats | undefined,
): { type: Value["type"]; formatWith(extra: Options | undefined): Format } {
  const type = ["number", "date", "time"].find((each) => lookUp(formats?.[each] ?? {}, name));
  const fromOptions = type === "number" ? intlNumberFormat : type ? intlDateFormat : formatOfEither;
  // `formats.number` is a group of styles, and not one that replaces the built-in `number`.
  const named =
    type || name !== "number" ? namedFormat(formats, type ?? "", name, fromOptions) : undefined;
  if (named) return { type: "any", formatWith: () => named };

  const builtIn = BUILT_IN.get(name.toLowerCase());
  if (!builtIn)
    throw new Error(`${show(name)} is no built-in format, and no name in the formats option`);
  const options = optionsOf(written, builtIn.shorthand);
  // The currency may come with the call.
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
    write: (value, context, name) =>
      (value instanceof Date ? intlDateFormat : intlNumberFormat)(options).write(
        value,
        context,
        name,
      ),
  };
}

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
  formatterFor().format(1, unit);
  return {
    write(value, context, name) {
      const amount = Number(toQuantity(value, name));
      if (!Number.isFinite(amount))
        throw invalidArgument(`the value of {${name}}`, "finite", value);
      return formatterFor(context).format(amount, unit);
    },
  };
}

function listFormat(options: Options): Format {
  const formatterFor = perLocale(
    `list ${JSON.stringify(options)}`,
    (locale) => new Intl.ListFormat(locale, options),
  );
  formatterFor();
  return {
    write(value, context, name) {
      if (!Array.isArray(value)) throw invalidArgument(`the value of {${name}}`, "an array", value);
      return formatterFor(context).format(value.map((item) => stringOf(item, name)));
    },
  };
}
