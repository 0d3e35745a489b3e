import { show } from "../base/error.js";
import { compileIcu } from "../icu/styles.js";
import { parseSelector } from "../message/selector.js";
import { partsOf, type Selection as SelectionPart } from "../message/tree.js";
import { describeMissing, missingClasses, type Selection, unreachableClasses } from "./coverage.js";
import { error, type Finding } from "./problem.js";
import type { MessageContext, Syntax } from "./syntax.js";

export const icuSyntax: Syntax = {
  placeholders(message) {
    return partsOf(compileIcu(message)).flatMap((part) => ("name" in part ? part.name : []));
  },

  inspect(message, context) {
    return partsOf(compileIcu(message)).flatMap((part) =>
      part.kind === "selection" ? inspectCases(part, context) : [],
    );
  },
};

function inspectCases(
  { type, name, cases, offset }: SelectionPart,
  { tag }: MessageContext,
): Finding[] {
  const keys = cases.map(({ key }) => key);
  const repeated = keys.filter((key, index) => keys.indexOf(key) < index);
  const findings = repeated.map((key) =>
    error("shadowed", `{${name}} has the case ${show(key)} twice`),
  );
  if (type === "select") return findings;

  const selection: Selection = {
    // `=n` is compared before the offset is taken off, and a class after.
    selectors: keys
      .filter((key) => key !== "other")
      .map((key) => parseSelector(key[0] === "=" ? `${Number(key.slice(1)) - offset}` : key)),
    hasDefault: true,
    tag,
    type: type === "ordinal" ? type : "cardinal",
    includesRangeEnd: false,
  };
  const missing = missingClasses(selection).map(({ category, example }) =>
    error("missing-plural", describeMissing(category, example, selection)),
  );
  return [...findings, ...unreachableClasses(selection), ...missing];
}
