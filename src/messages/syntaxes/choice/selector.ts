import { CATEGORIES, type PluralCategory } from "../../../locale/plural/category.js";
import { toNumeric } from "../../tree/values.js";

export type Numeric = number | bigint;

export const enum SelectorKind {
  /** Empty, or `other`. */
  Any,
  Exact,
  Below,
  AtMost,
  Above,
  AtLeast,
  Range,
  Category,
  /** Must equal a string, or name a boolean. */
  Word,
  Pattern,
}

/** Every selector has every member, so that the matcher sees objects of one shape. */
export interface Selector {
  kind: SelectorKind;
  /** The selector in lower case. */
  text: string;
  low: Numeric;
  high: Numeric;
  /** The boolean that the selector names. */
  truth: boolean | undefined;
  pattern: RegExp | undefined;
}

const COMPARISON = /^([<>]=?)\s*(\S+)$/;
const RANGE = /^([+-]?[\d.]+)\s*-\s*(\S+)$/;
const PATTERN_SYNTAX = /[\\^$.*+?()[\]{}]/;

const COMPARISONS: Record<string, SelectorKind> = {
  "<": SelectorKind.Below,
  "<=": SelectorKind.AtMost,
  ">": SelectorKind.Above,
  ">=": SelectorKind.AtLeast,
};

/** Throws the host's `SyntaxError` for a malformed regular expression. */
export function parseSelector(source: string): Selector {
  const written = source.trim();
  const text = written.toLowerCase();
  const truth = truthOf(text);
  const make = (
    kind: SelectorKind,
    low: Numeric = 0,
    high: Numeric = 0,
    pattern?: RegExp,
  ): Selector => ({ kind, text, low, high, truth, pattern });

  if (text === "" || text === "other") return make(SelectorKind.Any);
  if (CATEGORIES.includes(text as PluralCategory)) return make(SelectorKind.Category);

  const exact = toNumeric(text);
  if (exact !== undefined) return make(SelectorKind.Exact, exact);

  const comparison = COMPARISON.exec(text);
  const bound = toNumeric(comparison?.[2]);
  if (comparison && bound !== undefined) return make(COMPARISONS[comparison[1]], bound);

  const range = RANGE.exec(text);
  const [low, high] = [toNumeric(range?.[1]), toNumeric(range?.[2])];
  if (low !== undefined && high !== undefined) return make(SelectorKind.Range, low, high);

  return PATTERN_SYNTAX.test(text)
    ? make(SelectorKind.Pattern, 0, 0, compilePattern(written))
    : make(SelectorKind.Word);
}

function truthOf(word: string): boolean | undefined {
  if (["true", "on", "yes", "1"].includes(word)) return true;
  return ["false", "off", "no", "0"].includes(word) ? false : undefined;
}

/** Unicode mode understands `\p{…}` and emoji, but refuses escapes that older catalogs use. */
function compilePattern(source: string): RegExp {
  try {
    return new RegExp(source, "iu");
  } catch {
    return new RegExp(source, "i");
  }
}
