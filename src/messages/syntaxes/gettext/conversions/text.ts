import { invalidArgument } from "../../../../base/error.js";
import { isNumeric, stringOf } from "../../../tree/values.js";
import { type Conversion, pad } from "./layout.js";

export type ToText = (value: unknown, name: string) => string;

/** `%s`, or with `toText` another way to make a value text. A precision counts code points. */
export function printfText(toText: ToText | null): Conversion {
  return (value, layout, _context, name) => {
    const text = (toText ?? stringOf)(value, name);
    const { precision = Infinity } = layout;
    const kept = text.length > precision ? [...text].slice(0, precision).join("") : text;
    return pad("", kept, layout, "<");
  };
}

/** `%c`, of a character or its code point. */
export function printfCharacter(): Conversion {
  return (value, layout, _context, name) => {
    const code = isNumeric(value) ? Number(value) : NaN;
    const isCode = Number.isInteger(code) && code >= 0 && code <= 0x10ffff;
    const text = isCode ? String.fromCodePoint(code) : stringOf(value, name);
    if (/^[^\ud800-\udfff]$/u.test(text)) {
      return pad("", text, layout, layout.fill === "0" ? "=" : ">");
    }
    throw invalidArgument(`the value of {${name}}`, "one character or its code point", value);
  };
}

/** JavaScript's `%j`. */
export function printfJson(): ToText {
  return (value, name) => {
    try {
      const json = JSON.stringify(value) as string | undefined;
      if (json !== undefined) return json;
    } catch {
      // A cycle or a bigint gets the same error as a function.
    }
    throw invalidArgument(`the value of {${name}}`, "serializable as JSON", value);
  };
}
