import { lettersOf, spell, type Syllable } from "../letters/syllable.js";

const EXPLANATIONS: Record<ConjugationRule, string> = {
  stem: "The stem is the dictionary form without 다.",
  "full-stem": "A shortened stem returns to its full form before a vowel.",
  "ㅂ-irregular": "ㅂ becomes 우 before a vowel; in 돕다 and 곱다, 오 before 아.",
  "ㄷ-irregular": "ㄷ becomes ㄹ before a vowel.",
  "ㅅ-irregular": "ㅅ drops before a vowel, and nothing contracts.",
  "ㅎ-irregular": "ㅎ drops before a vowel or ㄴ, and 아 or 어 merges with the stem's vowel.",
  "르-irregular": "르 becomes ㄹ라 or ㄹ러.",
  "러-irregular": "어 becomes 러.",
  "우-irregular": "ㅜ drops before 어.",
  "하-irregular": "하 takes 여.",
  "ㅡ-drop": "ㅡ drops before 아 or 어.",
  "ㄹ-drop": "ㄹ drops before ㄴ, ㅂ, ㅅ, 오 and the ending ㄹ.",
  "vowel-harmony": "아 follows ㅏ, ㅑ and ㅗ; 어 follows every other vowel.",
  contraction: "Two vowels merge into one syllable.",
  "linking-vowel": "After a consonant, the ending needs a syllable to link it.",
  copula: "The copula takes 에요 for 어요, and 야 for 어. After a vowel, its 이 drops before 라.",
  honorific: "The stem has the honorific 시 already, and 시어요 is 세요.",
  ending: "The ending is added.",
};

/** A rule of conjugation. */
export type ConjugationRule =
  | "stem"
  | "full-stem"
  | "ㅂ-irregular"
  | "ㄷ-irregular"
  | "ㅅ-irregular"
  | "ㅎ-irregular"
  | "르-irregular"
  | "러-irregular"
  | "우-irregular"
  | "하-irregular"
  | "ㅡ-drop"
  | "ㄹ-drop"
  | "vowel-harmony"
  | "contraction"
  | "linking-vowel"
  | "copula"
  | "honorific"
  | "ending";

/** One rule, applied. */
export interface ConjugationStep {
  /** The rule's name. */
  rule: ConjugationRule;
  /** What the rule says, in English. */
  explanation: string;
  /** The word after the rule is applied. */
  result: string;
}

/** A word that is being conjugated. Every change must name its rule, and is recorded as a step. */
export class Derivation {
  readonly steps: ConjugationStep[] = [];
  text = "";

  constructor(stem: string) {
    this.become("stem", stem);
  }

  get last(): Syllable {
    return lettersOf(this.text.slice(-1));
  }

  become(rule: ConjugationRule, result: string): void {
    this.text = result;
    this.steps.push({ rule, explanation: EXPLANATIONS[rule], result });
  }

  /** Changes letters of the last syllable, and adds text after it. */
  change(rule: ConjugationRule, letters: Partial<Syllable>, added = ""): void {
    this.become(rule, this.text.slice(0, -1) + spell({ ...this.last, ...letters }) + added);
  }

  /** Turns a final ㅂ into a vowel. A cluster keeps its ㄹ: 섧다 has 설워. */
  softenBieup(vowel: "오" | "우"): void {
    this.change("ㅂ-irregular", { final: this.last.final === "ㄼ" ? "ㄹ" : "" }, vowel);
  }

  /** Adds text. A lone consonant at its start becomes the final of the last syllable. */
  add(rule: ConjugationRule, text: string): void {
    if (/^[ㄱ-ㅎ]/.test(text)) {
      // A stem keeps its ㄹ only before ㅁ, and the two make a cluster: 삶.
      const final = this.last.final === "ㄹ" ? "ㄻ" : text[0];
      this.change(rule, { final }, text.slice(1));
    } else if (text) {
      this.become(rule, this.text + text);
    }
  }
}
