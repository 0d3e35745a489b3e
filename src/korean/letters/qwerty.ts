import { type TextLike, toText } from "../../base/text.js";
import { assemble, disassemble } from "./keystrokes.js";
import { replaceEach } from "./replace-each.js";

// The two-set layout, key for key. Shift matters only on the seven keys that are listed as capitals.
const QWERTY = "qwertyuiopasdfghjklzxcvbnmQWERTOP";
const HANGUL = "ㅂㅈㄷㄱㅅㅛㅕㅑㅐㅔㅁㄴㅇㄹㅎㅗㅓㅏㅣㅋㅌㅊㅍㅠㅜㅡㅃㅉㄸㄲㅆㅒㅖ";

/**
 * The Hangul that was meant by text typed with the input method off.
 *
 * @param text - Its Latin letters are read as keys of the two-set keyboard.
 * @throws `INVALID_ARGUMENT` if `text` is not a string.
 * @example
 * fromQwerty("gksrmf"); // "한글"
 */
export function fromQwerty(text: TextLike): string {
  const toJamo = (key: string): string =>
    HANGUL[QWERTY.indexOf(QWERTY.includes(key) ? key : key.toLowerCase())];
  return replaceEach(toText(text), /[A-Za-z]+/g, (keys) =>
    assemble(replaceEach(keys, /./g, toJamo)),
  );
}

/**
 * The Latin letters on the keys that type a text.
 *
 * @param text - Characters other than Hangul are unchanged.
 * @throws `INVALID_ARGUMENT` if `text` is not a string.
 * @example
 * toQwerty("한글"); // "gksrmf"
 */
export function toQwerty(text: TextLike): string {
  return replaceEach(disassemble(text), /[ㄱ-ㅣ]/g, (jamo) => QWERTY[HANGUL.indexOf(jamo)]);
}
