import { oneOf, toOptions } from "../../base/arguments.js";
import { invalidArgument } from "../../base/error.js";
import { type NativeSystem, spellNative } from "./native.js";
import { MOST_DIGITS, spellDigits, spellSino, withUnits } from "./sino.js";

/** Options of {@link spellNumber}. */
export interface SpellNumberOptions {
  /**
   * `"sino"` (the default) is 이십일, `"native"` 스물하나, `"counter"` 스물한, as before 개 or 명,
   * `"ordinal"` 스물한째, and `"mixed"` digits with 만, 억 and so on.
   */
  system?: "sino" | "native" | "counter" | "ordinal" | "mixed";
}

/** A number's sign and digits, with no exponent. */
interface SignedDigits {
  isNegative: boolean;
  whole: string;
  fraction: string;
}

/**
 * Writes a number in Korean, spaced by 만 as article 44 of the orthography says.
 *
 * @param number - At most 72 digits before the point. The native, counter and ordinal systems take
 *   only whole numbers from 0, and ordinals from 1.
 * @param options - Chooses the system.
 * @throws `INVALID_ARGUMENT` for any other number, or an unknown system.
 * @example
 * spellNumber(12345); // "만 이천삼백사십오"
 * spellNumber(20, { system: "counter" }); // "스무"
 * spellNumber(123456789, { system: "mixed" }); // "1억 2,345만 6,789"
 */
export function spellNumber(number: number | bigint, options?: SpellNumberOptions): string {
  const system = oneOf("system", toOptions(options).system, [
    "sino",
    "native",
    "counter",
    "ordinal",
    "mixed",
  ]);
  const { isNegative, whole, fraction } = toDecimal(number);
  if (system === "sino") {
    const decimals = fraction && ` 점 ${spellDigits(fraction)}`;
    return (isNegative ? "마이너스 " : "") + spellSino(whole) + decimals;
  }
  if (system === "mixed") return (isNegative ? "-" : "") + withUnits(whole, fraction);
  return spellCount(number, whole, system);
}

function spellCount(number: number | bigint, whole: string, system: NativeSystem): string {
  const lowest = system === "ordinal" ? 1 : 0;
  if (number >= lowest && (typeof number === "bigint" || Number.isInteger(number))) {
    return spellNative(whole, system);
  }
  throw invalidArgument("number", `a whole number from ${lowest} in the ${system} system`, number);
}

/** Takes the digits that a number prints with, so 0.1 has one decimal and 1e21 has no exponent. */
function toDecimal(number: number | bigint): SignedDigits {
  if (typeof number !== "bigint" && !Number.isFinite(number)) {
    throw invalidArgument("number", "a finite number or a bigint", number);
  }
  const [mantissa, exponent = 0] = String(number).replace(/^-/, "").split("e");
  const digits = mantissa.replace(".", "");
  const point = mantissa.split(".")[0].length + Number(exponent);
  if (point > MOST_DIGITS) {
    throw invalidArgument("number", `at most ${MOST_DIGITS} digits long`, number);
  }
  return {
    isNegative: number < 0,
    whole: point > 0 ? digits.slice(0, point).padEnd(point, "0") : "0",
    fraction: point > 0 ? digits.slice(point) : "0".repeat(-point) + digits,
  };
}
