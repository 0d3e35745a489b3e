import { FinalSound } from "./last-sound.js";

export type Pair = [afterConsonant: string, afterVowel: string];

/** The syllables before which the copula's 이 is dropped after a vowel: 학생이나, but 의사나. */
const AFTER_COPULA = "나란랑라래며든던여야고다네니냐지죠면시요";

/** How the two forms of a particle can begin. What follows is the same in both. */
export const BEGINNINGS: Pair[] = /* @__PURE__ */ listBeginnings();

function listBeginnings(): Pair[] {
  return [
    ["이", "가"],
    ["을", "를"],
    ["은", "는"],
    ["과", "와"],
    ["아", "야"],
    ["이에요", "예요"],
    ["이었", "였"],
    ["이어", "여"],
    ["으로", "로"],
    ...Array.from(AFTER_COPULA, (rest): Pair => [`이${rest}`, rest]),
  ];
}

export function choose([afterConsonant, afterVowel]: Pair, sound: FinalSound): string {
  return sound === FinalSound.Vowel || (sound === FinalSound.Rieul && afterVowel[0] === "로")
    ? afterVowel
    : afterConsonant;
}

/** Both forms at once, as in `을(를)` and `(으)로`. */
export function bothForms([afterConsonant, afterVowel]: Pair): string {
  return afterConsonant.slice(1) === afterVowel
    ? `(${afterConsonant[0]})${afterVowel}`
    : `${afterConsonant}(${afterVowel})`;
}
