import { type RunFinder, runFinder } from "../run-finder.js";

const LATIN = "\\0-\\u02ff\\u1e00-\\u1eff";
const PUNCTUATION = "\\u2002-\\u20cf";
const DANDAS = "\\u0964\\u0965";

/** What text in any script may hold. NFC changes none of it, in any order. */
const COMMON = LATIN + PUNCTUATION;

/** The everyday part of a script. NFC changes a text of it only if that has one of the `pairs`. */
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

// They are apart because one expression for all is slower than the host. The highest comes first.
/* eslint-disable no-misleading-character-class -- each mark is meant on its own */
const SCRIPTS: Record<string, Script> = {
  korean: script(0xac00, "\\u3131-\\u9fff\\uac00-\\ud7a3"),
  chineseAndJapanese: script(
    0x3000,
    "\\u3000-\\u3029\\u3030-\\u3098\\u309b-\\u9fff\\uff00-\\uffef",
  ),
  thai: script(0xe00, "\\u0e01-\\u0e5b", /[\u0e38\u0e39\u0e48-\u0e4b][\u0e38-\u0e3a]/),
  malayalam: script(0xd00, "\\u0d00-\\u0d3a\\u0d3d-\\u0d7f", /[\u0d46\u0d47][\u0d3e\u0d57]/),
  kannada: script(0xc80, "\\u0c80-\\u0cd4", /\u0cc6\u0cc2|\u0ccd\u0cbc/),
  telugu: script(0xc00, "\\u0c00-\\u0c4d", /\u0c4d\u0c3c/),
  tamil: script(0xb80, "\\u0b82-\\u0bd0", /[\u0bc6\u0bc7]\u0bbe/),
  gujarati: script(0xa80, "\\u0a81-\\u0aff", /\u0acd\u0abc/),
  bengali: script(0x980, `${DANDAS}\\u0980-\\u09ce\\u09e0-\\u09fd`, /\u09c7\u09be|\u09cd\u09bc/),
  devanagari: script(0x900, "\\u0900-\\u0950\\u0960-\\u097f", /[\u0928\u0930\u0933\u094d]\u093c/),
  arabic: script(0x600, "\\u0600-\\u060f\\u061b-\\u064b\\u0660-\\u066f\\u0671-\\u06d5"),
  hebrew: script(0x590, "\\u05d0-\\u05f4"),
  cyrillic: script(0x400, "\\u0400-\\u0482\\u048a-\\u052f"),
  greek: script(0x370, "\\u0384-\\u0386\\u0388-\\u03ff"),
};
/* eslint-enable no-misleading-character-class */

const BY_START = Object.values(SCRIPTS);
const skipCommon = runFinder(COMMON);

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
