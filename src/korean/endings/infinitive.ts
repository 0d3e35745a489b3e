import { isHangulSyllable, isOneOf, lettersOf, spell } from "../letters/syllable.js";
import type { Derivation } from "./derivation.js";
import { DEMONSTRATIVE, NEUTRAL_ROOT, UNCONTRACTED } from "./lexicon.js";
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

const FRONTED: Partial<Record<string, string>> = { ㅏ: "ㅐ", ㅑ: "ㅒ", ㅓ: "ㅔ", ㅕ: "ㅖ" };

function harmony(syllable: string | undefined): "ㅏ" | "ㅓ" {
  return isHangulSyllable(syllable) && isOneOf(lettersOf(syllable).medial, "ㅏㅑㅗ") ? "ㅏ" : "ㅓ";
}

/** Adds 아 or 어 to the stem of a verb or an adjective. */
export function addInfinitive(word: Derivation, { irregularity }: Stem, contract: boolean): void {
  const tail = tailOf(word.text);
  const { medial, final } = word.last;
  if (DEMONSTRATIVE.test(tail) && (irregularity === "ㅎ" || !final)) {
    return word.change(final ? "ㅎ-irregular" : "contraction", { medial: "ㅐ", final: "" });
  }
  if (tail.endsWith("하")) {
    word.add("하-irregular", "여");
    return contract ? word.become("contraction", `${word.text.slice(0, -2)}해`) : undefined;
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
      return addVowel(word, true);
    case "ㄷ":
      word.change("ㄷ-irregular", { final: "ㄹ" });
      return addVowel(word, false);
    case "ㅅ":
      word.change("ㅅ-irregular", { final: "" });
      return addVowel(word, false);
  }
  if (final) return addVowel(word, false);
  if (medial === "ㅡ")
    return word.change("ㅡ-drop", {
      medial: harmony(NEUTRAL_ROOT.test(tail) ? undefined : tail.at(-2)),
    });
  // 가아, 서어 and 오아 are never written.
  const isObligatory = isOneOf(medial, "ㅏㅓㅕ") || tail.endsWith("오");
  addVowel(word, isObligatory || (contract && !UNCONTRACTED.test(tail)));
}

function addVowel(word: Derivation, contract: boolean): void {
  const { text, last } = word;
  word.add("vowel-harmony", harmony(text.at(-1)) === "ㅏ" ? "아" : "어");
  const medial = contract ? CONTRACTIONS[last.medial] : undefined;
  if (medial) word.become("contraction", text.slice(0, -1) + spell({ ...last, medial }));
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
