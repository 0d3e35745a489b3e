import { intlNumberFormat } from "../../../formats/intl-number.js";
import type { Format } from "../../../tree/tree.js";
import { toQuantity } from "../../../tree/values.js";
import { type NumberStyle, scaleAndRound } from "./precision.js";

export function skeletonFormat(style: NumberStyle): Format {
  const { write, shown } = intlNumberFormat(style.options);
  return {
    write: (value, context, name) =>
      write(scaleAndRound(toQuantity(value, name), style), context, name),
    shown(quantity, context) {
      const digits = shown(scaleAndRound(quantity, style), context);
      // ICU does not count the zeros that a skeleton only pads a number with: 1 is "1.0 km".
      const isPadded =
        typeof quantity !== "string" && Number(digits) === Math.abs(Number(quantity));
      return isPadded ? quantity : digits;
    },
  };
}
