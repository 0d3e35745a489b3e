import { toOptions } from "../../base/arguments.js";
import type { TextLike } from "../../base/text.js";
import { keysOf } from "../letters/keystrokes.js";
import { isAlsoVerb } from "./adjectives.js";
import { Derivation } from "./derivation.js";
import { type Ending, toEnding } from "./ending.js";
import { addCopulaVowel, addInfinitive, isCopulaAfterVowel } from "./infinitive.js";
import { FULL_STEMS, HONORIFIC } from "./lexicon.js";
import { type Irregularity, type PartOfSpeech, type Stem, tailOf, toStem } from "./stem.js";

/** Options of {@link attachEnding} and {@link conjugate}. */
export interface EndingOptions {
  /**
   * Overrules the lexicon, for homographs: `false` for 묻다 "bury", `"러"` for 이르다 "reach". `true`
   * is the irregular class that the stem's shape suggests.
   */
  irregular?: boolean | Irregularity;
  /** Overrules the lexicon. A noun with the copula, such as 학생이다, needs `"copula"`. */
  partOfSpeech?: PartOfSpeech;
  /** `false` keeps apart the vowels that may stay apart: 버리어, 보아, 하여. The default is `true`. */
  contract?: boolean;
}

/** The syllable that links each kind of ending to a consonant. */
const LINKS = { linked: "으", formal: "스", present: "느" };

/**
 * Adds an ending to a verb, an adjective or the copula.
 *
 * @param verb - The dictionary form, such as 돕다, or the stem.
 * @param ending - In any of its forms, such as 어요 or 아요, 을 or ㄹ, 습니다 or ㅂ니다.
 * @param options - Overrides for homographs, and whether vowels contract.
 * @throws `INVALID_ARGUMENT` if the verb or the ending is not Hangul, or an option is invalid for
 *   the stem.
 * @example
 * attachEnding("돕다", "어요"); // "도와요"
 * attachEnding("살다", "습니다"); // "삽니다"
 */
export function attachEnding(verb: TextLike, ending: TextLike, options?: EndingOptions): string {
  const { irregular, partOfSpeech, contract = true } = toOptions(options);
  const stem = toStem(verb, irregular, partOfSpeech);
  const parsed = toEnding(ending);
  // Only verbs have ㄴ다, so asking for it picks the verb among homographs.
  if (parsed.kind === "present" && !partOfSpeech && isAlsoVerb(stem.text)) {
    stem.partOfSpeech = "verb";
  }
  return derive(stem, parsed, contract).text;
}

/** Joins a stem and an ending, and records each rule that it applies. */
export function derive(given: Stem, ending: Ending, contract: boolean): Derivation {
  const word = new Derivation(given.text);
  const { kind, rest } = ending;
  const stem =
    kind === "infinitive" || kind === "linked" ? restoreFullStem(word, given, kind) : given;
  const isHonorific = HONORIFIC.test(tailOf(word.text));

  if (isHonorific && kind === "infinitive" && rest === "요" && contract) {
    // 계시 + 어요 is 계세요.
    word.become("honorific", `${word.text.slice(0, -1)}세요`);
  } else if (isHonorific && kind === "linked" && /^[시세셔셨신실심십]/.test(rest)) {
    // The ending's 시 replaces the stem's: 계시 + 으십시오 is 계십시오.
    word.become("honorific", word.text.slice(0, -1) + rest);
  } else if (kind === "infinitive") {
    if (stem.partOfSpeech === "copula") addCopulaVowel(word, rest === "요" ? "에" : "어", contract);
    else addInfinitive(word, stem, contract);
    word.add("ending", rest);
  } else if (kind === "present" && (stem.partOfSpeech !== "verb" || word.text.endsWith("있"))) {
    // Only verbs other than 있다 have the ㄴ of ㄴ다: 좋다, 있다.
    word.add("ending", rest.slice(1));
  } else if (stem.partOfSpeech === "copula" && contract && /^[라란랍래랬]/.test(rest)) {
    // 의사이 + 라고 is 의사라고.
    if (isCopulaAfterVowel(word.text)) word.become("copula", word.text.slice(0, -1));
    word.add("ending", rest);
  } else {
    prepareStem(word, stem, ending);
    word.add("ending", rest);
  }
  return word;
}

/** Before a vowel, 갖 becomes 가지 and 머물 becomes 머무르. Other stems are returned as they are. */
function restoreFullStem(word: Derivation, stem: Stem, kind: Ending["kind"]): Stem {
  const [short, full] =
    Object.entries(FULL_STEMS).find(([short]) => stem.text.endsWith(short)) ?? [];
  // A stem in ㄹ takes no linking vowel, so there it stays short: 머물면.
  if (!short || (kind === "linked" && word.last.final === "ㄹ")) return stem;
  word.become("full-stem", stem.text.slice(0, -short.length) + full);
  return toStem(word.text, undefined, stem.partOfSpeech);
}

/** Makes the stem ready for an ending that does not begin with 아 or 어. */
function prepareStem(word: Derivation, { irregularity }: Stem, { kind, rest }: Ending): void {
  const { final } = word.last;
  if (!final) return;
  if (final === "ㄹ") {
    // 살 + ㄹ is 살, and 살 + 니 is 사니.
    if (/^[ㄹㅂ오]/.test(rest) || /^[ㄴㅅ]/.test(keysOf(rest.charAt(0)))) {
      word.change("ㄹ-drop", { final: "" });
    }
    return;
  }
  if (irregularity === "ㅎ" && (kind === "linked" || /^[네니냐]/.test(rest))) {
    return word.change("ㅎ-irregular", { final: "" });
  }
  if (kind === "linked") {
    if (irregularity === "ㅂ") return word.softenBieup("우");
    if (irregularity === "ㄷ") word.change("ㄷ-irregular", { final: "ㄹ" });
    if (irregularity === "ㅅ") word.change("ㅅ-irregular", { final: "" });
  }
  if (kind !== "plain" && kind !== "infinitive") word.add("linking-vowel", LINKS[kind]);
}
