import { toQuantity } from "../../../tree/values.js";
import { fixedDigits, significantDigits } from "./decimal-digits.js";
import { type Conversion, type Language, type Layout, padNumber, withSpaces } from "./layout.js";
import type { Localize } from "./local-digits.js";

/** `%f`, `%e`, `%g` and their capitals. A Python brace field may also have `%`, or no letter. */
export function printfFloat(
  letter: string,
  language: Language,
  localize: Localize | null,
): Conversion {
  const style = letter.toLowerCase();
  const suffix = letter === "%" ? "%" : "";
  return (value, layout, context, name) => {
    const number = Number(toQuantity(value, name)) * (suffix ? 100 : 1);
    const magnitude = Math.abs(number);
    const isFinite = Number.isFinite(number);
    const isNegative = number < 0 || (language !== "javascript" && Object.is(number, -0));

    let text: string;
    if (language === "javascript") text = asJavaScript(magnitude, layout.precision);
    else if (isFinite) text = finiteText(magnitude, style, layout);
    else text = number ? "inf" : "nan";
    if (style !== letter) text = text.toUpperCase();
    if (localize) text = localize(text, context);

    const end = layout.separator ? text.search(/\D|$/) : 0;
    const field = isFinite || language === "python" ? layout : withSpaces(layout);
    const sign = isNegative ? "-" : (layout.sign ?? "");
    return padNumber(sign, text.slice(0, end), text.slice(end) + suffix, field);
  };
}

/** JavaScript's libraries write only the digits needed, and round a tie up. */
function asJavaScript(number: number, precision: number | undefined): string {
  if (precision === undefined || !Number.isFinite(number)) return String(number);
  return precision > 100 ? fixedDigits(number, precision) : number.toFixed(precision);
}

function finiteText(number: number, style: string, { precision, isAlternate }: Layout): string {
  let mantissa: string;
  let exponent = "";
  if (style === "f" || style === "%") {
    mantissa = fixedDigits(number, precision ?? 6);
  } else if (style === "e") {
    [mantissa, exponent] = scientific(...significantDigits(number, (precision ?? 6) + 1));
  } else if (style === "" && precision === undefined) {
    const [digits, power] = number.toExponential().replace(".", "").split("e");
    [mantissa, exponent] =
      Number(power) < -4 ? scientific(digits, Number(power)) : [`${number}`, ""];
  } else {
    const count = Math.max(precision ?? 6, 1);
    const [digits, power] = significantDigits(number, count);
    // Without a letter, Python keeps one of the digits for a decimal.
    const isFixed = power >= -4 && power < (style ? count : count - 1);
    [mantissa, exponent] = isFixed
      ? [fixedDigits(number, count - 1 - power), ""]
      : scientific(digits, power);
    if (!isAlternate && mantissa.includes(".")) mantissa = mantissa.replace(/\.?0*$/, "");
    if (!style && isFixed && !mantissa.includes(".")) mantissa += ".0";
  }
  return mantissa + (isAlternate && !mantissa.includes(".") ? "." : "") + exponent;
}

function scientific(digits: string, power: number): [mantissa: string, exponent: string] {
  const mantissa = digits.length > 1 ? `${digits[0]}.${digits.slice(1)}` : digits;
  return [mantissa, `e${power < 0 ? "-" : "+"}${String(Math.abs(power)).padStart(2, "0")}`];
}
