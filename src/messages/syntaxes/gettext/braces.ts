// The fields of `python-brace-format`, as Python's `str.format` reads them.
import { lazyPattern } from "../../../base/lazy-pattern.js";
import { made } from "../../tree/recipe.js";
import { textPart, type Value } from "../../tree/tree.js";
import { printfFloat } from "./conversions/float.js";
import { printfInteger } from "./conversions/integer.js";
import type { Conversion, Layout } from "./conversions/layout.js";
import { printfLocalDigits } from "./conversions/local-digits.js";
import { pythonByType, pythonRepr } from "./conversions/python.js";
import { printfCharacter, printfText } from "./conversions/text.js";
import { pythonMemberArgument } from "./conversions/values.js";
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

type Groups = Partial<Record<string, string>>;

const PATH = "[^{}[\\].:!]*(?:\\.[^{}[\\].:!]+|\\[[^{}[\\]]+\\])*";
const SIZE = `\\d+|\\{${PATH}\\}`;
const fieldPattern = /* @__PURE__ */ lazyPattern(
  `\\{(?<path>${PATH})(?:!(?<cast>[rs]))?(?::(?<spec>` +
    "(?:(?<fill>[^{}])?(?<align>[<>=^]))?(?<sign>[-+ ])?(?<alternate>#)?(?<zero>0)?" +
    `(?<width>${SIZE})?(?<separator>[,_])?(?:\\.(?<precision>${SIZE}))?(?<letter>[bcdeEfFgGnosxX%])?` +
    "))?\\}",
  "uy",
);

export const readBraceField: Reader = (scan, start) => {
  const { source } = scan;
  const brace = source[start];
  if (source[start + 1] === brace) {
    return { parts: [textPart(brace, start, start + 2)], end: start + 2 };
  }
  const pattern = fieldPattern();
  pattern.lastIndex = start;
  const match = pattern.exec(source);
  if (!match) {
    const written = /^.[^}]*\}?/.exec(source.slice(start, start + 40))?.[0] ?? brace;
    const reason = `is not a supported python-brace-format field; escape a brace as ${brace}${brace}`;
    return refuse(brace === "}" ? brace : written, reason, start);
  }
  return {
    parts: partsOf(match[0], match.groups as Groups, scan, start),
    end: start + match[0].length,
  };
};

function partsOf(written: string, field: Groups, scan: Scan, start: number): Placeholder[] {
  const { path = "", cast, spec, fill, align, sign, alternate, zero, separator, letter } = field;
  const argumentAt = (path: string, type: Value["type"]): Placeholder => {
    const [first, ...members] = path.match(
      /^[^.[]*|(?<=\[)[^\]]+(?=\])|(?<=\.)[^.[]+/g,
    ) as string[];
    const isNumbered = /^\d+$/.test(first);
    if (isNumbered || !first) checkNaming(scan, first ? "numbered" : "unnumbered", written, start);
    const names = [
      isNumbered ? String(Number(first)) : first || String(scan.nextPosition++),
      ...members,
    ];
    const part = placeholderOf(names.join("."), written, start, type);
    return members.length ? { ...part, read: made(pythonMemberArgument, names) } : part;
  };
  const isText = cast !== undefined || letter === "s";
  const needsNumber = Boolean(sign ?? alternate ?? separator) || align === "=";
  const isNumber = !isText && letter !== "c" && (needsNumber || letter !== undefined);
  const part = argumentAt(path, isNumber ? "number" : "any");
  if (!spec && cast !== "r") return [part];
  if (!suitsLetter(field, isText, needsNumber)) {
    refuse(written, "has incompatible options", start);
  }

  const [width, precision] = [field.width, field.precision].map((size) =>
    size?.[0] === "{" ? argumentAt(size.slice(1, -1), "number") : undefined,
  );
  const layout: Layout = {
    width: sizeOf(field.width, written, start),
    precision: sizeOf(field.precision, written, start),
    fill: fill ?? zero,
    align: align as Layout["align"],
    sign: sign === "-" ? "" : sign,
    isAlternate: alternate ? true : undefined,
    separator,
  };
  const conversion = isText
    ? made(printfText, cast === "r" ? made(pythonRepr) : null)
    : conversionOf(letter);
  return withFormat(part, conversion, layout, "braces", [width, precision]);
}

/** Python raises an error for the other combinations, whatever the value. */
function suitsLetter(field: Groups, isText: boolean, needsNumber: boolean): boolean {
  const { sign, alternate, separator, precision, letter = "s" } = field;
  if (isText) return letter === "s" && !needsNumber;
  if (letter === "c") return !(sign ?? alternate ?? separator ?? precision);
  if (letter === "n") return !separator;
  if ("boxX".includes(letter)) return !precision && separator !== ",";
  return letter !== "d" || !precision;
}

function conversionOf(letter = ""): Conversion {
  if (letter === "c") return made(printfCharacter);
  if (/[bdoxX]/.test(letter)) return made(printfInteger, letter, "braces", null, null);
  if (/[efg%]/i.test(letter)) return made(printfFloat, letter, "python", null);
  const localize = letter ? made(printfLocalDigits, true, false) : null;
  return made(
    pythonByType,
    made(printfInteger, "d", "braces", null, localize),
    made(printfFloat, letter && "g", "python", localize),
    letter ? null : made(printfText, null),
  );
}
