// The host, and some peers, follow another version of Unicode. This is what changed in between.
import { hasUcd, ucd } from "./ucd.js";

const OUR_VERSION = 18;
export const HOST_VERSION = parseFloat(process.versions.unicode);

let categories;

/** A character's General_Category in our version. It needs the UCD. */
export function categoryOf(character) {
  categories ??= ucd.property("UnicodeData.txt", ([, category]) => category);
  return categories[character.codePointAt(0)] ?? "Cn";
}

/** Whether no character of a text was added between the host's version and ours. */
export function isKnownAlike(text) {
  if (HOST_VERSION === OUR_VERSION) return true;
  const isOnHost = (character) => /\p{Assigned}/u.test(character);
  return [...text].every((character) => {
    if (hasUcd) return isOnHost(character) === (categoryOf(character) !== "Cn");
    // What an older host knows, we know. Of a newer one, only the full blocks up to Latin are certain.
    return HOST_VERSION < OUR_VERSION ? isOnHost(character) : character < "\u0370";
  });
}

/** By version, older characters whose grapheme properties it changed. */
const RECLASSIFIED = [
  // Marks that moved between SpacingMark and Extend.
  [16, /[\u0cc0\u0cc7\u0cc8\u0cca\u0ccb\u1715\u1734\u1bf2\u1bf3\ua953]/],
  [16, /[\u{111c0}\u{11235}\u{1134d}\u{116b6}\u{1171e}\u{16ff0}\u{16ff1}\u{1d166}\u{1d16d}]/u],
  // Scripts that gained conjuncts. The range is Tulu-Tigalari, whose name Unicode 15 does not know.
  [17, /[\p{sc=Mymr}\p{sc=Khmr}\p{sc=Lana}\p{sc=Bali}\p{sc=Sund}\p{sc=Java}\p{sc=Mtei}]/u],
  [17, /[\p{sc=Khar}\p{sc=Cakm}\p{sc=Diak}\p{sc=Zanb}\p{sc=Soyo}\p{sc=Kawi}\u{11380}-\u{113ff}]/u],
  // Symbols that are no emoji stopped being pictographs.
  [17, /(?!\p{Emoji})\p{Extended_Pictographic}/u],
];

/** Whether the host has the same grapheme properties as we do for every character of a text. */
export function isClassifiedAlike(text) {
  return (
    isKnownAlike(text) &&
    !RECLASSIFIED.some(([version, changed]) => HOST_VERSION < version && changed.test(text))
  );
}

const KA = "\u0915";
const VIRAMA = "\u094d";
const LINKING_LETTER = /[\u1cf5\u1cf6\u{11a3a}]/gu;
const LAST_EXTENDERS = /(?:(?!\u200c)[\p{Grapheme_Extend}\p{Emoji_Modifier}\u200d])+$/u;

/**
 * Brings an older segmenter up to rule GB9c of Unicode 18, where a linker needs no consonant before
 * it. The segmenter still decides: it is asked again about each boundary, with a consonant put in.
 */
export function withConjunctsOf18(split) {
  const answers = new Map();
  function isConjunct(text) {
    if (!answers.has(text)) answers.set(text, split(text).length === 1);
    return answers.get(text);
  }
  function links(before, [next]) {
    const extenders = LAST_EXTENDERS.exec(before.replace(LINKING_LETTER, KA + VIRAMA))?.[0] ?? "";
    // One at a time, because before Unicode 16 some extenders ended a conjunct.
    return [...extenders].some((extender) => isConjunct(KA + extender + next));
  }
  return (text) => {
    const parts = [];
    for (const part of split(text)) {
      // No consonant comes before KA, which spares most scripts the question.
      if (part >= KA && parts.length && links(parts.at(-1), part)) parts[parts.length - 1] += part;
      else parts.push(part);
    }
    return parts;
  };
}
