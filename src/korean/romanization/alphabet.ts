import { COMPOUNDS, INITIALS, MEDIALS } from "../letters/syllable.js";

/** A system's spelling of each letter. */
export type Alphabet = (letter: string) => string;

/** Both lists are in Unicode's order, with `_` for the silent ㅇ. A cluster is its two letters. */
export function alphabet(consonants: string, vowels: string): Alphabet {
  const letters = INITIALS + MEDIALS;
  const spellings = `${consonants} ${vowels}`.replace("_", "").split(" ");
  const spell: Alphabet = (letter) => {
    const index = letters.indexOf(letter);
    return index >= 0 ? spellings[index] : Array.from(COMPOUNDS[letter] ?? "", spell).join("");
  };
  return spell;
}

const SPOKEN_FINALS: Record<string, string> = {
  "": "",
  ㄱ: "k",
  ㄴ: "n",
  ㄷ: "t",
  ㄹ: "l",
  ㅁ: "m",
  ㅂ: "p",
  ㅇ: "ng",
};

/** One of the seven sounds that end a syllable, which every system of sounds spells alike. */
export function spokenFinal(final: string): string {
  return SPOKEN_FINALS[final];
}

export function writtenFinal(final: string, spell: Alphabet): string {
  return final === "ㅇ" ? "ng" : final && spell(final);
}
