import { CATEGORIES } from "../../../locale/plural/category.js";
import { keyRulesOf } from "../../../messages/syntaxes/i18next/select.js";
import { keyOptionsOf } from "../../../messages/syntaxes/i18next/syntax.js";
import { stringLiteral } from "../../project/literals.js";
import { categoriesCode, ruleCode } from "../plural-code.js";
import { SAMPLE_COUNTS, type SampleCall, type SyntaxCompiler } from "./syntax-compiler.js";

const SUFFIXES = [...CATEGORIES, "plural", ..."012345"];

export const i18nextCompiler: SyntaxCompiler = {
  simplePlaceholder: /(\{\{ *\w+ *\}\})/,
  otherMarks: /\$t\(|\{\{(?! *\w+ *\}\})/,
  simpleValue: (scope) => [
    `${scope.call("i18nextValue", "written.slice(2, -2).trim()")}(values)`,
    "written",
  ],

  // Contexts need no sample calls: such a call reaches the same entries as a call with the context
  // in its key.
  callsFor(entryKey, { syntaxOptions }) {
    const { pluralSeparator } = keyOptionsOf(syntaxOptions);
    const stemOf = (key: string, suffixes: string[]): string[] =>
      suffixes
        .map((suffix) => pluralSeparator + suffix)
        .filter((ending) => key.endsWith(ending))
        .map((ending) => key.slice(0, -ending.length));
    const stems = stemOf(entryKey, SUFFIXES).flatMap((stem) => [
      stem,
      ...stemOf(stem, ["ordinal"]),
    ]);
    const counted = stems.flatMap((stem) =>
      SAMPLE_COUNTS.flatMap((count): SampleCall[] => [
        [stem, { count }],
        [stem, { count, ordinal: true }],
      ]),
    );
    return [[entryKey, {}], ...counted];
  },

  catalogMembers({ view, entries }, scope, { syntaxOptions, source }) {
    const tag = view?.tag ?? source;
    const { newCategories, version3Forms, ...options } = keyRulesOf(
      tag,
      keyOptionsOf(syntaxOptions),
    );
    const hasVersion3 =
      options.isVersion3 ||
      [...entries.keys()].some((key) => key.endsWith(`${options.pluralSeparator}plural`));
    const hasNew = Object.values(newCategories ?? {}).some(({ length }) => length);
    const rules = {
      ...options,
      ...(hasNew && { newCategories }),
      ...(hasVersion3 && { version3Forms }),
    };
    return [
      ["keyRules", scope.codeOf(rules)],
      ["categoryOf", categoriesCode(scope, tag, true)],
    ];
  },

  projectMembers(scope, { syntaxOptions, source }, namespaces) {
    const args = [
      stringLiteral(keyOptionsOf(syntaxOptions).pluralSeparator),
      ruleCode(scope, source, "cardinal"),
      ruleCode(scope, source, "ordinal"),
      ...(namespaces ? [namespaces] : []),
    ];
    return [
      ["find", scope.use("findI18next")],
      ["isByKey", scope.use("isByKey")],
      ["readOptions", scope.call("readI18nextOptions", ...args)],
    ];
  },
};
