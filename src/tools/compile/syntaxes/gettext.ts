import { splitKey } from "../../../messages/catalog/po/keys.js";
import { pluralFormsOf } from "../../../messages/catalog/po/plural-forms.js";
import { keyInContext } from "../../../messages/syntaxes/gettext/call.js";
import { isPlural } from "../../../messages/syntaxes/gettext/syntax.js";
import type { FoundMessage } from "../../../messages/syntaxes/syntax.js";
import { tableCode } from "../layout.js";
import { SAMPLE_COUNTS, type ShippedCatalog, type SyntaxCompiler } from "./syntax-compiler.js";

type Forms = (FoundMessage | undefined)[];

export const gettextCompiler: SyntaxCompiler = {
  simplePlaceholder: /(\{[^{}]*\}|%(?:\(\w+\))?[sd])/,
  otherMarks: /%(?:[-%.\diuflz]|\(\w+\)(?![sd])|[sd][^]*%[sd])/,
  simpleValue: (scope) => [scope.call("gettextSimpleValue", "values", "written"), "written"],

  callsFor(entryKey) {
    const [id, context] = splitKey(entryKey);
    return [undefined, ...SAMPLE_COUNTS].map((count) => [id, { context, count }]);
  },

  entryKeyOf: keyInContext,

  catalogMembers(shipped, scope) {
    const plurals: [string, string][] = [];
    for (const key of shipped.entries.keys()) {
      const forms = formsOf(key, shipped);
      if (!forms) continue;
      shipped.entries.delete(key);
      const lines = forms.map(
        (form) => `          ${form ? shipped.codeOf(form, "          ") : "undefined"},\n`,
      );
      plurals.push([key, `[\n${lines.join("")}        ]`]);
    }
    // Source texts have no header, and so get gettext's rule for English.
    const { formOf } = pluralFormsOf(shipped.view?.entry(""));
    const members: [string, string][] = [["plurals", tableCode(plurals, "      ")]];
    return plurals.length ? [...members, ["formOf", scope.codeOf(formOf)]] : members;
  },

  projectMembers: (scope) => [
    ["find", scope.use("findGettext")],
    ["isByKey", scope.use("isByKey")],
  ],
};

/** An entry's message for each index that its rule gives, if it is a plural. */
function formsOf(key: string, { view, entryOf }: ShippedCatalog): Forms | undefined {
  const entry = entryOf(key);
  if (!isPlural(entry)) return undefined;
  if (!view) return [splitKey(key)[0], entry.msgid_plural].map((text) => ({ key, text }));
  const { count, fault } = pluralFormsOf(view.entry(""));
  return Array.from(
    { length: fault ? count : Math.min(count, entry.msgstr.length) },
    (_, index) => {
      const text = entry.msgstr[index < entry.msgstr.length ? index : 0];
      return text ? { key, text } : undefined;
    },
  );
}
