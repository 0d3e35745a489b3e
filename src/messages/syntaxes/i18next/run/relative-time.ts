import { invalidArgument } from "../../../../base/error.js";
import { perLocale } from "../../../formats/per-locale.js";
import type { Format } from "../../../tree/tree.js";
import { toQuantity } from "../../../tree/values.js";
import type { FormatStep, Options } from "./format-chain.js";
import { intlStep, optionNamesOf } from "./intl-step.js";

export function i18nextRelativeTime(written: Options): FormatStep {
  const names = new Set([...optionNamesOf(Intl.RelativeTimeFormat), "range"]);
  return intlStep(relativeTimeFormat, names, written);
}

/** It throws at once if the options or the unit are bad. */
export function relativeTimeFormat({ range = "day", ...options }: Options): Format {
  const unit = range as Intl.RelativeTimeFormatUnit;
  const formatterFor = perLocale(
    `relative ${JSON.stringify(options)}`,
    (locale) => new Intl.RelativeTimeFormat(locale, options),
  );
  formatterFor().format(1, unit);
  return {
    write(value, context, name) {
      const amount = Number(toQuantity(value, name));
      if (!Number.isFinite(amount)) {
        throw invalidArgument(`the value of {${name}}`, "finite", value);
      }
      return formatterFor(context).format(amount, unit);
    },
  };
}
