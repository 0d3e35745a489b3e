import { show } from "../base/error.js";
import { compileTokens } from "../icu/compile.js";
import { parseMessage, type Select, type Token } from "../icu/parse.js";
import { parseSelector } from "../message/selector.js";
import { describeMissing, missingClasses, type Selection, unreachableClasses } from "./coverage.js";
import { error, type Finding } from "./problem.js";
import type { MessageContext, Syntax } from "./syntax.js";

export const icuSyntax: Syntax = {
  placeholders(message) {
    return flatten(parseMessage(message)).flatMap((token) => ("arg" in token ? token.arg : []));
  },

  inspect(message, context) {
    const tokens = parseMessage(message);
    compileTokens(tokens);
    return flatten(tokens).flatMap((token) =>
      "cases" in token ? inspectCases(token, context) : [],
    );
  },
};

function flatten(tokens: Token[]): Token[] {
  return tokens.flatMap((token) => [
    token,
    ...("cases" in token ? token.cases.flatMap((branch) => flatten(branch.tokens)) : []),
  ]);
}

function inspectCases(
  { type, arg, cases, pluralOffset = 0 }: Select,
  { tag }: MessageContext,
): Finding[] {
  const keys = cases.map(({ key }) => key);
  const repeated = keys.filter((key, index) => keys.indexOf(key) < index);
  const findings = repeated.map((key) =>
    error("shadowed", `{${arg}} has the case ${show(key)} twice`),
  );
  if (type === "select") return findings;

  const selection: Selection = {
    // `=n` is compared before the offset is taken off, and a class after.
    selectors: keys
      .filter((key) => key !== "other")
      .map((key) => parseSelector(key[0] === "=" ? `${Number(key.slice(1)) - pluralOffset}` : key)),
    hasDefault: true,
    tag,
    type: type === "plural" ? "cardinal" : "ordinal",
    includesRangeEnd: false,
  };
  const missing = missingClasses(selection).map(({ category, example }) =>
    error("missing-plural", describeMissing(category, example, selection)),
  );
  return [...findings, ...unreachableClasses(selection), ...missing];
}
