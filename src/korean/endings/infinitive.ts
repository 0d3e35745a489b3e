import { isHangulSyllable, isOneOf, lettersOf, spell } from "../letters/syllable.js";
import type { Derivation } from "./derivation.js";
import { isDemonstrative, NEUTRAL_ROOT, UNCONTRACTED } from "./lexicon.js";
import { type Stem, tailOf } from "./stem.js";

/** What a stem's vowel and 아 or 어 merge into (Hangul Orthography, articles 34 to 36). */
const CONTRACTIONS: Partial<Record<string, string>> = {
  ㅏ: "ㅏ",
  ㅓ: "ㅓ",
  ㅕ: "ㅕ",
  ㅐ: "ㅐ",
  ㅔ: "ㅔ",
  ㅗ: "ㅘ",
  ㅜ: "ㅝ",
  ㅚ: "ㅙ",
  ㅣ: "ㅕ",
};

/** What the vowel of a stem in ㅎ becomes: 파랗 has 파래, and 하얗 has 하얘. */
const FRONTED: Partial<Record<string, string>> = { ㅏ: "ㅐ", ㅑ: "ㅒ", ㅓ: "ㅔ", ㅕ: "ㅖ" };

/** Vowel harmony: the vowel of the ending that follows a syllable. */
function harmony(syllable: string | undefined): "ㅏ" | "ㅓ" {
  return isHangulSyllable(syllable) && isOneOf(lettersOf(syllable).medial, "ㅏㅑㅗ") ? "ㅏ" : "ㅓ";
}

/** Adds 아 or 어 to the stem of a verb or an adjective. */
export function addInfinitive(word: Derivation, { irregularity }: Stem, contract: boolean): void {
  const tail = tailOf(word.text);
  const { medial, final } = word.last;
  if (isDemonstrative(tail) && (irregularity === "ㅎ" || !final)) {
    return word.change(final ? "ㅎ-irregular" : "contraction", { medial: "ㅐ", final: "" });
  }
  if (tail.endsWith("하")) {
    word.add("하-irregular", "여");
    if (contract) word.become("contraction", `${word.text.slice(0, -2)}해`);
    return;
  }
  switch (irregularity) {
    case "ㅎ":
      return word.change("ㅎ-irregular", { medial: FRONTED[medial] ?? medial, final: "" });
    case "러":
      return word.add("러-irregular", "러");
    case "우":
      return word.change("우-irregular", { medial: "ㅓ" });
    case "르": {
      const before = spell({ ...lettersOf(tail.slice(-2)), final: "ㄹ" });
      return word.become(
        "르-irregular",
        word.text.slice(0, -2) + before + (harmony(before) === "ㅏ" ? "라" : "러"),
      );
    }
    case "ㅂ":
      word.softenBieup(/[돕곱]$/.test(tail) ? "오" : "우");
      return addContractedVowel(word);
    case "ㄷ":
      word.change("ㄷ-irregular", { final: "ㄹ" });
      return addVowel(word);
    case "ㅅ":
      word.change("ㅅ-irregular", { final: "" });
      return addVowel(word);
  }
  if (final) return addVowel(word);
  if (medial === "ㅡ") {
    return word.change("ㅡ-drop", {
      medial: harmony(NEUTRAL_ROOT.test(tail) ? undefined : tail.at(-2)),
    });
  }
  // 가아, 서어 and 오아 are never written.
  const isObligatory = isOneOf(medial, "ㅏㅓㅕ") || tail.endsWith("오");
  if (isObligatory || (contract && !UNCONTRACTED.test(tail))) addContractedVowel(word);
  else addVowel(word);
}

function addVowel(word: Derivation): void {
  word.add("vowel-harmony", harmony(word.text.at(-1)) === "ㅏ" ? "아" : "어");
}

/** Adds the vowel, and merges it with the stem's if the two can merge. */
function addContractedVowel(word: Derivation): void {
  const { text: stem, last } = word;
  addVowel(word);
  const medial = CONTRACTIONS[last.medial];
  if (medial) word.become("contraction", stem.slice(0, -1) + spell({ ...last, medial }));
}

export function isCopulaAfterVowel(stem: string): boolean {
  const before = stem.at(-2);
  return stem.endsWith("이") && isHangulSyllable(before) && !lettersOf(before).final;
}

/** The copula contracts only after a noun that ends in a vowel: 의사였다, but 학생이었다. */
export function addCopulaVowel(
  word: Derivation,
  vowel: "어" | "에" | "야",
  contract: boolean,
): void {
  const noun = word.text.slice(0, -1);
  const mayContract = contract && isCopulaAfterVowel(word.text);
  word.add(vowel === "어" ? "vowel-harmony" : "copula", vowel);
  if (mayContract) word.become("contraction", noun + { 어: "여", 에: "예", 야: "야" }[vowel]);
}
