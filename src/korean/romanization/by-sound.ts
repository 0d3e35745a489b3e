// The systems that follow the pronunciation.
import { isOneOf, lettersOf } from "../letters/syllable.js";
import type { Sound } from "../pronunciation/junction.js";
import { pronounce } from "../pronunciation/pronounce.js";
import { alphabet, REVISED_VOWELS, spokenFinal, type System } from "./alphabet.js";
import { writtenSounds } from "./spoken.js";

/** Revised Romanization (2000). */
export function revised(): System {
  const letters = alphabet("g kk n d tt r m b pp s ss _ j jj ch k t p h", REVISED_VOWELS);
  const word = (text: string): string =>
    writtenSounds(text)
      .map(({ initial, medial, final, isApart }, index, sounds) => {
        // ㄹㄹ is written ll.
        const isDoubled = !isApart && initial === "ㄹ" && sounds[index - 1]?.final === "ㄹ";
        return (isDoubled ? "l" : letters(initial)) + letters(medial) + spokenFinal(final);
      })
      .join("");
  return { letters, word };
}

const VOICED: Partial<Record<string, string>> = { ㄱ: "g", ㄷ: "d", ㅂ: "b", ㅈ: "j" };

/**
 * The sequences that McCune-Reischauer respells. A final before its own tense consonant is left
 * out: kkk is kk.
 */
const CLUSTER = /lr|lh|swi|ts+|([kpt])\1\1|ttch/g;
const RESPELT: Partial<Record<string, string>> = { lr: "ll", lh: "rh", swi: "shwi", ts: "ss" };

/** McCune-Reischauer, which shows voicing. */
export function mcCuneReischauer(): System {
  const letters = alphabet(
    "k kk n t tt r m p pp s ss _ ch tch ch' k' t' p' h",
    "a ae ya yae ŏ e yŏ ye o wa wae oe yo u wŏ we wi yu ŭ ŭi i",
  );
  const syllable = ({ initial, medial, final, isTensed }: Sound, before?: Sound): string => {
    const isVoiced = before && !isTensed && !isOneOf(before.final, "ㄱㄷㅂ");
    const onset = (isVoiced && VOICED[initial]) || letters(initial);
    // The apostrophe tells n'g from ng, and the diaeresis tells aë and oë from ae and oe.
    const apostrophe = before?.final === "ㄴ" && onset === "g" ? "'" : "";
    const followsAOrO = before && !before.final && !onset && isOneOf(before.medial, "ㅏㅗ");
    const vowel = medial === "ㅔ" && followsAOrO ? "ë" : letters(medial);
    return apostrophe + onset + vowel + spokenFinal(final);
  };
  const word = (text: string): string =>
    writtenSounds(text)
      .map((sound, index, sounds) => syllable(sound, sounds[index - 1]))
      .join("")
      .replace(CLUSTER, (cluster) => RESPELT[cluster] ?? cluster.slice(1));
  return { letters, word };
}

/** A spelling for readers of English, with a period between syllables. */
export function phonetic(): System {
  const letters = alphabet(
    "g kk n d tt r m b pp s ss _ j jj ch k t p h",
    "ah eh yah yeh uh eh yuh yeh oh wah weh weh yoh oo wuh weh wee yoo eu eui ee",
  );
  const word = (text: string): string =>
    Array.from(pronounce(text), lettersOf)
      .map(
        ({ initial, medial, final }) =>
          (letters(initial) + letters(medial)).replace(/sy|s(?=w?ee)/, "sh") + spokenFinal(final),
      )
      .join(".")
      .replaceAll("l.r", "l.l");
  return { letters, word };
}
