import { type TextLike, toText } from "../../base/text.js";
import { composed } from "../letters/composition.js";
import { lettersOf, spell } from "../letters/syllable.js";
import { article5, articles8To11, RULES } from "./articles.js";
import type { Junction, SoundRule, Sound } from "./junction.js";
import { seamBetween, seamsOf } from "./seams.js";

/** A run of syllables. No real word reaches the limit, which keeps memory small on other text. */
export const WORD = /[가-힣]{1,1000}/g;

function toSound(written: string): Sound {
  const { initial, medial, final } = lettersOf(written);
  return { initial, medial, final, written, isTensed: false };
}

export function applyRules(junction: Junction, except?: SoundRule): void {
  for (const rule of RULES) if (rule !== except) rule(junction);
}

/**
 * A word's sounds. `join` settles each junction, and is told the index of its right syllable.
 * `first` replaces the first sound, if the word before has changed it.
 */
export function soundsOf(
  word: string,
  join: (junction: Junction, index: number) => void,
  first?: Sound,
): Sound[] {
  const sounds = Array.from(word, toSound);
  if (first) sounds[0] = first;
  const seams = seamsOf(word);
  for (let index = 1; index < sounds.length; index++) {
    join({ left: sounds[index - 1], right: sounds[index], seam: seams[index] }, index);
  }
  articles8To11(sounds[sounds.length - 1]);
  return sounds;
}

/**
 * Respells a text as it is said, by the Standard Pronunciation rules. Vowel length is not shown.
 *
 * @param text - Characters other than Hangul are unchanged.
 * @throws `INVALID_ARGUMENT` if `text` is not a string.
 * @example
 * pronounce("감사합니다"); // "감사함니다"
 * pronounce("꽃잎"); // "꼰닙"
 */
export function pronounce(text: TextLike): string {
  const source = composed(toText(text));
  // A word's first sound may have been changed by the word before it.
  let carried: Sound | undefined;
  return source.replace(WORD, (word, offset: number) => {
    const sounds = soundsOf(word, (junction) => applyRules(junction), carried);
    const end = offset + word.length;
    const last = sounds[sounds.length - 1];
    // The next word's first four syllables are enough to tell whether the two words meet.
    const next = /^ ([가-힣]+)/.exec(source.slice(end, end + 5))?.[1];
    const seam = next ? seamBetween(word, next) : undefined;
    carried = next && seam ? toSound(next[0]) : undefined;
    if (carried) applyRules({ left: last, right: carried, seam });

    sounds.forEach(article5);
    return sounds.map(spell).join("");
  });
}
