import { isNumeric } from "../../../tree/values.js";
import type { Call, CallSetting } from "../../syntax.js";

/** Reads the values `ns` and `defaultValue`. The default text of a plural may be in `defaultValue_one` and so on. */
export function i18nextCallOptions(
  pluralSeparator: string,
): (call: Call, setting: CallSetting) => Call {
  const stem = `defaultValue${pluralSeparator}`;
  const ordinalStem = `${stem}ordinal${pluralSeparator}`;
  const [zero, other] = [`${stem}zero`, `${stem}other`];
  const usualForms = [zero, `${stem}one`, other, `${ordinalStem}other`];
  return (call, { inNamespace, categoryOf }) => {
    const [key, values, defaultText, unscopedKey = key] = call;
    const { ns, count, ordinal, defaultValue } = values;
    const hasForms = isNumeric(count) && usualForms.some((name) => values[name] !== undefined);
    if (ns === undefined && defaultValue === undefined && !hasForms) return call;

    const forms = hasForms
      ? [
          ordinal ? values[ordinalStem + categoryOf(count, "ordinal")] : count == 0 && values[zero],
          values[stem + categoryOf(count, "cardinal")],
        ]
      : [];
    const texts = [...forms, defaultValue, defaultText, hasForms && values[other]];
    // `ns` overrides the namespace of a scope.
    const named = typeof ns === "string" ? inNamespace(ns, unscopedKey) : unscopedKey;
    return [
      named === unscopedKey ? key : named,
      values,
      texts.find((text) => typeof text === "string"),
    ];
  };
}
