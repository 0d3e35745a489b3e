import { writeNumber } from "../../../formats/plain-number.js";
import type { Format } from "../../../tree/tree.js";
import { toQuantity } from "../../../tree/values.js";
import { subtract } from "./exact.js";

/** The format of `#`, and with no offset that of `{n, number}`. */
export function countFormat(offset: number): Format {
  return {
    write: (value, { locale }, name) =>
      writeNumber(subtract(toQuantity(value, name), offset), locale),
  };
}
