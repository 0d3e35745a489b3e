import { invalidArgument } from "../../../../base/error.js";
import { perLocale } from "../../../formats/per-locale.js";
import type { Format } from "../../../tree/tree.js";
import { stringOf } from "../../../tree/values.js";
import type { FormatStep, Options } from "./format-chain.js";
import { intlStep, optionNamesOf } from "./intl-step.js";

export function i18nextList(written: Options): FormatStep {
  return intlStep(listFormat, optionNamesOf(Intl.ListFormat), written);
}

/** It throws at once if the options are bad. */
export function listFormat(options: Options): Format {
  const formatterFor = perLocale(
    `list ${JSON.stringify(options)}`,
    (locale) => new Intl.ListFormat(locale, options),
  );
  formatterFor();
  return {
    write(value, context, name) {
      if (!Array.isArray(value) && !(value instanceof Set)) {
        throw invalidArgument(`the value of {${name}}`, "an array or a Set", value);
      }
      return formatterFor(context).format(Array.from(value, (item) => stringOf(item, name)));
    },
  };
}
