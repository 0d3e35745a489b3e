import { isRecord } from "../../../base/arguments.js";
import { BoundedCache } from "../../../base/bounded-cache.js";
import { IStringError, show } from "../../../base/error.js";
import { DEEPEST_NESTING } from "../../../base/limits.js";

/** A PO file's rule for choosing among the forms of a plural. */
export interface PluralForms {
  count: number;
  /** As in GNU gettext, a result that is no form gives the first. */
  formOf(n: number): number;
}

type Expression = (n: number) => number;
type Operation = (left: number, right: number) => number | boolean;

/** The longest real one has a fifth of this. */
const LONGEST_HEADER = 2000;

/** What gettext assumes of a file that does not say. */
const GERMANIC = "nplurals=2; plural=n != 1;";

/** C's binary operators, from the loosest to the tightest. */
const PRECEDENCE: Partial<Record<string, Operation>>[] = [
  { "||": (left, right) => Boolean(left || right) },
  { "&&": (left, right) => Boolean(left && right) },
  { "==": (left, right) => left === right, "!=": (left, right) => left !== right },
  {
    "<": (left, right) => left < right,
    ">": (left, right) => left > right,
    "<=": (left, right) => left <= right,
    ">=": (left, right) => left >= right,
  },
  { "+": (left, right) => left + right, "-": (left, right) => left - right },
  {
    "*": (left, right) => left * right,
    "/": (left, right) => Math.trunc(left / right),
    "%": (left, right) => left % right,
  },
];

const compiled = /* @__PURE__ */ new BoundedCache<PluralForms>(256);

/** The rule of a catalog, from the entry that holds its header. */
export function pluralFormsOf(header: unknown): PluralForms {
  const written = isRecord(header) ? header["Plural-Forms"] : undefined;
  const text = typeof written === "string" && written ? written : GERMANIC;
  return compiled.get(text) ?? compiled.set(text, compile(text));
}

/** Parses the C expression by recursive descent, into closures. */
function compile(text: string): PluralForms {
  const malformed = (): never => {
    throw new IStringError("INVALID_DATA", `cannot read Plural-Forms ${show(text)}`);
  };
  if (text.length > LONGEST_HEADER) malformed();
  const count = Number(/\bnplurals\s*=\s*(\d+)/.exec(text)?.[1]) || malformed();
  const tokens = /\bplural\s*=([^;]*)/.exec(text)?.[1].match(/\d+|[<>!=]=|&&|\|\||\S/g) ?? [];
  let at = 0;
  const skip = (token: string): boolean => {
    const isNext = tokens[at] === token;
    if (isNext) at++;
    return isNext;
  };

  function conditional(): Expression {
    const condition = binary(0);
    if (!skip("?")) return condition;
    const then = conditional();
    const otherwise = skip(":") ? conditional() : malformed();
    return (n) => (condition(n) ? then(n) : otherwise(n));
  }

  function binary(level: number): Expression {
    if (level === PRECEDENCE.length) return operand();
    let result = binary(level + 1);
    while (PRECEDENCE[level][tokens[at]]) {
      const operation = PRECEDENCE[level][tokens[at++]] as Operation;
      const left = result;
      const right = binary(level + 1);
      result = (n) => Number(operation(left(n), right(n)));
    }
    return result;
  }

  function operand(): Expression {
    if (skip("n")) return (n) => n;
    if (skip("!")) {
      const negated = operand();
      return (n) => Number(!negated(n));
    }
    if (skip("(")) {
      const inner = conditional();
      return skip(")") ? inner : malformed();
    }
    const number = /^\d/.test(tokens[at] ?? "") ? Number(tokens[at++]) : malformed();
    return () => number;
  }

  if (tokens.filter((token) => token === "(").length > DEEPEST_NESTING) malformed();
  const expression = conditional();
  if (at < tokens.length) malformed();
  return {
    count,
    formOf(n) {
      const form = expression(n);
      return Number.isInteger(form) && form >= 0 && form < count ? form : 0;
    },
  };
}
