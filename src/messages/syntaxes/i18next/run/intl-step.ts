import { IStringError, reasonOf } from "../../../../base/error.js";
import type { Format } from "../../../tree/tree.js";
import { lookUp } from "../../../tree/values.js";
import type { FormatStep, Options } from "./format-chain.js";
import { namesOf } from "./values.js";

/** Makes a format of `Intl`'s, and throws if the options are bad. */
type Make = (options: Options) => Format;

type IntlClass = new (locale: string, options: object) => object;

const optionNames = /* @__PURE__ */ new Map<IntlClass, Set<unknown>>();

/** The options that a class of `Intl` reads, which depend on the host's version. */
export function optionNamesOf(Class: IntlClass): ReadonlySet<unknown> {
  const known = optionNames.get(Class);
  if (known) return known;
  const names = new Set<unknown>();
  new Class("en", new Proxy({}, { get: (_, name) => void names.add(name) }));
  optionNames.set(Class, names);
  return names;
}

/**
 * A format that merges its options from three sources, of which the later override the earlier: the
 * message, the call's values whose names are in `names`, and the call's `formatParams`.
 */
export function intlStep(make: Make, names: ReadonlySet<unknown>, written: Options): FormatStep {
  let usual: Format | undefined;
  // Created lazily, as the format `currency` is invalid until a call supplies the currency.
  const usualFormat = (): Format => {
    usual ??= make(written);
    return usual;
  };
  return (value, { name, values, params, context }) => {
    const given = optionsAmong(values, names);
    let format: Format;
    try {
      format = given.length || params ? makeWith(make, written, given, params) : usualFormat();
    } catch (cause) {
      const message = `invalid format options for {${name}}: ${reasonOf(cause)}`;
      throw new IStringError("INVALID_ARGUMENT", message, { cause });
    }
    return format.write(value, context, name);
  };
}

/** A value that `Intl` refuses as an option, such as `year: 2020`, is an ordinary value. */
function makeWith(
  make: Make,
  written: Options,
  given: [string, unknown][],
  params: Options | undefined,
): Format {
  const merged = (entries: typeof given): Options => ({
    ...written,
    ...Object.fromEntries(entries),
    ...params,
  });
  const attempt = (entries: typeof given): Format | undefined => {
    try {
      return make(merged(entries));
    } catch {
      return undefined;
    }
  };
  const whole = attempt(given);
  if (whole) return whole;
  // An option may need another, as `style: "unit"` needs `unit`, so each has a second chance.
  const accepted: typeof given = [];
  for (const entry of [...given, ...given]) if (attempt([...accepted, entry])) accepted.push(entry);
  return make(merged(accepted));
}

function optionsAmong(values: object, names: ReadonlySet<unknown>): [string, unknown][] {
  const options: [string, unknown][] = [];
  for (const name of namesOf(values)) {
    const value = names.has(name) ? lookUp(values, name) : undefined;
    if (value !== undefined && typeof value !== "object") options.push([name, value]);
  }
  return options;
}
