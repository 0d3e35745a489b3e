// Revised Romanization, chapter 3, article 5: no change of sound is written between a place's name
// and its administrative unit. Only 읍, 면 and 리 could cause one. Model-labelled.
import { isOneOf, lettersOf } from "../letters/syllable.js";
import { endsNounAt, hasPrefix } from "../pronunciation/word-parts.js";

/** What precedes a 면 that means "surface" or "side", as in 양측면 and 접촉면. */
const BEFORE_SURFACE = /(?:[측국액촉닥쪽벽]|수직|방독)$/;

/** The first syllables of roots in 리 that end common nouns, as 관리 does in 품질관리. */
const BEFORE_COMMON_RI = "관정승심원논진권분윤섭합금편총영복난명공생병궁순감성";

/** What precedes a 리 that is not a village: a distance such as 삼천리, a rate such as 저금리, or a word. */
const BEFORE_DISTANCE = /^(?:.[십백천만]|..[천만])$/;
const BEFORE_RATE = /^.금$/;
const BEFORE_OTHER_RI = /^(?:청량|광안|성공|성황|암암|절찬|인기|[뒷총]정|[물생]난)$/;

/** Whether the syllable at `index` is the unit of a place's name, as in 영월읍, 북면 and 인왕리. */
export function isUnitOfDistrict(word: string, index: number): boolean {
  const unit = word[index];
  if (!isOneOf(unit, "읍면리") || !endsNounAt(word, index + 1)) return false;
  const name = word.slice(Math.max(index - 4, 0), index);
  // 식읍 is a fief.
  if (unit === "읍") return name !== "식";
  return unit === "면" ? isTownship(name) : isVillage(name);
}

function isTownship(name: string): boolean {
  // After one syllable, 면 makes a common noun such as 측면 or 숙면. The exception is 북면.
  if (name.length === 1) return name === "북";
  // Only a stop changes before 면. One that is not ㄱ or ㅂ mostly ends a native noun: 아랫면, 바깥면.
  const last = name.slice(-1);
  const mayEndName = isOneOf(lettersOf(last).final, "ㄱㅂ") || isOneOf(last, "곶갓");
  return mayEndName && !BEFORE_SURFACE.test(name);
}

function isVillage(name: string): boolean {
  const last = name.slice(-1);
  // After any other ㄹ it is a native word or a loan: 막걸리, 알칼리.
  const mayEndName = isOneOf(lettersOf(last).final, "ㄱㄴㅁㅂㅇ") || isOneOf(last, "월율");
  if (name.length === 1 || !mayEndName) return false;
  if ([BEFORE_DISTANCE, BEFORE_RATE, BEFORE_OTHER_RI].some((pattern) => pattern.test(name))) {
    return false;
  }
  const mayEndInRoot = name.length > 2 || hasPrefix(name);
  return !(mayEndInRoot && isOneOf(last, BEFORE_COMMON_RI));
}
