/**
 * The runtime that the output of `istring compile` imports. Applications do not import it directly.
 * A compiled message is a string or a function (project.ts), so nothing here parses. create-i18n.ts
 * chooses and loads a locale's modules, and translator.ts makes `t` from them.
 *
 * @module istring/compiled
 */
export { writeNumber } from "../formats/plain-number.js";
export { beginResult } from "../render/references.js";
export { gettextSimpleValue } from "../syntaxes/gettext/conversions/values.js";
export { dottedKeyOf } from "../syntaxes/vue-i18n/key-path.js";
export { foldName } from "../syntaxes/web-extension/names.js";
export { isByKey } from "../translator/calls.js";
export { lookUp, stringOf } from "../tree/values.js";
export { createCompiledI18n } from "./create-i18n.js";
export * from "./factories.js";
export { literalsOf } from "./literal.js";
export { findGettext, findI18next, findRespelt, readI18nextOptions } from "./lookups.js";
export { namespacesOf } from "./namespaces.js";
export {
  categoriesOf,
  isExactly,
  localized,
  numbersOf,
  pluralContext,
  pluralsOf,
  unroundedPluralsOf,
} from "./numbers.js";
export { isolated, lazy, malformed, referred, styled, tag } from "./parts.js";
export { withFunctions } from "./syntax-options.js";
export { withTimeZone } from "./time-zone.js";
