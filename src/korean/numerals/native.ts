// `numerals/` spells numbers in the Sino-Korean and the native system. It works on decimal digits,
// so a `bigint` is spelt exactly.

import { spellSino } from "./sino.js";

export type NativeSystem = "native" | "counter" | "ordinal";

const TENS = ["", "열", "스물", "서른", "마흔", "쉰", "예순", "일흔", "여든", "아흔"];
const ONES = ["", "하나", "둘", "셋", "넷", "다섯", "여섯", "일곱", "여덟", "아홉"];

/** The short forms of the first few `ONES`, which stand before a counter or 째. */
const SHORT_ONES: Record<NativeSystem, string[]> = {
  native: [],
  counter: ["", "한", "두", "세", "네"],
  // Article 6 of the standard-language rules: 열두째, but 열셋째.
  ordinal: ["", "한", "두"],
};

const FIRST_ORDINALS: Partial<Record<string, string>> = { 1: "첫째", 2: "둘째" };

/** Native words end at 99, so the hundreds and above are Sino-Korean: 백스물하나. */
export function spellNative(whole: string, system: NativeSystem): string {
  const irregular = system === "ordinal" && FIRST_ORDINALS[whole];
  if (irregular) return irregular;
  const [tens, ones] = Array.from(whole.padStart(2, "0").slice(-2), Number);
  const isShortTwenty = tens === 2 && ones === 0 && system !== "native";
  const native = isShortTwenty ? "스무" : TENS[tens] + (SHORT_ONES[system][ones] ?? ONES[ones]);
  const suffix = system === "ordinal" ? "째" : "";
  if (whole.length <= 2) return (native || "영") + suffix;

  const sino = spellSino(`${whole.slice(0, -2)}00`);
  // With no hundreds or thousands, the Sino-Korean part ends in a unit, which a space follows.
  const followsUnit = native && whole.slice(-4, -2) === "00";
  return sino + (followsUnit ? " " : "") + native + suffix;
}
