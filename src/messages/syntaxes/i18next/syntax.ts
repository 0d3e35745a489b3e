// i18next's JSON. `parse/` turns a message into a tree, whose functions come from `run/`, which needs
// no parser. Plurals and contexts are not in a message but in its key: see candidate-keys.ts.
import { oneOf } from "../../../base/arguments.js";
import { invalidArgument } from "../../../base/error.js";
import { checkOptionNames } from "../syntax-options.js";
import type { Syntax, SyntaxRules } from "../syntax.js";
import type { KeyOptions } from "./candidate-keys.js";
import { parseMessage } from "./parse/message.js";
import { i18nextCallOptions } from "./run/call-options.js";
import { selectWith } from "./select.js";

const OPTIONS = ["nsSeparator", "contextSeparator", "pluralSeparator", "compatibilityJSON"];

/**
 * i18next's JSON. The values `count`, `ordinal` and `context` choose a key's suffixes. Its
 * `syntaxOptions` are `nsSeparator`, `contextSeparator`, `pluralSeparator` and `compatibilityJSON`.
 *
 * @example
 * t("files", { count: 3 }); // from "files_other": "{{count}} files"
 */
export const i18next: Syntax = /* @__PURE__ */ withOptions({});

function withOptions(options: Readonly<Record<string, unknown>>): SyntaxRules {
  checkOptionNames(options, OPTIONS);
  const namespaceSeparator =
    options.nsSeparator !== false && separatorIn(options, "nsSeparator", ":");
  const keyOptions = keyOptionsOf(options);
  return {
    name: "i18next",
    namespaceSeparator,
    withOptions,
    parse: (source, formats) => parseMessage(source, { formats, namespaceSeparator }),
    select: selectWith(keyOptions),
    readOptions: i18nextCallOptions(keyOptions.pluralSeparator),
  };
}

export function keyOptionsOf(options: Readonly<Record<string, unknown>> = {}): KeyOptions {
  return {
    contextSeparator: separatorIn(options, "contextSeparator", "_"),
    pluralSeparator: separatorIn(options, "pluralSeparator", "_"),
    isVersion3: oneOf("compatibilityJSON", options.compatibilityJSON, ["v4", "v3"]) === "v3",
  };
}

function separatorIn(
  options: Readonly<Record<string, unknown>>,
  name: string,
  usual: string,
): string {
  const { [name]: given = usual } = options;
  if (typeof given === "string" && given) return given;
  throw invalidArgument(name, "a string that is not empty", given);
}
