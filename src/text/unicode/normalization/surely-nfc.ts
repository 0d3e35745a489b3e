import { type RunFinder, runFinder } from "../run-finder.js";

// No range has an unassigned code point, because a later version may make it a mark, as Unicode 18
// did with U+05C8. NFC text of assigned code points stays NFC in every version (UAX #15, section
// 3).
const LATIN = "\\0-\\u02ff";
const MORE_LATIN = "\\u1e00-\\u1eff";
const PUNCTUATION = "\\u2002-\\u2064";
const ISOLATES_AND_CURRENCIES = "\\u2066-\\u2069\\u20a0-\\u20c4";
const DANDAS = "\\u0964\\u0965";

/** Characters that occur in text of any script. NFC changes none of them, in any order. */
const COMMON = LATIN + PUNCTUATION;

/**
 * The everyday characters of a script. NFC changes a text of them only if it has one of the
 * `pairs`.
 */
interface Script {
  /** The first unit of its block. */
  start: number;
  skip: RunFinder;
  /** Neighbours that compose, or marks that are out of order. */
  pairs?: RegExp;
}

function script(start: number, ranges: string, pairs?: RegExp): Script {
  return { start, skip: runFinder(COMMON + ranges), pairs };
}

// Each script has its own pattern, because one pattern for all is slower than the host. They are in
// descending order of `start`. Each range costs time, and V8 is ten times slower on a character
// class of more than 16 ranges, the common ones included.
/* eslint-disable no-misleading-character-class -- each mark is meant on its own */
const SCRIPTS: Record<string, Script> = {
  korean: script(0xac00, "\\u3131-\\u318e\\u3220-\\u9fff\\uac00-\\ud7a3"),
  chineseAndJapanese: script(
    0x3000,
    "\\u3000-\\u3029\\u3030-\\u303f\\u3041-\\u3096\\u309b-\\u30ff\\u3220-\\u9fff\\uff01-\\uffbe",
  ),
  thai: script(
    0xe00,
    "\\u0e01-\\u0e3a\\u0e3f-\\u0e5b",
    /[\u0e38\u0e39\u0e48-\u0e4b][\u0e38-\u0e3a]/,
  ),
  malayalam: script(
    0xd00,
    "\\u0d00-\\u0d0c\\u0d0e-\\u0d10\\u0d12-\\u0d3a\\u0d3d-\\u0d44\\u0d46-\\u0d48" +
      "\\u0d4a-\\u0d4f\\u0d54-\\u0d63\\u0d66-\\u0d7f",
    /[\u0d46\u0d47][\u0d3e\u0d57]/,
  ),
  kannada: script(
    0xc80,
    "\\u0c80-\\u0c8c\\u0c8e-\\u0c90\\u0c92-\\u0ca8\\u0caa-\\u0cb3\\u0cb5-\\u0cb9" +
      "\\u0cbc-\\u0cc4\\u0cc6-\\u0cc8\\u0cca-\\u0ccd",
    /\u0cc6\u0cc2|\u0ccd\u0cbc/,
  ),
  telugu: script(
    0xc00,
    "\\u0c00-\\u0c0c\\u0c0e-\\u0c10\\u0c12-\\u0c28\\u0c2a-\\u0c39\\u0c3c-\\u0c44" +
      "\\u0c46-\\u0c48\\u0c4a-\\u0c4d",
    /\u0c4d\u0c3c/,
  ),
  tamil: script(
    0xb80,
    "\\u0b83\\u0b85-\\u0b8a\\u0b8e-\\u0b90\\u0b92-\\u0b95\\u0b99\\u0b9a\\u0b9c" +
      "\\u0b9e\\u0b9f\\u0ba3\\u0ba4\\u0ba8-\\u0baa\\u0bae-\\u0bb9\\u0bbe-\\u0bc2\\u0bc6-\\u0bc8" +
      "\\u0bca-\\u0bcd",
    /[\u0bc6\u0bc7]\u0bbe/,
  ),
  gujarati: script(
    0xa80,
    "\\u0a81-\\u0a83\\u0a85-\\u0a8d\\u0a8f-\\u0a91\\u0a93-\\u0aa8\\u0aaa-\\u0ab0" +
      "\\u0ab2\\u0ab3\\u0ab5-\\u0ab9\\u0abc-\\u0ac5\\u0ac7-\\u0ac9\\u0acb-\\u0acd\\u0ae6-\\u0af1",
    /\u0acd\u0abc/,
  ),
  bengali: script(
    0x980,
    DANDAS +
      "\\u0980-\\u0983\\u0985-\\u098c\\u098f\\u0990\\u0993-\\u09a8\\u09aa-\\u09b0\\u09b2" +
      "\\u09b6-\\u09b9\\u09bc-\\u09c4\\u09c7\\u09c8\\u09cb-\\u09ce\\u09e6-\\u09fd",
    /\u09c7\u09be|\u09cd\u09bc/,
  ),
  devanagari: script(0x900, "\\u0900-\\u0950\\u0960-\\u097f", /[\u0928\u0930\u0933\u094d]\u093c/),
  arabic: script(0x600, "\\u0600-\\u060f\\u061b-\\u064b\\u0660-\\u066f\\u0671-\\u06d5"),
  hebrew: script(0x590, "\\u05d0-\\u05ea\\u05ef-\\u05f4"),
  cyrillic: script(0x400, "\\u0400-\\u0482\\u048a-\\u052f"),
  greek: script(0x370, "\\u0384-\\u0386\\u0388-\\u038a\\u038c\\u038e-\\u03a1\\u03a3-\\u03ff"),
};
/* eslint-enable no-misleading-character-class */

const BY_START = Object.values(SCRIPTS);
const skipCommon = runFinder(COMMON + MORE_LATIN + ISOLATES_AND_CURRENCIES);

/** A quick check (UAX #15, section 9) for text in one script. If it fails, the text may still be NFC. */
export function isSurelyNfc(text: string): boolean {
  const offset = text.charCodeAt(0) < 0x300 ? skipCommon(text, 0) : 0;
  if (offset === text.length) return true;
  const unit = text.charCodeAt(offset);
  // A loop, because `find` is slow here when V8 meets several scripts early.
  for (const { start, skip, pairs } of BY_START) {
    if (start <= unit) return skip(text, offset) === text.length && !pairs?.test(text);
  }
  return false;
}
