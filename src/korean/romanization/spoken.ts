import { isListedAdjective } from "../endings/adjectives.js";
import { isOneOf } from "../letters/syllable.js";
import { article12Notes, articles8To11, SUFFIX_HI } from "../pronunciation/articles.js";
import type { Sound } from "../pronunciation/junction.js";
import { applyRules, soundsOf } from "../pronunciation/pronounce.js";
import { isUnitOfDistrict } from "./districts.js";

const PLAIN: Partial<Record<string, string>> = { ㄲ: "ㄱ", ㄸ: "ㄷ", ㅃ: "ㅂ", ㅆ: "ㅅ", ㅉ: "ㅈ" };

/** Forms of 하다 that no noun could be mistaken for. */
const HADA =
  /^(?:했|합[니시]|하[다고게지면며니여였는네세시셨십던더기겠려러자]|해[요서도야라]|한다|할[까게수])/;

/**
 * A word's sounds as Revised Romanization and McCune-Reischauer write them: a noun keeps ㅎ after a
 * stop (묵호), an administrative unit is set apart (삼죽면), and a tensed consonant is its plain letter.
 */
export function writtenSounds(word: string): Sound[] {
  const sounds = soundsOf(word, (junction, index) => {
    junction.right.isApart = isUnitOfDistrict(word, index);
    if (junction.right.isApart) articles8To11(junction.left);
    else applyRules(junction, isVerbal(word, index) ? undefined : article12Notes);
  });
  for (const sound of sounds) if (sound.isTensed) sound.initial = PLAIN[sound.initial] as string;
  return sounds;
}

/** Whether a ㅎ at `index` belongs to a verb or an adjective, where it merges with a stop: 잡혀, 착한. */
function isVerbal(word: string, index: number): boolean {
  if (isOneOf(word[index], SUFFIX_HI) || HADA.test(word.slice(index, index + 2))) return true;
  // 착한 and 생각해 are forms of 하다; 북한 and 독해 are nouns.
  const mayBeHada = index === word.length - 1 && isOneOf(word[index], "한할해");
  if (!mayBeHada) return false;
  if (index > 1 || word[0] === "못") return true;
  return isListedAdjective(`${word[0]}하`) && word !== "독해";
}
