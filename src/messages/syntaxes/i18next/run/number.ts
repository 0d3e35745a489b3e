import { intlNumberFormat } from "../../../formats/intl-number.js";
import type { FormatStep, Options } from "./format-chain.js";
import { intlStep, optionNamesOf } from "./intl-step.js";

export function i18nextNumber(written: Options): FormatStep {
  return intlStep(intlNumberFormat, optionNamesOf(Intl.NumberFormat), written);
}

export function i18nextCurrency(written: Options): FormatStep {
  return intlStep(
    (options) => intlNumberFormat({ ...options, style: "currency" }),
    optionNamesOf(Intl.NumberFormat),
    written,
  );
}
