/**
 * What the output of `istring compile` imports. Applications have no use for it themselves.
 *
 * @module istring/compiled
 */
export { intlDateFormat } from "../formats/intl-date.js";
export { intlNumberFormat } from "../formats/intl-number.js";
export { functionFormat } from "../formats/named-formats.js";
export { beginResult } from "../render/references.js";
export { choiceByCount } from "../syntaxes/choice/choose.js";
export { icuPluralChoice } from "../syntaxes/icu/choices.js";
export { countFormat } from "../syntaxes/icu/number/count-format.js";
export { patternFormat } from "../syntaxes/icu/number/pattern-format.js";
export { skeletonFormat } from "../syntaxes/icu/number/skeleton-format.js";
export { lookUp, stringOf } from "../tree/values.js";
export { createCompiledI18n } from "./create-i18n.js";
export { literalsOf } from "./literal.js";
export {
  isExactly,
  localized,
  numbersOf,
  pluralContext,
  pluralsOf,
  unroundedPluralsOf,
} from "./numbers.js";
export { withTimeZone } from "./time-zone.js";
export { isolated, lazy, malformed, referred, styled, tag } from "./parts.js";
