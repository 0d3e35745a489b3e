import { isRecord } from "../../../base/arguments.js";
import { BoundedCache } from "../../../base/bounded-cache.js";
import { show } from "../../../base/error.js";
import { DEEPEST_NESTING } from "../../../base/limits.js";
import { made } from "../../tree/recipe.js";
import {
  gettextPluralForm,
  type PluralExpression,
  type PluralOperator,
} from "./plural-expression.js";

/** A PO file's rule for choosing among the forms of a plural. */
export interface PluralForms {
  count: number;
  expression: PluralExpression;
  /** The index of a count's form. As in GNU gettext, an index out of range gives the first form. */
  formOf: (n: number | bigint) => number;
  /** Why the file's own rule cannot be read. The other members are then gettext's fallback. */
  fault?: string;
}

/** The longest real header is a fifth of this length. */
const LONGEST_HEADER = 2000;

/** The rule that gettext assumes if a file's `Plural-Forms` is missing or malformed. */
const GERMANIC = "nplurals=2; plural=n != 1;";

/** C's binary operators, from the loosest to the tightest. */
const PRECEDENCE = [
  ["||"],
  ["&&"],
  ["==", "!="],
  ["<", ">", "<=", ">="],
  ["+", "-"],
  ["*", "/", "%"],
];

const rules = /* @__PURE__ */ new BoundedCache<PluralForms>(256);

/** The rule of a catalog, from the entry that holds its header. */
export function pluralFormsOf(header: unknown): PluralForms {
  const written = isRecord(header) ? header["Plural-Forms"] : undefined;
  const text = typeof written === "string" && written ? written : GERMANIC;
  return rules.get(text) ?? rules.set(text, readRule(text));
}

function readRule(text: string): PluralForms {
  const count = Number(/\bnplurals\s*=\s*(\d+)/.exec(text)?.[1]);
  const source = /\bplural\s*=([^;]*)/.exec(text)?.[1] ?? "";
  const expression = text.length > LONGEST_HEADER ? undefined : parseExpression(source);
  if (count && expression !== undefined) {
    return { count, expression, formOf: made(gettextPluralForm, count, expression) };
  }
  // With `nplurals=0`, gettext finds every result out of range.
  const fallback = count === 0 && expression !== undefined ? "nplurals=1; plural=0;" : GERMANIC;
  return { ...readRule(fallback), fault: `cannot read Plural-Forms ${show(text)}` };
}

/** Parses by recursive descent. The result is undefined if the expression is malformed. */
function parseExpression(source: string): PluralExpression | undefined {
  const tokens = source.match(/\d+|[<>!=]=|&&|\|\||\S/g) ?? [];
  let at = 0;
  let faults = 0;
  const skip = (token: string): boolean => {
    const isNext = tokens[at] === token;
    if (isNext) at++;
    return isNext;
  };
  const demand = (token: string): void => {
    if (!skip(token)) faults++;
  };

  function conditional(): PluralExpression {
    const condition = binary(0);
    if (!skip("?")) return condition;
    const then = conditional();
    demand(":");
    return ["?", condition, then, conditional()];
  }

  function binary(level: number): PluralExpression {
    if (level === PRECEDENCE.length) return operand();
    let result = binary(level + 1);
    while (PRECEDENCE[level].includes(tokens[at])) {
      result = [tokens[at++] as PluralOperator, result, binary(level + 1)];
    }
    return result;
  }

  function operand(): PluralExpression {
    if (skip("!")) return ["==", operand(), 0];
    if (skip("(")) {
      const inner = conditional();
      demand(")");
      return inner;
    }
    if (/^\d/.test(tokens[at] ?? "")) {
      const digits = tokens[at++];
      return Number.isSafeInteger(Number(digits)) ? Number(digits) : digits;
    }
    demand("n");
    return "n";
  }

  if (tokens.filter((token) => token === "(").length > DEEPEST_NESTING) return undefined;
  const expression = conditional();
  return faults || at < tokens.length ? undefined : expression;
}
