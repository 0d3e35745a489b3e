// `letters/` works on the letters of Hangul, the jamo: it splits and composes syllables, types them
// as a keyboard does, and searches by initials. Input is first brought into one form, with composed
// syllables and compatibility jamo (`toKeyboardForm`).

import { type TextLike, toText } from "../../base/text.js";
import { composed } from "./composition.js";

/** A kind of character. `initial`, `medial` and `final` are combining jamo. */
export type CharType =
  "syllable" | "initial" | "medial" | "final" | "compatibility" | "hanja" | "ascii" | "other";

/** The ranges include the archaic letters. */
const TYPES: [CharType, RegExp][] = [
  ["syllable", /^[가-힣]/],
  ["initial", /^[\u1100-\u115f\ua960-\ua97c]/],
  ["medial", /^[\u1160-\u11a7\ud7b0-\ud7c6]/],
  ["final", /^[\u11a8-\u11ff\ud7cb-\ud7fb]/],
  ["compatibility", /^[\u3131-\u318e]/],
  ["hanja", /^[\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufad9]/],
  ["hanja", /^[\u{20000}-\u{3ffff}]/u],
  ["ascii", /^\p{ASCII}/u],
];

/**
 * The kind of a text's first character. A decomposed syllable is a syllable.
 *
 * @param character - The empty string is `"other"`.
 * @throws `INVALID_ARGUMENT` if `character` is not a string.
 * @example
 * charType("韓"); // "hanja"
 */
export function charType(character: TextLike): CharType {
  // A decomposed syllable has up to three jamo.
  const first = composed(toText(character, "character").slice(0, 3));
  return TYPES.find(([, pattern]) => pattern.test(first))?.[0] ?? "other";
}
