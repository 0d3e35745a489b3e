import { IStringError } from "../base/error.js";
import { error, type Finding } from "./problem.js";
import type { MessageContext, Syntax } from "./syntax.js";

export function checkMessage(message: string, syntax: Syntax, context: MessageContext): Finding[] {
  const { source } = context;
  if (message === "" && source?.text) return [error("missing-key", "the translation is empty")];
  // A malformed source is reported in its own file, and is nothing to compare with.
  const expected = source && attempt(() => syntax.placeholders(source.text));
  const findings = attempt(() =>
    Array.isArray(expected)
      ? [
          ...syntax.inspect(message, context),
          ...comparePlaceholders(syntax.placeholders(message), expected),
        ]
      : syntax.inspect(message, { ...context, source: undefined }),
  );
  return Array.isArray(findings) ? findings : [error("syntax", findings.message)];
}

function comparePlaceholders(actual: string[], expected: string[]): Finding[] {
  const without = (names: string[], others: string[]): string =>
    [...new Set(names)]
      .filter((name) => !others.includes(name))
      .map((name) => `{${name}}`)
      .join(", ");
  const [lacking, unknown] = [without(expected, actual), without(actual, expected)];
  const parts = [
    lacking && `lacks ${lacking}`,
    unknown && `has ${unknown}, which the source does not`,
  ];
  return lacking || unknown
    ? [error("placeholders", `it ${parts.filter(Boolean).join(", and ")}`)]
    : [];
}

function attempt<Result>(action: () => Result): Result | IStringError {
  try {
    return action();
  } catch (failure) {
    if (failure instanceof IStringError) return failure;
    throw failure;
  }
}
