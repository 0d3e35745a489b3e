import { intlDateFormat } from "../../formats/intl-date.js";
import { intlNumberFormat } from "../../formats/intl-number.js";
import { type Formats, namedFormat, unknownStyle } from "../../formats/named-formats.js";
import type { Format, Message } from "../../tree/tree.js";
import { toQuantity } from "../../tree/values.js";
import { parseDateSkeleton } from "./date-skeleton.js";
import { patternFormat } from "./number/pattern-format.js";
import { parsePattern } from "./number/pattern.js";
import { scaleAndRound } from "./number/precision.js";
import { parseSkeleton } from "./number/skeleton.js";
import { type ArgumentType, parseIcu } from "./parse.js";
import { countFormat } from "./selection.js";

/** Skeletons by type and style, which may be empty. The fields are those of `intl-messageformat`. */
const DATE_STYLES = new Map([
  ["date ", "yMd"],
  ["date short", "yyMd"],
  ["date medium", "yMMMd"],
  ["date long", "yMMMMd"],
  ["date full", "yMMMMEEEEd"],
  ["time ", "jms"],
  ["time short", "jm"],
  ["time medium", "jms"],
  ["time long", "jmsz"],
  ["time full", "jmsz"],
]);

/** Parses a message with its styles, so that one which cannot be shown is refused before it is used. */
export function compileIcu(source: string, formats?: Formats): Message {
  return parseIcu(source, (type, style) => {
    const fromOptions = type === "number" ? intlNumberFormat : intlDateFormat;
    const named = namedFormat(formats, type, style, fromOptions);
    return named ?? (type === "number" ? numberFormat(style) : dateFormat(type, style));
  });
}

function numberFormat(style: string): Format {
  if (style.startsWith("::")) return skeletonFormat(style.slice(2));
  switch (style.toLowerCase()) {
    case "":
      return countFormat(0);
    case "integer":
      return intlNumberFormat({ maximumFractionDigits: 0 });
    case "percent":
      return intlNumberFormat({ style: "percent" });
    default:
      return patternFormat(parsePattern(style));
  }
}

function skeletonFormat(skeleton: string): Format {
  const style = parseSkeleton(skeleton);
  const { write, shown } = intlNumberFormat(style.options);
  return {
    write: (value, context, name) =>
      write(scaleAndRound(toQuantity(value, name), style), context, name),
    shown(quantity, context) {
      const digits = shown(scaleAndRound(quantity, style), context);
      // ICU does not count the zeros that a skeleton only pads a number with: 1 is "1.0 km".
      const isPadded =
        typeof quantity !== "string" && Number(digits) === Math.abs(Number(quantity));
      return isPadded ? quantity : digits;
    },
  };
}

function dateFormat(type: ArgumentType, style: string): Format {
  const skeleton = style.startsWith("::")
    ? style
    : DATE_STYLES.get(`${type} ${style.toLowerCase()}`);
  if (!skeleton) throw unknownStyle(style, "short, medium, long, full, a skeleton such as ::yMMMd");
  return intlDateFormat(parseDateSkeleton(skeleton));
}
