// A unit's symbol is read as the unit's name, not letter by letter: 5 g is 오 그램.

const PREFIX = "[nμumcdhkKMGTP]?";

/** Digits, perhaps with a Korean unit of number, that are not the end of a name such as A4. */
const AMOUNT = "(?<![A-Za-z\\d])\\d+[십백천만억조]* ?";

/** The km of km/h. The name of a rate ends with what follows the slash. */
const PER = "[A-Za-zμ]+[23]?[/\u2215]";

/** Symbols, by how their names end: like 그램 in a consonant, like 줄 in ㄹ, or like 미터 in a vowel. */
const SYMBOLS = {
  램: `${PREFIX}(?:g|t|lm|Ω|N)|ppm|rpm|min|[₩¥]`,
  줄: `${PREFIX}(?:J|Pa|mol)|dB|mi|px|‰`,
  터: `${PREFIX}(?:m[23]?|[lLs]|Hz|[WVA]h?|cal|i?B|bit|bps)|${PER}h|ha|cc|°[CF]?|pt|dpi|fps|ppb|psi|mph|lb|oz|ft|in|yd|lx|%p|[$€£]`,
};

/** ℃, ℓ and the squared symbols such as ㎞, which are units even with no number. */
const UNIT_SIGN = /[℃℉ℓ㍱-㍺㎀-㏟]$/;

let patterns: [syllable: string, pattern: RegExp][] | undefined;

/** If a text ends in a unit, a syllable that ends as the unit's name does. */
export function unitSyllable(text: string): string | undefined {
  patterns ??= Object.entries(SYMBOLS).map(([syllable, symbols]) => [
    syllable,
    new RegExp(`${AMOUNT}(?:${PER})?(?:${symbols})$`),
  ]);
  const sign = UNIT_SIGN.exec(text)?.[0];
  // NFKC spells ㎞ as km, and the 1 stands in for the amount that a sign does not need.
  const plain = (sign ? `1${sign}` : text).normalize("NFKC");
  return patterns.find(([, pattern]) => pattern.test(plain))?.[0];
}
