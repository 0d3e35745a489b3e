import { unknownStyle } from "../../../formats/named-formats.js";
import { fractionDigits, type NumberStyle, significantDigits } from "./precision.js";

// ICU's decimal patterns: UTS #35, part 3, "Number Format Patterns".

/**
 * A parsed pattern. Its `options` produce bare digits, and the other members add separators and
 * affixes.
 */
export interface NumberPattern extends NumberStyle {
  /** As they are written, with their quotations and symbols. */
  positive: Affixes;
  negative: Affixes;
  /** The sizes of the last group of digits and of the others; 0 for no grouping. */
  groups: [last: number, others: number];
  /** `.00` writes a half as `.50`. */
  dropsLeadingZero: boolean;
  /** `0.` writes its separator always. */
  keepsSeparator: boolean;
  /** What follows `E`, such as `+00`. */
  exponent: string | undefined;
}

type Affixes = [prefix: string, suffix: string];

const AFFIX = /((?:'[^']*'|[^'#@\d,.;*¤‰])*)/.source;
const WHOLE = /((?:,?#)*(?:(?:,?@)+(?:,?#)*|(?:,?\d)*))/.source;
const FRACTION = /(?:\.(\d*#*))?/.source;
const EXPONENT = /(?:E(\+?0+))?/.source;
const POSITIVE = `${AFFIX}(?=[.,]?[#@\\d])${WHOLE}${FRACTION}${EXPONENT}${AFFIX}`;
/** Of a negative subpattern, only the affixes count. */
const NEGATIVE = `${AFFIX}(?:[#@\\d,.]+(?:E\\+?0+)?${AFFIX})?`;
const PATTERN = /* @__PURE__ */ new RegExp(`^${POSITIVE}(?:;|;${NEGATIVE})?$`);

/** The mantissas that `Intl` can round: one digit before the separator, or up to three for engineering. */
const MANTISSA = /^(?:(?:0|##0|@+#*)\..*|#\.#+)$/;

export function parsePattern(pattern: string): NumberPattern {
  const match = PATTERN.exec(pattern);
  if (!match) throw errorFor(pattern);
  const [, prefix, grouped, decimals, exponent, suffix, negativePrefix, negativeSuffix = ""] =
    match;
  // ICU reads `.##` as `.0#`.
  const fraction = grouped ? decimals : decimals.replace(/^#/, "0");
  const [, ...sizes] = grouped.split(",").map(({ length }) => length);
  const whole = grouped.replaceAll(",", "");
  const unquoted = `${prefix}${suffix}`.replace(/'[^']*'/g, "");
  return {
    ...readDigits(whole, fraction, exponent),
    scale: unquoted.includes("%") ? "100" : undefined,
    positive: [prefix, suffix],
    negative:
      negativePrefix === undefined ? [`-${prefix}`, suffix] : [negativePrefix, negativeSuffix],
    groups: [sizes.at(-1) ?? 0, sizes.at(-2) ?? sizes.at(-1) ?? 0],
    dropsLeadingZero: !exponent && /^#*$/.test(whole) && /^\d/.test(fraction ?? ""),
    keepsSeparator: fraction === "",
    exponent,
  };
}

function readDigits(whole: string, fraction = "", exponent?: string): NumberStyle {
  const count = (digits: string, kind: RegExp): number => digits.match(kind)?.length ?? 0;
  const significant = /@.*/.exec(whole)?.[0];
  // Digits other than 0 spell a step to round to, as in `0.05`.
  const step = `${whole}.${fraction}`.replaceAll("#", "").replace(/\.$/, "");
  const increment = /[1-9]/.test(step) ? step : undefined;
  const leastDecimals = count(fraction, /\d/g);
  if (significant && fraction) throw new Error("@ conflicts with decimals");

  let options = significant
    ? significantDigits(count(significant, /@/g), significant.length)
    : fractionDigits(leastDecimals, fraction.length);
  if (!exponent) {
    options.minimumIntegerDigits = count(whole, /\d/g) || 1;
  } else if (increment || !MANTISSA.test(`${whole}.${fraction}`)) {
    throw new Error("write a scientific pattern like 0.00E0 or ##0.##E0");
  } else if (whole === "##0") {
    options = {
      ...significantDigits(leastDecimals + 1, fraction.length + 1),
      notation: "engineering",
    };
  } else {
    options.notation = "scientific";
  }
  return { options, increment };
}

function errorFor(pattern: string): Error {
  if (/¤|^currency$/i.test(pattern)) return new Error("name the currency, as in ::currency/EUR");
  if (/[*‰]/.test(pattern)) return new Error("padding and ‰ are not supported");
  return unknownStyle(pattern, "a pattern, a ::skeleton");
}
