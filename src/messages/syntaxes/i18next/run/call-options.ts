import { isNumeric } from "../../../tree/values.js";
import type { Call, CallSetting } from "../../syntax.js";

/** Reads the values `ns` and `defaultValue`. The default text of a plural may be in `defaultValue_one` and so on. */
export function i18nextCallOptions(
  pluralSeparator: string,
): (call: Call, setting: CallSetting) => Call {
  const stem = `defaultValue${pluralSeparator}`;
  const [zero, other] = [`${stem}zero`, `${stem}other`];
  return (call, { inNamespace, categoryOf }) => {
    const [key, values, defaultText] = call;
    const { ns, count, ordinal, defaultValue } = values;
    const hasForms = isNumeric(count) && values[other] !== undefined;
    if (ns === undefined && defaultValue === undefined && !hasForms) return call;

    const forms = hasForms
      ? [
          count == 0 && values[zero],
          values[stem + categoryOf(count, ordinal ? "ordinal" : "cardinal")],
          values[other],
        ]
      : [];
    const text = [...forms, defaultText, defaultValue].find((each) => typeof each === "string");
    return [typeof ns === "string" ? inNamespace(ns, key) : key, values, text];
  };
}
