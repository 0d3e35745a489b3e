import { isRecord } from "../../base/arguments.js";
import { IStringError, show } from "../../base/error.js";
import { DEEPEST_NESTING } from "../../base/limits.js";
import { allOf, anyOf, compileRelation, type Condition, OPERAND, type Range } from "./condition.js";

const COMPARISONS = ["eq", "is", "inrange", "within", "neq", "isnot", "notin"];
const NEGATIONS = ["neq", "isnot", "notin"];

/**
 * Reads ilib's expression tree, such as `{ "eq": [{ "mod": ["i", 10] }, [2, 4]] }`.
 *
 * The format writes both the range `2..4` and the list `1,11` as a pair. `pairs` says which to read.
 */
export function parseRuleTree(node: unknown, pairs: "ranges" | "lists", depth = 0): Condition {
  if (depth > DEEPEST_NESTING) {
    throw new IStringError("INVALID_DATA", `it is nested over ${DEEPEST_NESTING} deep`);
  }
  const [operator, operands] = toOperation(node);
  if (operator === "and" || operator === "or") {
    const conditions = operands.map((operand) => parseRuleTree(operand, pairs, depth + 1));
    return operator === "and" ? allOf(conditions) : anyOf(conditions);
  }
  if (!COMPARISONS.includes(operator)) throw unexpected("an operator", operator);
  if (operands.length !== 2) throw unexpected(`2 operands of ${operator}`, operands.length);
  const [operand, modulus] = toOperand(operands[0]);
  return compileRelation({
    operand,
    modulus,
    ranges: toRanges(operands[1], pairs),
    negated: NEGATIONS.includes(operator),
    continuous: operator === "within",
  });
}

function toOperation(node: unknown): [operator: string, operands: unknown[]] {
  const entries = isRecord(node) ? Object.entries(node) : [];
  if (entries.length === 1 && Array.isArray(entries[0][1])) return [entries[0][0], entries[0][1]];
  throw unexpected("an object of one operator and its operands", node);
}

function toOperand(node: unknown): [operand: string, modulus?: number] {
  if (!isRecord(node)) return [toOperandName(node)];
  const [operator, [operand, modulus]] = toOperation(node);
  const name = toOperandName(operand);
  if (operator !== "mod") throw unexpected("mod", operator);
  if (typeof modulus !== "number" || modulus <= 0) throw unexpected("a positive modulus", modulus);
  return [name, modulus];
}

function toOperandName(node: unknown): string {
  if (typeof node === "string" && OPERAND.test(node)) return node;
  throw unexpected("an operand", node);
}

function toRanges(node: unknown, pairs: "ranges" | "lists"): Range[] {
  const isList = Array.isArray(node) && (pairs === "lists" || !isPair(node));
  return (isList ? (node as unknown[]) : [node]).map((item) => {
    if (typeof item === "number") return [item, item];
    if (isPair(item)) return item;
    throw unexpected("a number or a range", item);
  });
}

function isPair(node: unknown): node is Range {
  return Array.isArray(node) && node.length === 2 && node.every((item) => typeof item === "number");
}

function unexpected(expected: string, found: unknown): IStringError {
  return new IStringError("INVALID_DATA", `expected ${expected}, found ${show(found)}`);
}
