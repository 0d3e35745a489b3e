import { IStringError, show } from "../../base/error.js";
import { allOf, anyOf, compileRelation, type Condition, type Range } from "./condition.js";

// Matched after white space is reduced to single spaces. `is`, `in`, `within` and `mod` are the
// spellings of older CLDR releases.
const OPERAND = "([nivwftce])";
const MODULUS = "(?: ?(?:%|mod) ?([1-9]\\d*))?";
const OPERATOR = " ?(!=|=|is not|is|(?:not )?(?:in|within))";
const RELATION = /* @__PURE__ */ new RegExp(`^${OPERAND}${MODULUS}${OPERATOR}([\\d., ]+)$`);
const RANGE = /^(\d+)(?: ?\.\. ?(\d+))?$/;

/** Reads CLDR rule text, such as `i = 1 and v = 0`. Samples, from `@` on, are skipped. */
export function parseRuleText(text: string): Condition {
  const rule = text.split("@", 1)[0].replace(/\s+/g, " ");
  return anyOf(rule.split(" or ").map((part) => allOf(part.split(" and ").map(parseRelation))));
}

function parseRelation(text: string): Condition {
  const malformed = (): never => {
    throw new IStringError("INVALID_DATA", `cannot read the relation ${show(text)}`);
  };
  const [, operand, modulus, operator, list] = RELATION.exec(text.trim()) ?? malformed();
  return compileRelation({
    operand,
    modulus: modulus ? Number(modulus) : undefined,
    ranges: list.split(",").map((item): Range => {
      const [, low, high = low] = RANGE.exec(item.trim()) ?? malformed();
      return [Number(low), Number(high)];
    }),
    negated: /!|not/.test(operator),
    continuous: operator.endsWith("within"),
  });
}
