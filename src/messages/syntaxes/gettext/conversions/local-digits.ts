import { perLocale } from "../../../formats/per-locale.js";
import type { FormatContext } from "../../../tree/tree.js";

/** Rewrites an unsigned number, such as `1234.5`, for the reader's locale. */
export type Localize = (number: string, context: FormatContext) => string;

/** For C's flags `'` (groups) and `I` (the locale's own digits), and for Python's `n`. */
export function printfLocalDigits(hasGroups: boolean, hasOwnDigits: boolean): Localize {
  const writerFor = perLocale(`printf ${hasGroups} ${hasOwnDigits}`, (locale) => {
    const numberingSystem = hasOwnDigits ? undefined : "latn";
    const format = new Intl.NumberFormat(locale, { useGrouping: hasGroups, numberingSystem });
    const point = format.formatToParts(0.5).find(({ type }) => type === "decimal")?.value ?? ".";
    // Leading zeros and decimals are written digit by digit, so that none is lost.
    return (number: string): string =>
      number.replace(/(?<=^0*)[1-9]\d*|\d|\./g, (piece) =>
        piece === "." ? point : format.format(BigInt(piece)),
      );
  });
  return (number, context) => writerFor(context)(number);
}
