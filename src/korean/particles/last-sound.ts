import { finalIndex, isSyllable } from "../../unicode/hangul.js";
import { composed } from "../letters/composition.js";
import { spokenPart } from "./spoken-part.js";
import { unitSyllable } from "./units.js";

/** How a word ends when it is read aloud. ㄹ is apart because it takes 로 and not 으로. */
export const enum FinalSound {
  Vowel,
  Rieul,
  Consonant,
}

const RIEUL_FINAL = 8;

/** Only the end of a word decides, so this bounds the work. */
const TAIL_LENGTH = 40;

/** Digits, capitals, jamo and single letters are read by name. Other words could be read any way. */
const NAMED_CHARACTER = /[\d０-９%A-Zㄱ-ㅣ\u1100-\u11c2]$/;
const SINGLE_LETTER = /(?:^|[^\p{L}\p{M}\d'’])[a-z]$/u;

/** 일, 칠, 팔, 엘, 알 and 리을. */
const NAME_ENDS_IN_RIEUL = /[178１７８lrㄹ\u1105\u11af]$/i;
/** 영, 삼, 육, 엠, 엔 and the names of the other consonants. */
const NAME_ENDS_IN_CONSONANT = /[036０３６mnㄱ-ㅎ\u1100-\u115f\u11a8-\u11c2]$/i;

/** How a word ends, or `undefined` if its spelling does not tell. */
export function lastSound(word: string): FinalSound | undefined {
  const text = composed(spokenPart(word).slice(-TAIL_LENGTH));
  const code = text.charCodeAt(text.length - 1);
  if (isSyllable(code)) return soundOfSyllable(code);
  const unit = unitSyllable(text);
  if (unit) return soundOfSyllable(unit.charCodeAt(0));
  if (!NAMED_CHARACTER.test(text) && !SINGLE_LETTER.test(text)) return undefined;
  if (NAME_ENDS_IN_RIEUL.test(text)) return FinalSound.Rieul;
  // A round number ends in its unit. 조 (10¹²) and 해 (10²⁰) are the units that end in a vowel.
  if (/(?:^|[^.\d])\d*[1-9]0{12}(?:0{8})?0{0,3}$/.test(text.replaceAll(",", "")))
    return FinalSound.Vowel;
  return NAME_ENDS_IN_CONSONANT.test(text) ? FinalSound.Consonant : FinalSound.Vowel;
}

function soundOfSyllable(code: number): FinalSound {
  const final = finalIndex(code);
  if (final === RIEUL_FINAL) return FinalSound.Rieul;
  return final ? FinalSound.Consonant : FinalSound.Vowel;
}
