// `pronunciation/` applies the Standard Pronunciation rules (articles.ts) wherever two syllables
// meet. Some rules depend on the seam there: a boundary inside the word that spelling does not
// show. seams.ts guesses the seams, and lexicon.ts corrects the guesses.
//
// This file guesses tensing after ㄹ: inside a Sino-Korean word (article 26), and after the ending ㄹ
// (article 27).
import { isOneOf } from "../letters/syllable.js";
import { endsNounAt, hasPrefix } from "./word-parts.js";

/** Sino-Korean syllables in ㄹ that end no native verb's stem. */
const ONLY_SINO = "결발절출실철필활멸월탈혈열별술찰괄궐렬률율";
/** Syllables in ㄹ that are most often Sino-Korean. */
const SINO_BEFORE = `${ONLY_SINO}질설일밀몰불물말갈달팔칠할졸살골`;

/** Sino-Korean syllables in ㄷ, ㅅ or ㅈ that are no ending or particle. */
const SINO_AFTER =
  "단달담답당대덕독동두득등사산살상색생석선설성세소속손송수숙순술습승시식신실심십작장재저적전절점접정제조족존종좌주중증직진질집징";
/** These are endings too: 살자, 살지. */
const SINO_OR_ENDING = "자지";

/** Native suffixes and particles that begin as Sino-Korean syllables do. */
const NATIVE_SUFFIX = /^(?:시[키켜킨킬킴킵켰]|당[하해했한할함합]|대로|조차|자마자)/;

/** Roots that are followed by what looks like such a suffix: 할당-하다, 절대-로. */
const ROOT_BEFORE_SUFFIX = /^(?:할당|절대|열대|일대|실시|출시|일시)/;

/** Common roots that look like a suffix with a particle: 현실-주의 is not 현실주 with 의. */
const ROOT_LIKE_PARTICLE = /^(?:주의|제도|지도|속도)/;

/** Forms of 하다, 되다, 시키다 and 스럽다, which follow a whole noun. */
const DERIVING = /^(?:[하해했한할함합되돼된될됨됩됐]|시[키켜킨킬켰]|스[럽러])/;

/** What is left of an ending such as ㄹ수록 once its ㄹ has joined the stem. */
const RIEUL_ENDING = /^(?:걸요?|밖에|세라|수록|지라도|지언정|진대)$/;
/** 게 and 지 are tense after the ending ㄹ (할게), but not after a stem in ㄹ (길게). */
const AMBIGUOUS_ENDING = /^(?:게요?|지도?)$/;
const STEM_WITH_RIEUL_ENDING = /(?:[할갈올볼을될릴낼둘쓸탈킬]|(?<!거)칠)$/;

/** Whether the syllable at `index`, which follows ㄹ, is tense. */
export function isTenseAfterRieul(word: string, index: number): boolean {
  const after = word.slice(index, index + 8);
  if (RIEUL_ENDING.test(after)) return true;
  const before = word.slice(Math.max(index - 2, 0), index);
  if (AMBIGUOUS_ENDING.test(after) && STEM_WITH_RIEUL_ENDING.test(before)) return true;
  return looksSino(word, index) && !isMimetic(word, index) && !isBetweenWords(word, index);
}

function looksSino(word: string, index: number): boolean {
  const [left, right] = [word[index - 1], word[index]];
  if (isOneOf(right, SINO_OR_ENDING)) return isOneOf(left, ONLY_SINO);
  return isOneOf(left, SINO_BEFORE) && isOneOf(right, SINO_AFTER);
}

/** Mimetic words repeat themselves (절절, 주절주절) or end in 대다 (꾸물대다). */
function isMimetic(word: string, index: number): boolean {
  return (
    word[index - 1] === word[index] ||
    word[index - 2] === word[index] ||
    /^대[다어었고는며면던니지]/.test(word.slice(index, index + 2))
  );
}

/**
 * Roots have two syllables, so an even index is most often between two of them: 수출-시장. It is
 * inside a word where one syllable is left over, as a suffix (기술-자) or a prefix (재-출발).
 */
function isBetweenWords(word: string, index: number): boolean {
  if (NATIVE_SUFFIX.test(word.slice(index, index + 3))) {
    return !ROOT_BEFORE_SUFFIX.test(word.slice(index - 1, index + 1)) || isAfterRoot(word, index);
  }
  if (index % 2 === 1) return false;
  if (ROOT_LIKE_PARTICLE.test(word.slice(index, index + 2))) return true;
  return !endsStemAt(word, index + 1) && !isRootBeforeSuffix(word, index);
}

/** Whether a root follows a first part of odd length, and has a suffix: 비-결정-적, 원자력-발전-소. */
function isRootBeforeSuffix(word: string, index: number): boolean {
  if (index === 2 && !hasPrefix(word)) return false;
  const suffixes = index === 2 ? "적성화증질론" : "적성화소량권률법";
  return isOneOf(word[index + 1], suffixes) && endsStemAt(word, index + 2);
}

/** Whether the ㄹ ends an earlier root: 거절-대로 has no 절대, nor 탈출-시키다 출시. 재-할당 has 할당. */
function isAfterRoot(word: string, index: number): boolean {
  return index > 1 && !(index === 2 && word.startsWith("재할"));
}

function endsStemAt(word: string, index: number): boolean {
  return endsNounAt(word, index) || DERIVING.test(word.slice(index, index + 2));
}
