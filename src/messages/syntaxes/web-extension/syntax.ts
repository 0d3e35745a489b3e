// The messages of a browser extension, as Chromium reads them. It takes two steps: placeholders.ts
// replaces each `$NAME$` with its content, and parse.ts finds `$1` and `$$` in the outcome.
import { isRecord } from "../../../base/arguments.js";
import type { CatalogView, FoundMessage, Syntax, SyntaxRules } from "../syntax.js";
import { resolveExtensionKey } from "./keys.js";
import { parseExtensionMessage } from "./parse.js";
import { predefinedMessage } from "./predefined.js";

/**
 * A browser extension's `_locales/{locale}/messages.json`. The values are an array, whose first item
 * is `$1`. Keys and the names of placeholders may be in any letter case.
 *
 * @example
 * t("greeting", ["Ada"]); // from "Hello, $USER$", whose placeholder `user` has the content "$1"
 */
export const webExtension: Syntax = {
  name: "web-extension",
  parse: (source, _formats, placeholders) => parseExtensionMessage(source, placeholders),
  notesOf,
  resolveKey,
} satisfies SyntaxRules as Syntax;

/** An entry's own placeholders. A translation does not inherit those of the source locale. */
function notesOf(catalog: CatalogView, key: string): unknown {
  const entry = catalog.entry(key);
  return isRecord(entry) ? entry.placeholders : undefined;
}

function resolveKey(catalog: CatalogView, key: string): FoundMessage | undefined {
  return predefinedMessage(catalog.tag, key) ?? resolveExtensionKey(catalog, key);
}
