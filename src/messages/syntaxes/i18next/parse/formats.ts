import { isRecord } from "../../../../base/arguments.js";
import { invalidArgument, show } from "../../../../base/error.js";
import { DEEPEST_NESTING } from "../../../../base/limits.js";
import { intlDateFormat } from "../../../formats/intl-date.js";
import { intlNumberFormat } from "../../../formats/intl-number.js";
import { type Formats, unknownStyle } from "../../../formats/named-formats.js";
import { made } from "../../../tree/recipe.js";
import type { Format, Value } from "../../../tree/tree.js";
import { isDecimal, lookUp } from "../../../tree/values.js";
import { i18nextDateTime } from "../run/datetime.js";
import { type FormatStep, i18nextFormats, type Options } from "../run/format-chain.js";
import { i18nextList, listFormat } from "../run/list.js";
import { i18nextCurrency, i18nextNumber } from "../run/number.js";
import { i18nextDateOrNumber, i18nextFunction } from "../run/own-formats.js";
import { i18nextRelativeTime, relativeTimeFormat } from "../run/relative-time.js";

interface BuiltIn {
  type: Value["type"];
  factory: (options: Options) => FormatStep;
  /** Throws if `Intl` refuses the options, so that they fail the parse. */
  check: (options: Options) => unknown;
  /** The option that a lone word in the brackets sets, as in `currency(USD)`. */
  shorthand?: string;
}

const BUILT_IN: Record<string, BuiltIn> = {
  number: { type: "number", factory: i18nextNumber, check: checkNumber },
  currency: { type: "number", factory: i18nextCurrency, check: checkNumber, shorthand: "currency" },
  datetime: { type: "date", factory: i18nextDateTime, check: intlDateFormat },
  relativetime: {
    type: "number",
    factory: i18nextRelativeTime,
    check: relativeTimeFormat,
    shorthand: "range",
  },
  list: { type: "any", factory: i18nextList, check: listFormat },
};

/** The call may supply the currency or the unit later, so the check fills them in. */
function checkNumber(options: Options): void {
  intlNumberFormat({ currency: "USD", unit: "byte", ...options });
}

/** Reads formats such as `number(minimumFractionDigits: 2), bold`. The first gives the type. */
export function parseFormats(
  written: string,
  formats: Formats | undefined,
): { type: Value["type"]; format: Format } | undefined {
  // A name, its options in brackets, and a comma or the end.
  const style = /([^,()]*)(?:\(([^()]*)\)\s*)?(?:,|$)/y;
  const steps: [Value["type"], FormatStep][] = [];
  while (style.lastIndex < written.length) {
    const [, name, options = ""] = style.exec(written) ?? [];
    if (name === undefined) throw new Error(`the brackets in ${show(written)} are misplaced`);
    if (name.trim() || options) steps.push(stepOf(name.trim(), options, formats));
    if (steps.length > DEEPEST_NESTING) throw new Error(`it has over ${DEEPEST_NESTING} formats`);
  }
  if (!steps.length) return undefined;
  return { type: steps[0][0], format: made(i18nextFormats, ...steps.map(([, step]) => step)) };
}

function stepOf(name: string, written: string, formats: Formats = {}): [Value["type"], FormatStep] {
  const own = ownStep(name, optionsOf(written), formats);
  if (own) return ["any", own];
  const builtIn = lookUp(BUILT_IN, name.toLowerCase()) as BuiltIn | undefined;
  if (!builtIn) throw unknownStyle(name, "a built-in format");
  const options = optionsOf(written, builtIn.shorthand);
  builtIn.check(options);
  return [builtIn.type, made(builtIn.factory, options)];
}

/** A style of the application's: in one of the groups of `formats`, or directly in it. */
function ownStep(written: string, options: Options, formats: Formats): FormatStep | undefined {
  for (const group of ["number", "date", "time", ""]) {
    const styles = group ? (formats[group] ?? {}) : formats;
    const name = spellingIn(styles, written);
    const style = lookUp(styles, name);
    if (typeof style === "function") return made(i18nextFunction, group, name, options);
    // `formats.number` is a group of styles, and not one that replaces the built-in `number`.
    if (style === undefined || (!group && name === "number")) continue;
    if (isRecord(style)) return intlStyle(group, { ...style, ...options });
    throw invalidArgument(`the format ${name}`, "options of Intl or a function", style);
  }
  return undefined;
}

/** i18next ignores the case of a format's name. */
function spellingIn(styles: object, name: string): string {
  if (lookUp(styles, name) !== undefined) return name;
  return Object.keys(styles).find((each) => each.toLowerCase() === name.toLowerCase()) ?? name;
}

function intlStyle(group: string, options: Options): FormatStep {
  if (!group) {
    return made(i18nextDateOrNumber, made(i18nextDateTime, options), made(i18nextNumber, options));
  }
  const { check, factory } = group === "number" ? BUILT_IN.number : BUILT_IN.datetime;
  check(options);
  return made(factory, options);
}

/** Reads `name: value; name: value`, or a lone value for `shorthand`. */
function optionsOf(written: string, shorthand?: string): Options {
  if (!written.trim()) return {};
  if (shorthand && !written.includes(":")) return { [shorthand]: written.trim() };
  const entries = written.split(";").filter((entry) => entry.trim());
  return Object.fromEntries(
    entries.map((entry): [string, unknown] => {
      const [name, ...rest] = entry.split(":");
      const value = rest.join(":").trim().replace(/^'|'$/g, "");
      if (value === "true" || value === "false") return [name.trim(), value === "true"];
      return [name.trim(), isDecimal(value) ? Number(value) : value];
    }),
  );
}
