// The messages of vue-i18n 11. parse.ts makes the tree, with the help of scanner.ts. The other files
// are what a parsed message needs at run time, and none of them imports the parser.
import { isRecord } from "../../../base/arguments.js";
import { invalidArgument, show } from "../../../base/error.js";
import { toTag } from "../../../locale/tag.js";
import { checkOptionNames } from "../syntax-options.js";
import type { Syntax, SyntaxRules } from "../syntax.js";
import { resolveVueKey } from "./key-path.js";
import { parseVueMessage } from "./parse.js";
import { isSpellingOf } from "./plural.js";

/**
 * vue-i18n's messages. The value `count` or `n` chooses among forms that `|` separates. Its
 * `syntaxOptions` are `pluralRules` and `modifiers`.
 *
 * @example
 * t("apples", { count: 3 }); // from "no apples | one apple | {count} apples"
 */
export const vueI18n: Syntax = /* @__PURE__ */ rulesWith([]);

/** `modifiers` lists the names of the application's custom modifiers. */
function rulesWith(modifiers: readonly string[]): SyntaxRules {
  return {
    name: "vue-i18n",
    parse: (source) => parseVueMessage(source, modifiers),
    resolveKey: resolveVueKey,
    withOptions(options) {
      checkOptionNames(options, ["pluralRules", "modifiers"]);
      for (const locale of functionNamesIn(options, "pluralRules")) checkRuleLocale(locale);
      return rulesWith(functionNamesIn(options, "modifiers"));
    },
  };
}

function functionNamesIn(options: Readonly<Record<string, unknown>>, option: string): string[] {
  const { [option]: functions = {} } = options;
  if (!isRecord(functions)) throw invalidArgument(option, "an object of functions", functions);
  for (const [name, value] of Object.entries(functions)) {
    if (typeof value !== "function") {
      throw invalidArgument(`${option}.${name}`, "a function", value);
    }
  }
  return Object.keys(functions);
}

/** A rule under an alias, such as `iw` for `he`, would never be found. */
function checkRuleLocale(locale: string): void {
  const { spec } = toTag(locale);
  if (!isSpellingOf(locale, spec)) {
    throw invalidArgument("this locale in pluralRules", `written ${show(spec)}`, locale);
  }
}
