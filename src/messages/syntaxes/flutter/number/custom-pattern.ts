import { show } from "../../../../base/error.js";

/** A currency's `customPattern`. Its decimals do not count: the currency has its own. */
export interface CustomPattern {
  positive: Affixes;
  negative: Affixes;
  leastWholeDigits: number;
  /** The sizes of the last group of digits and of the others; 0 for no grouping. */
  groups: [last: number, others: number];
  keepsSeparator: boolean;
  /** The power of ten that `%` multiplies by. */
  power: number;
}

type Affixes = [prefix: Affix, suffix: Affix];

/** Literal text, and the signs that stand for the currency, or for the locale's minus or percent. */
export type Affix = (string | { sign: string })[];

const AFFIX = /((?:'[^']*'|[^'#0,.;])*)/.source;
const DIGITS = /([#0,.]+(?![#0,.E]))/.source;
const PATTERN = /* @__PURE__ */ new RegExp(`^${AFFIX}${DIGITS}${AFFIX}(?:;${AFFIX}\\2${AFFIX})?$`);
const WELL_FORMED_DIGITS = /^(?=.*[#0])(?:#*0+(?:\.0*#*)?|#*(?:\.0*#*)?)$/;
const SHORT_GROUP = /,[#0]?(?![#0])/;

/** The limit of `Intl.NumberFormat`. */
const MOST_PADDING = 21;

export function parseCustomPattern(pattern: string): CustomPattern {
  const [, prefix, digits = "", suffix, negativePrefix, negativeSuffix = ""] =
    PATTERN.exec(pattern) ?? [];
  const bare = digits.replaceAll(",", "");
  const unquoted = pattern.replace(/'[^']*'/g, "");
  if (!WELL_FORMED_DIGITS.test(bare) || SHORT_GROUP.test(digits) || unquoted.includes("‰")) {
    throw new Error(`the customPattern ${show(pattern)} is malformed, or has an exponent or ‰`);
  }
  const [whole, fraction] = bare.split(".");
  const zeros = whole.replaceAll("#", "").length;
  if (zeros > MOST_PADDING) throw new Error(`a customPattern pads to over ${MOST_PADDING} digits`);
  const [, ...sizes] = digits.split(".")[0].split(",");
  const last = sizes.at(-1)?.length ?? 0;
  // Dart reads `#.##` as `0.##`.
  const impliesZero = whole !== "" && fraction !== undefined && !bare.includes("0");
  const [before, after] = [parseAffix(prefix), parseAffix(suffix)];
  return {
    positive: [before, after],
    negative:
      negativePrefix === undefined
        ? [[{ sign: "-" }, ...before], after]
        : [parseAffix(negativePrefix), parseAffix(negativeSuffix)],
    leastWholeDigits: impliesZero ? 1 : zeros,
    groups: [last, sizes.at(-2)?.length ?? last],
    keepsSeparator: whole === "" || fraction === "",
    power: unquoted.includes("%") ? 2 : 0,
  };
}

function parseAffix(affix: string): Affix {
  let isQuoted = false;
  return Array.from(affix.matchAll(/''|[^]/g), ([token]) => {
    if (token === "''") return "'";
    if (token !== "'") return !isQuoted && "¤%".includes(token) ? { sign: token } : token;
    isQuoted = !isQuoted;
    return "";
  });
}
