import {
  composeHangul,
  FINAL_BASE,
  finalIndex,
  FIRST_INITIAL,
  FIRST_MEDIAL,
  initialIndex,
  medialIndex,
} from "../../text/unicode/hangul.js";
import { replaceEach } from "./replace-each.js";

const INITIAL = "[\u1100-\u1112]";
const MEDIAL = "[\u1161-\u1175]";
export const COMBINING_FINAL = "[\u11a8-\u11c2]";

/** A syllable that is spelt, wholly or in part, with combining jamo. */
export const DECOMPOSED = /* @__PURE__ */ new RegExp(
  `${INITIAL}${MEDIAL}${COMBINING_FINAL}?|[가-힣]${COMBINING_FINAL}`,
  "g",
);

/** NFC for Hangul alone: other text stays as it is. */
export function composed(text: string): string {
  return replaceEach(text, DECOMPOSED, (jamo) => {
    let code: number | undefined = jamo.charCodeAt(0);
    for (let index = 1; code && index < jamo.length; index++) {
      code = composeHangul(code, jamo.charCodeAt(index));
    }
    return code ? String.fromCharCode(code) : jamo;
  });
}

/** NFD for Hangul alone. */
export function decomposed(text: string): string {
  return replaceEach(text, /[가-힣]/g, (syllable) => {
    const code = syllable.charCodeAt(0);
    const open = String.fromCharCode(
      FIRST_INITIAL + initialIndex(code),
      FIRST_MEDIAL + medialIndex(code),
    );
    return finalIndex(code) ? open + String.fromCharCode(FINAL_BASE + finalIndex(code)) : open;
  });
}
