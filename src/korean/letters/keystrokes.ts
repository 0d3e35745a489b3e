import { type TextLike, toText } from "../../base/text.js";
import { boundaryAtOrBefore } from "../../text/unicode/grapheme/boundaries.js";
import { toKeyboardForm } from "./jamo.js";
import { replaceEach } from "./replace-each.js";
import { COMPOUNDS, isHangulSyllable, lettersOf, spell } from "./syllable.js";

// The keys that can make each part of a syllable.
const INITIAL = "[ㄱㄲㄴㄷ-ㄹㅁ-ㅃㅅ-ㅎ]";
const MEDIAL = "ㅗ[ㅏㅐㅣ]|ㅜ[ㅓㅔㅣ]|ㅡㅣ|[ㅏ-ㅣ]";
const FINAL = "ㄱㅅ|ㄴ[ㅈㅎ]|ㄹ[ㄱㅁㅂㅅㅌㅍㅎ]|ㅂㅅ|[ㄱㄲㄴㄷㄹㅁㅂㅅ-ㅈㅊ-ㅎ]";

// A consonant after a vowel is a final, unless a vowel follows and claims it.
const TYPED = /* @__PURE__ */ new RegExp(`(${INITIAL})?(${MEDIAL})((?:${FINAL})(?![ㅏ-ㅣ]))?`, "g");

/** The keys of one composed syllable or compatibility jamo. Any other character is its own key. */
export function keysOf(character: string): string {
  if (!isHangulSyllable(character)) return COMPOUNDS[character] ?? character;
  const { initial, medial, final } = lettersOf(character);
  return initial + keysOf(medial) + keysOf(final);
}

/** The letter that one or two keys type. */
function letterOf(keys: string): string {
  return keys.length < 2
    ? keys
    : (Object.keys(COMPOUNDS).find((letter) => COMPOUNDS[letter] === keys) as string);
}

/**
 * The keystrokes that type a text on the standard two-set keyboard.
 *
 * @param text - Characters other than Hangul are unchanged.
 * @throws `INVALID_ARGUMENT` if `text` is not a string.
 * @example
 * disassemble("의값"); // "ㅇㅡㅣㄱㅏㅂㅅ"
 */
export function disassemble(text: TextLike): string {
  return replaceEach(toKeyboardForm(text), /[가-힣ㄱ-ㅣ]/g, keysOf);
}

/**
 * Types letters and syllables as an input method does.
 *
 * @param text - Jamo and syllables, read as keystrokes in order.
 * @throws `INVALID_ARGUMENT` if `text` is not a string.
 * @example
 * assemble("끝나ㄹ"); // "끝날"
 */
export function assemble(text: TextLike): string {
  return replaceEach(
    disassemble(text),
    TYPED,
    (_keys, initial: string | undefined, medial: string, final: string = "") =>
      initial
        ? spell({ initial, medial: letterOf(medial), final: letterOf(final) })
        : letterOf(medial) + final,
  );
}

/**
 * Removes the last keystroke. If the text does not end in Hangul, it removes the last grapheme.
 *
 * @param text - The empty string is returned unchanged.
 * @throws `INVALID_ARGUMENT` if `text` is not a string.
 * @example
 * backspace("값"); // "갑"
 */
export function backspace(text: TextLike): string {
  const source = toText(text);
  const start = boundaryAtOrBefore(source, source.length - 1);
  const last = toKeyboardForm(source.slice(start));
  return (
    source.slice(0, start) +
    (/^[가-힣ㄱ-ㅣ]+$/.test(last) ? assemble(disassemble(last).slice(0, -1)) : "")
  );
}
