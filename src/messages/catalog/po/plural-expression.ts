// Evaluates the rule of a `Plural-Forms` header. It needs no parser, so compiled catalogs use it too.

export type PluralOperator = "||" | "&&" | "==" | "!=" | "<" | ">" | "<=" | ">=" | Arithmetic;

type Arithmetic = "+" | "-" | "*" | "/" | "%";

/** A C expression as JSON. A string is `"n"`, or the digits of a constant too long for a number. */
export type PluralExpression =
  | number
  | string
  | [PluralOperator, PluralExpression, PluralExpression]
  | ["?", PluralExpression, PluralExpression, PluralExpression];

/**
 * C's `unsigned long`. It is a bigint only if it is too large for a number, so `===` works on any
 * two values.
 */
type Unsigned = number | bigint;

/** The forms of counts below this are cached, which covers nearly every call. */
const KEPT_COUNTS = 1000;

/**
 * Returns the function from a non-negative count to the index of its plural form. As in GNU
 * gettext, an index out of range or a division by zero gives the first form.
 */
export function gettextPluralForm(
  formCount: number,
  expression: PluralExpression,
): (n: number | bigint) => number {
  const formOf = (n: number | bigint): number => {
    const form = Number(evaluate(expression, typeof n === "bigint" ? narrow(n) : n));
    return Number.isInteger(form) && form < formCount ? form : 0;
  };
  const known: (number | undefined)[] = new Array<undefined>(KEPT_COUNTS);
  return (n) => {
    if (typeof n === "bigint" || n >= KEPT_COUNTS || !Number.isInteger(n)) return formOf(n);
    known[n] ??= formOf(n);
    return known[n];
  };
}

/** The result is undefined after a division by zero. */
function evaluate(node: PluralExpression, n: Unsigned): Unsigned | undefined {
  if (typeof node === "number") return node;
  if (typeof node === "string") return node === "n" ? n : narrow(BigInt(node));
  const operator = node[0];
  const left = evaluate(node[1], n);
  if (left === undefined) return undefined;
  if (operator === "?") return evaluate(left ? node[2] : node[3], n);
  if (operator === "||" && left) return 1;
  if (operator === "&&" && !left) return 0;
  const right = evaluate(node[2], n);
  return right === undefined ? undefined : apply(operator, left, right);
}

function apply(operator: PluralOperator, left: Unsigned, right: Unsigned): Unsigned | undefined {
  switch (operator) {
    case "||":
    case "&&":
      return right ? 1 : 0;
    case "==":
      return left === right ? 1 : 0;
    case "!=":
      return left === right ? 0 : 1;
    case "<":
      return left < right ? 1 : 0;
    case ">":
      return left > right ? 1 : 0;
    case "<=":
      return left <= right ? 1 : 0;
    case ">=":
      return left >= right ? 1 : 0;
    default:
      return calculate(operator, left, right);
  }
}

function calculate(operator: Arithmetic, left: Unsigned, right: Unsigned): Unsigned | undefined {
  if (right === 0 && (operator === "/" || operator === "%")) return undefined;
  if (typeof left === "number" && typeof right === "number") {
    const exact = operate(operator, left, right);
    const result = operator === "/" ? Math.trunc(exact) : exact;
    if (result >= 0 && result <= Number.MAX_SAFE_INTEGER) return result;
  }
  const [wholeLeft, wholeRight] = [left, right].map(toWhole);
  if (wholeLeft === undefined || wholeRight === undefined) return NaN;
  // A divisor below one has just become zero.
  if (!wholeRight && (operator === "/" || operator === "%")) return undefined;
  return narrow(operate(operator, wholeLeft, wholeRight));
}

function operate<Type extends Unsigned>(operator: Arithmetic, left: Type, right: Type): Type;
function operate(operator: Arithmetic, left: number, right: number): number {
  if (operator === "%") return left % right;
  if (operator === "/") return left / right;
  if (operator === "*") return left * right;
  return operator === "+" ? left + right : left - right;
}

function toWhole(value: Unsigned): bigint | undefined {
  if (typeof value === "bigint") return value;
  return Number.isFinite(value) ? BigInt(Math.trunc(value)) : undefined;
}

function narrow(value: bigint): Unsigned {
  const wrapped = BigInt.asUintN(64, value);
  return wrapped > Number.MAX_SAFE_INTEGER ? wrapped : Number(wrapped);
}
