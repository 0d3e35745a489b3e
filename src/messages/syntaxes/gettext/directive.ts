import { lazyPattern } from "../../../base/lazy-pattern.js";
import type { Language } from "./conversions/layout.js";

/** The parts of `%1$-8.2lf`, as they are written. A width or precision may be `*` or `*2$`. */
export interface Directive {
  written: string;
  position?: string;
  name?: string;
  flags: string;
  width?: string;
  precision?: string;
  size: string;
  letter: string;
}

// A width never begins with 0, which is a flag. That also keeps the patterns linear.
const POSITION = "(?:0*(?<position>[1-9]\\d*)\\$)?";
const STAR = "\\*(?:0*[1-9]\\d*\\$)?";
const BITS = "(?:8|16|32|64)";

/** What follows the `%`, and in Python the name. */
const PATTERNS: Record<Language, () => RegExp> = {
  c: /* @__PURE__ */ lazyPattern(
    `${POSITION}(?<flags>[-+ #0'I]*)(?<width>[1-9]\\d*|${STAR})?(?:\\.(?<precision>${STAR}|\\d*))?` +
      `(?:(?<size>hh?|ll?|[LqjzZt]|wf?${BITS})?(?<letter>[diuoxXbeEfFgGaAcCsSpnm])` +
      `|<PRI(?<macroLetter>[diouxX])(?<macroSize>MAX|PTR|(?:LEAST|FAST)?${BITS})>)`,
    "y",
  ),
  python: /* @__PURE__ */ lazyPattern(
    "(?<flags>[-+ #0]*)(?<width>[1-9]\\d*|\\*)?(?:\\.(?<precision>\\*|\\d*))?" +
      "[hlL]?(?<letter>[diuoxXeEfgGcsr])",
    "y",
  ),
  javascript: /* @__PURE__ */ lazyPattern(
    `${POSITION}(?<flags>[-+ 0I]*)(?<width>[1-9]\\d*)?(?:\\.(?<precision>\\d+))?` +
      "(?<letter>[bdoxXfcsj])",
    "y",
  ),
};

/** Keeps the search for a closing parenthesis linear. */
const LONGEST_NAME = 200;

/** The directive that the `%` at `start` begins, in the grammar that msgfmt has for a language. */
export function directiveAt(
  source: string,
  start: number,
  language: Language,
): Directive | undefined {
  const name = language === "python" ? nameAt(source, start + 1) : undefined;
  const pattern = PATTERNS[language]();
  pattern.lastIndex = start + 1 + (name === undefined ? 0 : name.length + 2);
  const groups = pattern.exec(source)?.groups as Partial<Record<string, string>> | undefined;
  if (!groups) return undefined;
  const { position, flags = "", width, precision, macroLetter = "", macroSize = "" } = groups;
  const { letter = macroLetter, size = macroSize } = groups;
  const written = source.slice(start, pattern.lastIndex);
  return { written, position, name, flags, width, precision, size, letter };
}

/** Python's `(name)`, which may hold parentheses in pairs. */
function nameAt(source: string, start: number): string | undefined {
  if (source[start] !== "(") return undefined;
  let depth = 0;
  for (let at = start; at < Math.min(source.length, start + LONGEST_NAME); at++) {
    if (source[at] === "(") depth++;
    else if (source[at] === ")" && --depth === 0) return source.slice(start + 1, at);
  }
  return undefined;
}
