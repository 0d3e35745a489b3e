// The date formats of Flutter's placeholders, as Dart's `DateFormat` writes them. A named format
// such as `yMd` becomes `Intl` options. A custom pattern is parsed here, and written by
// pattern-format.ts.
import { show } from "../../../../base/error.js";
import { intlDateFormat } from "../../../formats/intl-date.js";
import { made } from "../../../tree/recipe.js";
import type { Format } from "../../../tree/tree.js";
import { parseDateSkeleton } from "../../icu/date-skeleton.js";
import type { Declaration } from "../declarations.js";
import { flutterJoinedFormat } from "./joined-format.js";
import { type DatePatternPart, flutterDatePatternFormat } from "./pattern-format.js";

/** The constructors of Dart's `DateFormat` that gen-l10n allows. Each is named for its skeleton. */
const NAMED_FORMATS = `
  d E EEEE LLL LLLL M Md MEd MMM MMMd MMMEd MMMM MMMMd MMMMEEEEd QQQ QQQQ
  y yM yMd yMEd yMMM yMMMd yMMMEd yMMMM yMMMMd yMMMMEEEEd yQQQ yQQQQ
  H Hm Hms j jm jms jmv jmz jv jz m ms s
`;

/** A quotation, a run of one field letter, or any other character. */
const PATTERN_TOKEN = /'((?:[^']|'')*)'|([GyMkSEahKHcLQdDmsvzZ])\2*|[^]/g;

const NO_QUARTERS = "Intl has no names for quarters";

export function declaredDateFormat({ format, isCustomDateFormat }: Declaration): Format {
  if (format === undefined) throw new Error('the type DateTime needs a "format"');
  const names = format.split("+");
  if (isCustomDateFormat && !names.every(isNamedFormat)) {
    return made(flutterDatePatternFormat, parseDatePattern(format));
  }
  const formats = names.map(namedDateFormat);
  return formats.length > 1 ? made(flutterJoinedFormat, ...formats) : formats[0];
}

export function namedDateFormat(name: string): Format {
  if (!isNamedFormat(name)) {
    const hint = 'a pattern needs "isCustomDateFormat"';
    throw new Error(`${show(name)} is not a named format of Dart's DateFormat (${hint})`);
  }
  if (name.includes("Q")) throw new Error(`${show(name)} cannot be shown: ${NO_QUARTERS}`);
  // Dart has no other calendar, even for Thai and Persian.
  return made(intlDateFormat, { ...parseDateSkeleton(name), calendar: "gregory" });
}

function isNamedFormat(name: string): boolean {
  return NAMED_FORMATS.trim().split(/\s+/).includes(name);
}

function parseDatePattern(pattern: string): DatePatternPart[] {
  return Array.from(pattern.matchAll(PATTERN_TOKEN), ([token, quoted, letter]): DatePatternPart => {
    if (token === "'") throw new Error(`a quotation is not closed in ${show(pattern)}`);
    if (token[0] === "'") return quoted ? quoted.replaceAll("''", "'") : "'";
    if (/^QQQQ?$/.test(token)) throw new Error(`${show(token)} cannot be shown: ${NO_QUARTERS}`);
    if (token.startsWith("EEEEEE")) throw new Error(`Dart has no field ${show(token)}`);
    return letter ? [letter, token.length] : token;
  });
}
