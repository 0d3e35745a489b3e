import { oneOf } from "../../base/arguments.js";
import { invalidArgument } from "../../base/error.js";
import { type TextLike, toText } from "../../base/text.js";
import { FINAL_BASE, FIRST_INITIAL, FIRST_MEDIAL } from "../../text/unicode/hangul.js";
import { composed } from "./composition.js";
import {
  FINALS,
  INITIALS,
  isHangulSyllable,
  lettersOf,
  MEDIALS,
  spell,
  type Syllable,
} from "./syllable.js";
import { replaceEach } from "./replace-each.js";

/** A letter's place in a syllable. */
export type JamoPosition = "initial" | "medial" | "final";

const MODERN_COMBINING = /[\u1100-\u1112\u1161-\u1175\u11a8-\u11c2]/g;

/** The letters that can stand in a position, and the combining jamo of the first of them. */
function lettersAt(position: JamoPosition): { letters: string; firstCode: number } {
  if (position === "initial") return { letters: INITIALS, firstCode: FIRST_INITIAL };
  if (position === "medial") return { letters: MEDIALS, firstCode: FIRST_MEDIAL };
  return { letters: FINALS, firstCode: FINAL_BASE + 1 };
}

function positionOf(combiningCode: number): JamoPosition {
  if (combiningCode < FIRST_MEDIAL) return "initial";
  return combiningCode <= FINAL_BASE ? "medial" : "final";
}

/** Hangul as a keyboard types it: composed syllables, and lone letters as compatibility jamo. */
export function toKeyboardForm(text: TextLike, name?: string): string {
  return toCompatibilityJamo(composed(toText(text, name)));
}

/**
 * Replaces each combining jamo by the compatibility jamo of the same letter.
 *
 * @param text - Composed syllables and archaic jamo are unchanged.
 * @throws `INVALID_ARGUMENT` if `text` is not a string.
 * @example
 * toCompatibilityJamo("\u11a8"); // "ㄱ"
 */
export function toCompatibilityJamo(text: TextLike): string {
  return replaceEach(toText(text), MODERN_COMBINING, (jamo) => {
    const code = jamo.charCodeAt(0);
    const { letters, firstCode } = lettersAt(positionOf(code));
    return letters[code - firstCode];
  });
}

/**
 * Replaces each letter by its combining jamo.
 *
 * @param jamo - One or more letters. Other characters are unchanged.
 * @param position - The letter's place in a syllable. By default, a consonant is an initial and a
 *   cluster is a final.
 * @throws `INVALID_ARGUMENT` if a letter is not allowed in that position, or an argument is
 *   invalid.
 * @example
 * toCombiningJamo("ㄱ", "final"); // "\u11a8"
 */
export function toCombiningJamo(jamo: TextLike, position?: JamoPosition): string {
  const all = ["initial", "medial", "final"] as const;
  const allowed = position === undefined ? all : [oneOf("position", position, all)];
  return replaceEach(toCompatibilityJamo(jamo), /[ㄱ-ㅣ]/g, (letter) => {
    const found = allowed.map(lettersAt).find(({ letters }) => letters.includes(letter));
    if (!found) throw invalidArgument(`the ${position}`, "a jamo allowed in that position", letter);
    return String.fromCharCode(found.firstCode + found.letters.indexOf(letter));
  });
}

/**
 * The letters of one syllable, or `undefined` for anything else.
 *
 * @param syllable - Exactly one syllable, composed or decomposed.
 * @throws `INVALID_ARGUMENT` if `syllable` is not a string.
 * @example
 * decomposeSyllable("값"); // { initial: "ㄱ", medial: "ㅏ", final: "ㅄ" }
 */
export function decomposeSyllable(syllable: TextLike): Syllable | undefined {
  const character = composed(toText(syllable, "syllable"));
  return isHangulSyllable(character) ? lettersOf(character) : undefined;
}

/**
 * The syllable that two or three letters make.
 *
 * @param initial - The first consonant, which is ㅇ if it is silent.
 * @param medial - The vowel. A compound vowel is one letter, such as ㅘ.
 * @param final - The last consonant or cluster. By default there is none.
 * @throws `INVALID_ARGUMENT` if a letter is not allowed in its position.
 * @example
 * composeSyllable("ㄱ", "ㅏ", "ㅄ"); // "값"
 */
export function composeSyllable(initial: TextLike, medial: TextLike, final: TextLike = ""): string {
  const check = (jamo: TextLike, position: JamoPosition): string => {
    const letter = toCompatibilityJamo(toText(jamo, position));
    const isValid = letter
      ? letter.length === 1 && lettersAt(position).letters.includes(letter)
      : position === "final";
    if (isValid) return letter;
    throw invalidArgument(`the ${position}`, "a jamo allowed in that position", letter);
  };
  return spell({
    initial: check(initial, "initial"),
    medial: check(medial, "medial"),
    final: check(final, "final"),
  });
}

/**
 * Replaces each syllable by its first letter.
 *
 * @param text - Characters other than Hangul are unchanged.
 * @throws `INVALID_ARGUMENT` if `text` is not a string.
 * @example
 * initials("한글 날"); // "ㅎㄱ ㄴ"
 */
export function initials(text: TextLike): string {
  return replaceEach(toKeyboardForm(text), /[가-힣]/g, (syllable) => lettersOf(syllable).initial);
}
