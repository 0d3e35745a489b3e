import type { Format } from "../../../tree/tree.js";
import { stringOf, toQuantity } from "../../../tree/values.js";

/** The widths and decimals of an entry with no format flag, such as `%02d` and `%.1f`. */
export function gettextUnflaggedFormat(
  conversion: string,
  width: string,
  decimals: string,
): Format {
  const size = Math.abs(Number(width));
  return {
    write(value, _context, name) {
      let text = stringOf(value, name);
      if (conversion === "f") text = Number(toQuantity(value, name)).toFixed(Number(decimals || 6));
      else if (conversion === "s" && decimals) text = [...text].slice(0, Number(decimals)).join("");
      if (width[0] === "-") return text.padEnd(size);
      if (width[0] !== "0" || conversion === "s") return text.padStart(size);
      // Zeros go after the sign.
      return text.replace(
        /^(-?)(.*)/,
        (_, sign: string, digits: string) => sign + digits.padStart(size - sign.length, "0"),
      );
    },
  };
}
