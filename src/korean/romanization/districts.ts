// Revised Romanization, chapter 3, article 5: no change of sound is written between a place's name
// and its administrative unit. Only 읍, 면 and 리 could cause one. Model-labelled.
import { isOneOf, lettersOf } from "../letters/syllable.js";
import { endsNounAt, hasPrefix } from "../pronunciation/word-parts.js";

/** Before 면 "surface" or "side", as in 양측면 and 접촉면. */
const BEFORE_SURFACE = /(?:[측국액촉닥쪽벽]|수직|방독)$/;

/** Roots in 리 that end common nouns, as in 품질관리. */
const BEFORE_COMMON_RI = "관정승심원논진권분윤섭합금편총영복난명공생병궁순감성";

/** Nouns and well-known names whose 리 is not a village. */
const NO_VILLAGE =
  /^(?:.[십백천만]|청량|광안|성공|성황|암암|절찬|인기|[뒷총]정|[물생]난|.금)$|^..[천만]$/;

/** Whether the syllable at `index` is the unit of a place's name, as in 영월읍, 북면 and 인왕리. */
export function isUnitOfDistrict(word: string, index: number): boolean {
  const unit = word[index];
  if (!isOneOf(unit, "읍면리") || !endsNounAt(word, index + 1)) return false;
  const name = word.slice(Math.max(index - 4, 0), index);
  if (unit === "읍") return name !== "식";
  return unit === "면" ? isTownship(name) : isVillage(name);
}

function isTownship(name: string): boolean {
  // With one syllable it is a common noun, such as 측면 or 숙면, but for a point of the compass.
  if (name.length === 1) return name === "북";
  // Other native finals are those of 아랫면 and 바깥면.
  const last = name.slice(-1);
  const mayEndName = isOneOf(lettersOf(last).final, "ㄱㅂ") || isOneOf(last, "곶갓");
  return mayEndName && !BEFORE_SURFACE.test(name);
}

function isVillage(name: string): boolean {
  const last = name.slice(-1);
  // After any other ㄹ it is a native word or a loan: 막걸리, 알칼리.
  const mayEndName = isOneOf(lettersOf(last).final, "ㄱㄴㅁㅂㅇ") || isOneOf(last, "월율");
  if (name.length === 1 || !mayEndName || NO_VILLAGE.test(name)) return false;
  const mayEndInRoot = name.length > 2 || hasPrefix(name);
  return !(mayEndInRoot && isOneOf(last, BEFORE_COMMON_RI));
}
