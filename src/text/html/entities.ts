/** The names of U+00A0 to U+00FF, in order. */
const LATIN_1 =
  "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn " +
  "sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest " +
  "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute " +
  "Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml " +
  "Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml " +
  "igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave " +
  "uacute ucirc uuml yacute thorn yuml";

/** The names that HTML also accepts without a semicolon. */
const LEGACY = new Map([
  ...Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"' }),
  ...Object.entries({ AMP: "&", LT: "<", GT: ">", QUOT: '"', COPY: "©", REG: "®" }),
  ...LATIN_1.split(" ").map((name, index) => [name, String.fromCharCode(0xa0 + index)] as const),
]);
const LONGEST_LEGACY_NAME = 6;

/** The other common names that matter to graphemes, widths or word cuts. */
const PUNCTUATION = new Map(
  Object.entries({
    apos: "'",
    ensp: "\u2002",
    emsp: "\u2003",
    thinsp: "\u2009",
    zwnj: "\u200c",
    zwj: "\u200d",
    lrm: "\u200e",
    rlm: "\u200f",
    ndash: "–",
    mdash: "—",
    lsquo: "‘",
    rsquo: "’",
    ldquo: "“",
    rdquo: "”",
    bdquo: "„",
    hellip: "…",
    euro: "€",
  }),
);

/**
 * Any other named entity counts as this character: a narrow letter of 3 bytes in UTF-8. HTML's full
 * list of names would be larger than the rest of `istring/html`.
 */
const STAND_IN = "ẞ";

/** HTML reads the numbers 128 to 159 as Windows-1252. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const REFERENCE = /&(?:#(\d+)|#(x[\da-f]+)|([a-z][a-z\d]{1,30}))(;?)/iy;

/** Reads the entity that begins with the `&` at an offset. Returns its character and its end. */
export function readEntity(source: string, start: number): [character: string, end: number] {
  REFERENCE.lastIndex = start;
  const match = REFERENCE.exec(source);
  if (!match) return ["&", start + 1];
  const [, decimal, hexadecimal, name, semicolon] = match;
  const end = REFERENCE.lastIndex;
  if (!name) return [fromNumber(Number(decimal ?? `0${hexadecimal}`)), end];
  if (semicolon) return [LEGACY.get(name) ?? PUNCTUATION.get(name) ?? STAND_IN, end];
  // Without a semicolon, the longest legacy name counts: `&notit` is `¬it`.
  for (let length = Math.min(name.length, LONGEST_LEGACY_NAME); length > 1; length--) {
    const character = LEGACY.get(name.slice(0, length));
    if (character) return [character, start + 1 + length];
  }
  return ["&", start + 1];
}

function fromNumber(code: number): string {
  const isValid = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isValid ? (WINDOWS_1252[code - 0x80] ?? String.fromCodePoint(code)) : "\ufffd";
}
