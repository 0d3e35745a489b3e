import { intlDateFormat } from "../../../formats/intl-date.js";
import type { FormatStep, Options } from "./format-chain.js";
import { intlStep, optionNamesOf } from "./intl-step.js";

export function i18nextDateTime(written: Options): FormatStep {
  return intlStep(intlDateFormat, optionNamesOf(Intl.DateTimeFormat), written);
}
