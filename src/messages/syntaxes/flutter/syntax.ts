// The messages of Flutter's gen-l10n. They look like ICU's, but have a smaller grammar (parse.ts),
// choose their cases as Dart's `intl` does (choices.ts), and take their styles from the `@key` entry
// beside them (declarations.ts, placeholders.ts).
import { invalidArgument } from "../../../base/error.js";
import { checkOptionNames } from "../syntax-options.js";
import type { Syntax, SyntaxRules } from "../syntax.js";
import { type ArbNotes, arbNotesOf } from "./declarations.js";
import { parseFlutter } from "./parse.js";
import { applyDeclarations } from "./placeholders.js";

function flutterRules(useEscaping: boolean): SyntaxRules<ArbNotes> {
  return {
    name: "flutter",
    parse(source, _formats, notes) {
      const message = parseFlutter(source, useEscaping);
      applyDeclarations(message, notes ?? {}, useEscaping);
      return message;
    },
    notesOf: arbNotesOf,
    withOptions(options) {
      checkOptionNames(options, ["useEscaping"]);
      const { useEscaping: given = false } = options;
      if (typeof given === "boolean") return flutterRules(given);
      throw invalidArgument("syntaxOptions.useEscaping", "true or false", given);
    },
  };
}

/**
 * The ARB messages of Flutter's gen-l10n, as the `syntax` of `createI18n`. Its one option is
 * `useEscaping`, which is `use-escaping` in `l10n.yaml`.
 *
 * @example
 * createI18n({ syntax: flutter, syntaxOptions: { useEscaping: true }, catalogs: { en } });
 */
export const flutter: Syntax = /* @__PURE__ */ flutterRules(false);
