// Every factory that a parser puts into a tree with `made`. A test checks that this list is
// complete.
export { intlDateFormat } from "../formats/intl-date.js";
export { intlNumberFormat } from "../formats/intl-number.js";
export { functionFormat } from "../formats/named-formats.js";
export { gettextPluralForm } from "../catalog/po/plural-expression.js";
export { choiceByCount } from "../syntaxes/choice/choose.js";
export { flutterPluralChoice, flutterSelectChoice } from "../syntaxes/flutter/choices.js";
export { flutterJoinedFormat } from "../syntaxes/flutter/date/joined-format.js";
export { flutterDatePatternFormat } from "../syntaxes/flutter/date/pattern-format.js";
export {
  flutterCompactCurrencyFormat,
  flutterCompactFormat,
} from "../syntaxes/flutter/number/compact-format.js";
export {
  flutterCurrencyFormat,
  flutterNamedCurrency,
} from "../syntaxes/flutter/number/currency.js";
export { flutterCustomCurrencyFormat } from "../syntaxes/flutter/number/custom-format.js";
export {
  flutterDecimalFormat,
  flutterScientificFormat,
} from "../syntaxes/flutter/number/decimal-format.js";
export { flutterLocalCurrency } from "../syntaxes/flutter/number/local-currency.js";
export { printfFloat } from "../syntaxes/gettext/conversions/float.js";
export { printfInteger } from "../syntaxes/gettext/conversions/integer.js";
export { printfFormat, printfSizedFormat } from "../syntaxes/gettext/conversions/layout.js";
export { printfLocalDigits } from "../syntaxes/gettext/conversions/local-digits.js";
export { pythonByType, pythonRepr } from "../syntaxes/gettext/conversions/python.js";
export { printfCharacter, printfJson, printfText } from "../syntaxes/gettext/conversions/text.js";
export { gettextUnflaggedFormat } from "../syntaxes/gettext/conversions/unflagged.js";
export {
  gettextArgument,
  gettextWholeArgument,
  printfSizeArgument,
  printfSizedArgument,
  pythonMemberArgument,
} from "../syntaxes/gettext/conversions/values.js";
export { isPlural } from "../syntaxes/gettext/syntax.js";
export { i18nextDateTime } from "../syntaxes/i18next/run/datetime.js";
export { i18nextFormats, i18nextFormattable } from "../syntaxes/i18next/run/format-chain.js";
export { i18nextList } from "../syntaxes/i18next/run/list.js";
export { i18nextCurrency, i18nextNumber } from "../syntaxes/i18next/run/number.js";
export { i18nextDateOrNumber, i18nextFunction } from "../syntaxes/i18next/run/own-formats.js";
export { i18nextFormattedReference, i18nextReference } from "../syntaxes/i18next/run/reference.js";
export { i18nextRelativeTime } from "../syntaxes/i18next/run/relative-time.js";
export {
  i18nextArray,
  i18nextCount,
  i18nextObject,
  i18nextSlot,
  i18nextString,
} from "../syntaxes/i18next/run/templates.js";
export { i18nextPath, i18nextValue } from "../syntaxes/i18next/run/values.js";
export { icuPluralChoice, icuSelectChoice } from "../syntaxes/icu/choices.js";
export { countFormat } from "../syntaxes/icu/number/count-format.js";
export { patternFormat } from "../syntaxes/icu/number/pattern-format.js";
export { skeletonFormat } from "../syntaxes/icu/number/skeleton-format.js";
export { vueCount } from "../syntaxes/vue-i18n/count.js";
export { vueLink } from "../syntaxes/vue-i18n/link.js";
export { vueModifier } from "../syntaxes/vue-i18n/modifier.js";
export { vuePluralChoice } from "../syntaxes/vue-i18n/plural.js";
export { vueValue } from "../syntaxes/vue-i18n/value.js";
