import { intlDateFormat } from "../../formats/intl-date.js";
import { intlNumberFormat } from "../../formats/intl-number.js";
import { type Formats, namedFormat, unknownStyle } from "../../formats/named-formats.js";
import { made } from "../../tree/recipe.js";
import type { Format, Message } from "../../tree/tree.js";
import { parseDateSkeleton } from "./date-skeleton.js";
import { countFormat } from "./number/count-format.js";
import { patternFormat } from "./number/pattern-format.js";
import { parsePattern } from "./number/pattern.js";
import { skeletonFormat } from "./number/skeleton-format.js";
import { parseSkeleton } from "./number/skeleton.js";
import { type ArgumentType, parseIcu } from "./parse.js";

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

/**
 * Parses a message and its styles, so that an unsupported style is an error before the message is
 * used.
 */
export function compileIcu(source: string, formats?: Formats): Message {
  return parseIcu(source, (type, style) => {
    const fromOptions = type === "number" ? intlNumberFormat : intlDateFormat;
    const named = namedFormat(formats, type, style, fromOptions);
    return named ?? (type === "number" ? numberFormat(style) : dateFormat(type, style));
  });
}

function numberFormat(style: string): Format {
  if (style.startsWith("::")) return made(skeletonFormat, parseSkeleton(style.slice(2)));
  switch (style.toLowerCase()) {
    case "":
      return made(countFormat, 0);
    case "integer":
      return made(intlNumberFormat, { maximumFractionDigits: 0 });
    case "percent":
      return made(intlNumberFormat, { style: "percent" });
    default:
      return made(patternFormat, parsePattern(style));
  }
}

function dateFormat(type: ArgumentType, style: string): Format {
  const skeleton = style.startsWith("::")
    ? style
    : DATE_STYLES.get(`${type} ${style.toLowerCase()}`);
  if (!skeleton) throw unknownStyle(style, "short, medium, long, full, a skeleton such as ::yMMMd");
  return made(intlDateFormat, parseDateSkeleton(skeleton));
}
