import { oneOf } from "../../base/arguments.js";
import { invalidArgument } from "../../base/error.js";
import type { TextLike } from "../../base/text.js";
import { toKeyboardForm } from "../letters/jamo.js";
import { isHangulSyllable, lettersOf } from "../letters/syllable.js";
import { isListedAdjective } from "./adjectives.js";
import * as lexicon from "./lexicon.js";

/** An irregular class, named as Korean grammars name it. */
export type Irregularity = "ㅂ" | "ㄷ" | "ㅅ" | "ㅎ" | "르" | "러" | "우";

/** What kind of word takes the ending. */
export type PartOfSpeech = "verb" | "adjective" | "copula";

export interface Stem {
  text: string;
  irregularity: Irregularity | undefined;
  partOfSpeech: PartOfSpeech;
}

/** Only the end of a stem decides anything, so patterns are tried on that alone. */
export function tailOf(text: string): string {
  return text.slice(-8);
}

/** 이다 and 아니다 are known to be copulas. A noun with 이다 looks like a verb such as 먹이다. */
const BARE_COPULA = /^(?:이|(?:.* )?아니)다?$/;

/** Reads a dictionary form or a stem. The options, if they are given, overrule the lexicon. */
export function toStem(verb: TextLike, irregular: unknown, partOfSpeech: unknown): Stem {
  const word = toKeyboardForm(verb, "verb");
  const stated =
    partOfSpeech === undefined
      ? undefined
      : oneOf<PartOfSpeech>("partOfSpeech", partOfSpeech, ["verb", "adjective", "copula"]);
  if (stated === "copula" || (!stated && BARE_COPULA.test(tailOf(word)))) {
    // A noun alone gets the copula's stem.
    const text = /(?:이|아니)다?$/.test(tailOf(word)) ? word.replace(/다$/, "") : `${word}이`;
    return { text, irregularity: undefined, partOfSpeech: "copula" };
  }
  const text = word.replace(/다$/, "");
  if (!isHangulSyllable(text.at(-1))) {
    throw invalidArgument("verb", "a dictionary form or a stem in Hangul", word);
  }
  const irregularity = toIrregularity(tailOf(text), irregular);
  return {
    text,
    irregularity,
    partOfSpeech: stated ?? (isAdjective(tailOf(text), irregularity) ? "adjective" : "verb"),
  };
}

function toIrregularity(tail: string, irregular: unknown): Irregularity | undefined {
  const possible = possibleClasses(tail);
  if (irregular === undefined) return usualClass(tail, possible[0]);
  if (irregular === true) return usualClass(tail, possible[0]) ?? possible[0];
  // 이르다 and 누르다 have no regular homograph, so `false` picks the one that takes 러.
  if (irregular === false) return lexicon.MAY_TAKE_REO.test(tail) ? "러" : undefined;
  if (possible.includes(irregular as Irregularity)) return irregular as Irregularity;
  throw invalidArgument(
    "irregular",
    `one of ${["true", "false", ...possible].join(", ")} for this stem`,
    irregular,
  );
}

/** The irregular classes that a stem's shape allows, the likeliest first. */
function possibleClasses(tail: string): Irregularity[] {
  const { final } = lettersOf(tail.slice(-1));
  if (tail.endsWith("섧")) return ["ㅂ"];
  if (/[ㅂㄷㅅㅎ]/.test(final)) return [final as Irregularity];
  if (/[가-힣]르$/.test(tail)) return ["르", "러"];
  return tail.endsWith("푸") ? ["우"] : [];
}

/** The irregular class that the lexicon gives a stem, or `undefined` if the stem is regular. */
function usualClass(tail: string, possible: Irregularity | undefined): Irregularity | undefined {
  if (possible === "르" && lexicon.TAKES_REO.test(tail)) return "러";
  const isRegular =
    (possible === "ㅂ" && lexicon.REGULAR_BIEUP.test(tail)) ||
    (possible === "ㅎ" && lexicon.REGULAR_HIEUH.test(tail)) ||
    (possible === "르" && lexicon.REGULAR_REU.test(tail)) ||
    (possible === "ㄷ" && !lexicon.IRREGULAR_DIGEUT.test(tail)) ||
    (possible === "ㅅ" && !lexicon.IRREGULAR_SIOT.test(tail));
  return isRegular ? undefined : possible;
}

function isAdjective(tail: string, irregularity: Irregularity | undefined): boolean {
  if (irregularity === "러") return !tail.endsWith("이르");
  if (irregularity === "ㅂ") return !lexicon.BIEUP_VERBS.test(tail);
  return irregularity === "ㅎ" || isListedAdjective(tail);
}
