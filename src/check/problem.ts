export const RULES = [
  "file",
  "syntax",
  "missing-key",
  "stray-key",
  "placeholders",
  "missing-plural",
  "unreachable",
  "shadowed",
  "range-end",
] as const;

export type Rule = (typeof RULES)[number];

/** A fault in one message. */
export interface Finding {
  rule: Rule;
  /** A warning is for what may well be meant. */
  severity: "error" | "warning";
  message: string;
}

export interface Problem extends Finding {
  file: string;
  /** `null` if it is about the whole file. */
  key: string | null;
}

export function error(rule: Rule, message: string): Finding {
  return { rule, severity: "error", message };
}
