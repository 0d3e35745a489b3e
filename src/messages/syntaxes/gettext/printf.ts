// The directives of `c-format`, `python-format` and `javascript-format`.
import { made } from "../../tree/recipe.js";
import { textPart } from "../../tree/tree.js";
import { cIntegerOf, cTypeOf } from "./c-types.js";
import { printfFloat } from "./conversions/float.js";
import { printfInteger } from "./conversions/integer.js";
import type { Conversion, Language, Layout } from "./conversions/layout.js";
import { printfLocalDigits } from "./conversions/local-digits.js";
import { pythonRepr } from "./conversions/python.js";
import { printfCharacter, printfJson, printfText } from "./conversions/text.js";
import { gettextWholeArgument } from "./conversions/values.js";
import { type Directive, directiveAt } from "./directive.js";
import {
  checkNaming,
  type Placeholder,
  placeholderOf,
  type Reader,
  refuse,
  type Scan,
  sizeOf,
  withFormat,
} from "./placeholder.js";

/** A pointer, a count of bytes, `errno`, and a float in hexadecimal. */
const UNSUPPORTED = "pnmaA";

/**
 * `isDoubtful` is for an entry that also has `python-brace-format`. xgettext gives both flags to
 * "{n} is 50% done", so there a `%` is text unless it begins a directive without a space.
 */
export function printfReader(language: Language, isDoubtful: boolean): Reader {
  return (scan, start) => {
    const { source } = scan;
    if (source[start + 1] === "%") {
      return { parts: [textPart("%", start, start + 2)], end: start + 2 };
    }
    const directive = directiveAt(source, start, language);
    if (isDoubtful && (!directive || directive.flags.includes(" "))) return undefined;
    if (!directive) {
      const reason = `is not a ${language}-format directive; escape % as %%`;
      return refuse(source.slice(start, start + 8), reason, start);
    }
    return {
      parts: partsOf(directive, language, scan, start),
      end: start + directive.written.length,
    };
  };
}

function partsOf(
  directive: Directive,
  language: Language,
  scan: Scan,
  start: number,
): Placeholder[] {
  const { written, flags, width, precision, letter, size } = directive;
  if (UNSUPPORTED.includes(letter)) refuse(written, "is not supported", start);
  const kind = kindOf(letter);
  const argumentClass =
    classOf(directive, language) ?? refuse(written, "has an invalid length modifier", start);

  const takeArgument = (position: string | undefined, name?: string): string => {
    checkNaming(
      scan,
      name !== undefined ? "named" : position ? "numbered" : "unnumbered",
      written,
      start,
    );
    return name ?? String(position ? Number(position) - 1 : scan.nextPosition++);
  };
  const sizeClass = language === "c" ? "int" : "integer";
  const sizeArgument = (star: string | undefined): Placeholder | undefined =>
    star?.[0] === "*"
      ? placeholderOf(takeArgument(star.slice(1, -1)), written, start, "number", sizeClass)
      : undefined;
  const [widthArgument, precisionArgument] = [width, precision].map(sizeArgument);
  const name = takeArgument(directive.position, directive.name);
  const isNumber = kind === "integer" || kind === "float";
  const part = placeholderOf(name, written, start, isNumber ? "number" : "any", argumentClass);

  if (!flags && width === undefined && precision === undefined) {
    if ("sS".includes(letter)) return [part];
    const [bits, isUnsigned] = language === "c" ? cIntegerOf(letter, size) : [64, false];
    if ("diu".includes(letter) && bits >= 32) {
      return [{ ...part, read: made(gettextWholeArgument, name, isUnsigned ? bits : 0) }];
    }
  }
  const isLeft = flags.includes("-");
  const layout: Layout = {
    width: sizeOf(width, written, start),
    precision: sizeOf(precision, written, start),
    fill: isNumber && !isLeft && flags.includes("0") ? "0" : undefined,
    align: isLeft ? "<" : isNumber ? undefined : ">",
    sign: ["+", " "].find((sign) => flags.includes(sign)),
    isAlternate: flags.includes("#") || undefined,
  };
  return withFormat(part, conversionOf(directive, language), layout, language, [
    widthArgument,
    precisionArgument,
  ]);
}

function kindOf(letter: string): "integer" | "float" | "character" | "string" {
  if ("diuoxXb".includes(letter)) return "integer";
  if ("eEfFgG".includes(letter)) return "float";
  return "cC".includes(letter) ? "character" : "string";
}

function classOf(
  { letter, size, precision = "" }: Directive,
  language: Language,
): string | undefined {
  if (language === "c") return cTypeOf(letter, size);
  const kind = kindOf(letter);
  // Python's `%.0s` is how a plural form skips an argument.
  const isSkipped = language === "python" && kind === "string" && /^0+$/.test(precision);
  return isSkipped || letter === "j" ? "any" : kind;
}

function conversionOf({ letter, size, flags }: Directive, language: Language): Conversion {
  const [hasGroups, hasOwnDigits] = [flags.includes("'"), flags.includes("I")];
  const localize =
    hasGroups || hasOwnDigits ? made(printfLocalDigits, hasGroups, hasOwnDigits) : null;
  switch (kindOf(letter)) {
    case "integer":
      return made(
        printfInteger,
        letter,
        language,
        language === "c" ? cIntegerOf(letter, size) : null,
        localize,
      );
    case "float":
      return made(printfFloat, letter, language, localize);
    case "character":
      return made(printfCharacter);
    case "string":
      return made(
        printfText,
        letter === "r" ? made(pythonRepr) : letter === "j" ? made(printfJson) : null,
      );
  }
}
