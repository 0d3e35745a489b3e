// What the parsers of the three kinds of placeholder share.
import { show, syntaxError } from "../../../base/error.js";
import { made } from "../../tree/recipe.js";
import { type Part, type Value, valuePart } from "../../tree/tree.js";
import {
  type Conversion,
  type Language,
  type Layout,
  printfFormat,
  printfSizedFormat,
  WIDEST_FIELD,
} from "./conversions/layout.js";
import {
  gettextArgument,
  printfSizeArgument,
  printfSizedArgument,
  type Read,
} from "./conversions/values.js";

/** A message that is being parsed. */
export interface Scan {
  source: string;
  /** The argument that the next unnumbered placeholder takes. */
  nextPosition: number;
  /** How the first placeholder of each kind named its argument. The others must do the same. */
  naming: { "%"?: Naming; "{"?: Naming };
}

type Naming = "numbered" | "unnumbered" | "named";

/**
 * Reads the placeholder that begins at a `%` or a brace. The result is undefined if that character
 * is plain text.
 */
export type Reader = (scan: Scan, start: number) => { parts: Part[]; end: number } | undefined;

export interface Placeholder extends Value {
  argumentClass?: string;
}

/**
 * The argument type that msgfmt sees in a placeholder, which a translation must keep: a C type such
 * as `"unsigned long"` under `c-format`, else `"string"`, `"character"`, `"integer"`, `"float"` or
 * `"any"`. It is undefined for a placeholder in braces.
 */
export function argumentClassOf(part: Value): string | undefined {
  return (part as Placeholder).argumentClass;
}

export function refuse(written: string, reason: string, start: number): never {
  throw syntaxError("message", `${show(written)} ${reason}`, start);
}

export function checkNaming(scan: Scan, naming: Naming, written: string, start: number): void {
  const mark = written[0] as "%" | "{";
  const first = scan.naming[mark] ?? naming;
  scan.naming[mark] = first;
  if (first !== naming) refuse(written, `mixes ${naming} and ${first} arguments`, start);
}

/** A width or a precision that is written as digits. */
export function sizeOf(
  digits: string | undefined,
  written: string,
  start: number,
): number | undefined {
  if (digits === undefined || /\D/.test(digits)) return undefined;
  const size = Number(digits);
  return size > WIDEST_FIELD
    ? refuse(written, `has a width or precision over ${WIDEST_FIELD}`, start)
    : size;
}

export function placeholderOf(
  name: string,
  written: string,
  start: number,
  type: Value["type"],
  argumentClass?: string,
): Placeholder {
  // A plain `{name}` is the same in every syntax, and needs no function.
  const read = written[0] === "%" || name === "0" ? made(gettextArgument, name) : undefined;
  return { ...valuePart(name, start, type), placeholder: written, read, argumentClass };
}

/**
 * A placeholder with its format, preceded by an invisible part for each argument that supplies its
 * width or precision.
 */
export function withFormat(
  part: Placeholder,
  convert: Conversion,
  layout: Layout,
  rules: Language | "braces",
  sizes: [width: Placeholder | undefined, precision: Placeholder | undefined],
): Placeholder[] {
  // A recipe is JSON, which has no `undefined`.
  const json = JSON.parse(JSON.stringify(layout)) as Layout;
  if (!sizes.some(Boolean)) return [{ ...part, format: made(printfFormat, convert, json) }];
  const readerOf = ({ read, name }: Placeholder): Read => read ?? made(gettextArgument, name);
  const [width, precision] = sizes.map((size) => (size ? readerOf(size) : null));
  const silent = sizes.flatMap((size) =>
    size ? { ...size, placeholder: "", read: made(printfSizeArgument) } : [],
  );
  const read = made(printfSizedArgument, readerOf(part), width, precision);
  return [...silent, { ...part, read, format: made(printfSizedFormat, convert, json, rules) }];
}
