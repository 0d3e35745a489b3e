import { invalidArgument } from "../../../../base/error.js";
import { lazyPattern } from "../../../../base/lazy-pattern.js";
import { isText } from "../../../../base/text.js";
import { isNumeric, stringOf } from "../../../tree/values.js";
import type { Conversion } from "./layout.js";
import type { ToText } from "./text.js";

const needsEscape = /* @__PURE__ */ lazyPattern("(?! )[\\\\'\\p{C}\\p{Z}]", "gu");
const ESCAPES: Partial<Record<string, string>> = {
  "\t": "\\t",
  "\n": "\\n",
  "\r": "\\r",
  "\\": "\\\\",
};

/** `%r` and `{!r}`, which put a string in quotes. */
export function pythonRepr(): ToText {
  return (value, name) => {
    const text = stringOf(value, name);
    if (!isText(value)) return text;
    const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
    const escaped = text.replace(needsEscape(), (character) => {
      if (character === "'") return quote === "'" ? "\\'" : character;
      const hex = (character.codePointAt(0) as number).toString(16);
      const [letter, length] = hex.length > 4 ? ["U", 8] : hex.length > 2 ? ["u", 4] : ["x", 2];
      return ESCAPES[character] ?? `\\${letter}${hex.padStart(length, "0")}`;
    });
    return quote + escaped + quote;
  };
}

/** For a field with no letter, or with `n`, where the value's type decides. `n` takes no text. */
export function pythonByType(
  integer: Conversion,
  float: Conversion,
  text: Conversion | null,
): Conversion {
  return (value, layout, context, name) => {
    if (isNumeric(value) || !text) {
      const isWhole = typeof value === "bigint" || Number.isInteger(Number(value));
      return (isWhole && layout.precision === undefined ? integer : float)(
        value,
        layout,
        context,
        name,
      );
    }
    const { sign, separator, isAlternate, align } = layout;
    if ((sign ?? separator ?? isAlternate) !== undefined || align === "=") {
      throw invalidArgument(`the value of {${name}}`, "a number", value);
    }
    return text(value, layout, context, name);
  };
}
