import type { Position } from "../../loading/position.js";

/** In the order of the manual, from what is broken to what is only untranslated. */
export const RULES = [
  "file",
  "unread-file",
  "guessed-syntax",
  "foreign-syntax",
  "syntax",
  "double-braces",
  "apostrophe",
  "style",
  "placeholders",
  "tags",
  "reference",
  "duplicate-key",
  "plural-forms",
  "missing-plural",
  "flat-plural",
  "shadowed",
  "range-end",
  "unreachable",
  "stray-key",
  "missing-key",
] as const;

export type Rule = (typeof RULES)[number];

/** A fault in one message. */
export interface Finding {
  rule: Rule;
  /** A warning is for a fault that is harmless or may be intended. */
  severity: "error" | "warning";
  message: string;
}

export interface Problem extends Finding, Position {
  file: string;
  /** `null` if it is about the whole file. */
  key: string | null;
}

export function error(rule: Rule, message: string): Finding {
  return { rule, severity: "error", message };
}

export function warning(rule: Rule, message: string): Finding {
  return { rule, severity: "warning", message };
}

export function fileProblem(file: string, finding: Finding, position?: Position): Problem {
  return { file, line: 1, column: 1, ...position, key: null, ...finding };
}
