import { decodeUnicode, textDecoderFor } from "../../../loading/text-decoder.js";

/** Maps gettext's charset names to `TextDecoder`'s, where they differ. */
const LABELS: Partial<Record<string, string>> = {
  CP874: "windows-874",
  CP932: "shift_jis",
  CP936: "gbk",
  CP949: "euc-kr",
  CP950: "big5",
};

/** Bad bytes give U+FFFD. The result is undefined if the host does not know the charset. */
export function decodeIn(bytes: Uint8Array, charset: string): string | undefined {
  const label = LABELS[charset.toUpperCase()] ?? charset.replace(/^ISO_(?=8859-\d+$)/i, "ISO-");
  if (label === "UTF-8") return decodeUnicode(bytes, "utf-8");
  const decoder = textDecoderFor(label);
  if (!decoder) return undefined;
  // Unless it streams, Node 20 reads windows-1252 as Latin-1, and loses its quotes and its euro.
  const decode: Decode = (part) => decoder.decode(part, { stream: true }) + decoder.decode();
  return decoder.encoding === "euc-kr" ? decodeKorean(bytes, decode) : decode(bytes);
}

type Decode = (bytes: Uint8Array) => string;

/** Node reads only the EUC-KR part of CP949, and turns the other syllables into stray characters. */
function decodeKorean(bytes: Uint8Array, decode: Decode): string {
  let text = "";
  let from = 0;
  for (let at = 0; at < bytes.length; at += bytes[at] < 0x80 ? 1 : 2) {
    const [lead, trail] = [bytes[at], bytes[at + 1]];
    if (lead < 0x80 || (lead > 0xa0 && trail > 0xa0)) continue;
    addedSyllables ??= listAddedSyllables(decode);
    text += decode(bytes.subarray(from, at)) + (addedSyllables.get(lead * 256 + trail) ?? "\ufffd");
    from = at + 2;
  }
  return text + decode(bytes.subarray(from));
}

let addedSyllables: Map<number, string> | undefined;

/** CP949 gives its free codes, in order, to the Hangul syllables that EUC-KR lacks. */
function listAddedSyllables(decode: Decode): Map<number, string> {
  const inEucKr: number[] = [];
  const freeCodes: number[] = [];
  for (let lead = 0x81; lead <= 0xc8; lead++) {
    for (let trail = 0x41; trail <= 0xfe; trail++) {
      const isLetter = /[A-Za-z]/.test(String.fromCharCode(trail));
      if (lead > 0xa0 && trail > 0xa0) {
        if (lead >= 0xb0) inEucKr.push(lead, trail);
      } else if (isLetter || trail > 0x80) freeCodes.push(lead * 256 + trail);
    }
  }
  const known = new Set(decode(Uint8Array.from(inEucKr)));
  const added = new Map<number, string>();
  for (let code = 0xac00; code <= 0xd7a3; code++) {
    const syllable = String.fromCharCode(code);
    if (!known.has(syllable)) added.set(freeCodes[added.size], syllable);
  }
  return added;
}
