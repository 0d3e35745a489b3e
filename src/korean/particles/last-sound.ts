import { finalIndex, isSyllable } from "../../text/unicode/hangul.js";
import { composed } from "../letters/composition.js";
import { UNITS } from "../numerals/sino.js";
import { spokenPart } from "./spoken-part.js";
import { unitSyllable } from "./units.js";

/** How a word ends when it is read aloud. ㄹ is apart because it takes 로 and not 으로. */
export const enum FinalSound {
  Vowel,
  Rieul,
  Consonant,
}

const RIEUL_FINAL = 8;

/** Only the end of a word decides. The longest number that has a name fits in it, with its commas. */
const TAIL_LENGTH = 100;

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
  const unit = unitSyllable(text) ?? unitOfRoundNumber(text);
  if (unit) return soundOfSyllable(unit.charCodeAt(unit.length - 1));
  if (!NAMED_CHARACTER.test(text) && !SINGLE_LETTER.test(text)) return undefined;
  if (NAME_ENDS_IN_RIEUL.test(text)) return FinalSound.Rieul;
  return NAME_ENDS_IN_CONSONANT.test(text) ? FinalSound.Consonant : FinalSound.Vowel;
}

/** The unit that a whole number is read with last, if its zeros reach one: the 조 of 3 × 10¹². */
function unitOfRoundNumber(text: string): string | undefined {
  const zeros = /(?:^|[^.\d])\d*[1-9](0{4,})$/.exec(text.replaceAll(",", ""))?.[1];
  return zeros && UNITS[Math.floor(zeros.length / 4)];
}

function soundOfSyllable(code: number): FinalSound {
  const final = finalIndex(code);
  if (final === RIEUL_FINAL) return FinalSound.Rieul;
  return final ? FinalSound.Consonant : FinalSound.Vowel;
}
