// The Standard Pronunciation rules (표준 발음법), one function to an article.
import { COMPOUNDS, isOneOf, lettersOf } from "../letters/syllable.js";
import { type SoundRule, Seam, type Sound } from "./junction.js";

const ASPIRATED: Partial<Record<string, string>> = { ㄱ: "ㅋ", ㄷ: "ㅌ", ㅂ: "ㅍ", ㅈ: "ㅊ" };
const TENSE: Partial<Record<string, string>> = { ㄱ: "ㄲ", ㄷ: "ㄸ", ㅂ: "ㅃ", ㅅ: "ㅆ", ㅈ: "ㅉ" };
const NASAL: Partial<Record<string, string>> = { ㄱ: "ㅇ", ㄷ: "ㄴ", ㅂ: "ㅁ" };
/** The sound that a final has at the end of a word or before a consonant. */
// prettier-ignore
const REPRESENTATIVE: Partial<Record<string, string>> = {
  ㄲ: "ㄱ", ㅋ: "ㄱ", ㅅ: "ㄷ", ㅆ: "ㄷ", ㅈ: "ㄷ", ㅊ: "ㄷ", ㅌ: "ㄷ", ㅎ: "ㄷ", ㅍ: "ㅂ", // article 9
  ㄳ: "ㄱ", ㄵ: "ㄴ", ㄶ: "ㄴ", ㄼ: "ㄹ", ㄽ: "ㄹ", ㄾ: "ㄹ", ㅀ: "ㄹ", ㅄ: "ㅂ", // article 10
  ㄺ: "ㄱ", ㄻ: "ㅁ", ㄿ: "ㅂ", // article 11
};

/** The passive and causative suffixes, alone and merged with an ending. */
export const SUFFIX_HI = "히혀혔힌힐힘힙";
/** The particle, copula or suffix 이, alone and merged with an ending. */
const SUFFIX_I = "이여였인일임입";
/** Nouns that end in a cluster, which the rules for stems do not touch. */
const NOUNS_IN_CLUSTERS = "닭흙칡삵덟";

/** A final's first part, which is empty unless it is a cluster, and its last. */
function split(final: string): [stays: string, last: string] {
  const cluster = COMPOUNDS[final];
  return cluster ? [cluster[0], cluster[1]] : ["", final];
}

function tense(sound: Sound): void {
  sound.isTensed ||= sound.initial in TENSE;
  sound.initial = TENSE[sound.initial] ?? sound.initial;
}

/** Article 5: 져, 쪄 and 쳐 have ㅓ, and ㅢ after a written consonant is ㅣ. */
export function article5(sound: Sound): void {
  if (sound.medial === "ㅕ" && isOneOf(sound.initial, "ㅈㅉㅊ")) sound.medial = "ㅓ";
  if (sound.medial === "ㅢ" && lettersOf(sound.written).initial !== "ㅇ") sound.medial = "ㅣ";
}

/** Articles 8 to 11: a syllable ends in one of seven sounds. */
export function articles8To11(sound: Sound): void {
  sound.final = REPRESENTATIVE[sound.final] ?? sound.final;
}

/** Article 10, proviso: 밟다, 넓죽하다 and 넓둥글다 keep ㅂ. */
const article10Proviso: SoundRule = ({ left, right }) => {
  const keepsBieup =
    left.written === "밟" || (left.written === "넓" && isOneOf(right.written, "죽적둥"));
  if (keepsBieup && left.final === "ㄼ") left.final = "ㅂ";
};

/** Article 11, proviso: a stem's ㄺ is ㄹ before ㄱ. */
const article11Proviso: SoundRule = ({ left, right }) => {
  if (left.final !== "ㄺ" || right.initial !== "ㄱ" || isOneOf(left.written, NOUNS_IN_CLUSTERS)) {
    return;
  }
  left.final = "ㄹ";
  tense(right);
};

/** Article 12: a final ㅎ merges with ㄱ, ㄷ, ㅈ or ㅅ, is ㄴ before ㄴ, and is silent before a vowel. */
const article12: SoundRule = ({ left, right }) => {
  const [stays, last] = split(left.final);
  if (last !== "ㅎ" || !isOneOf(right.initial, "ㄱㄷㅈㅅㄴㅇ")) return;
  left.final = stays || (right.initial === "ㄴ" ? "ㄴ" : "");
  right.initial = right.initial === "ㅅ" ? "ㅆ" : (ASPIRATED[right.initial] ?? right.initial);
};

/** Article 12, notes 1 and 2: a stop merges with a following ㅎ. */
export const article12Notes: SoundRule = ({ left, right, seam }) => {
  if (right.initial !== "ㅎ") return;
  const isSuffix = seam !== Seam.Compound && isOneOf(right.written, SUFFIX_HI);
  const [stays, last] =
    isSuffix && split(left.final)[1] in ASPIRATED
      ? split(left.final)
      : ["", REPRESENTATIVE[left.final] ?? left.final];
  const merged = ASPIRATED[last];
  if (!merged) return;
  right.initial = isSuffix && isOneOf(left.final, "ㄷㅌ") ? "ㅊ" : merged; // article 17, note
  left.final = stays;
};

/** Articles 13 and 14: a final, or a cluster's second letter, moves to a following vowel. */
const articles13And14: SoundRule = ({ left, right }) => {
  if (right.initial !== "ㅇ" || !left.final || left.final === "ㅇ") return;
  [left.final, right.initial] = split(left.final);
  if (left.final && right.initial === "ㅅ") tense(right);
};

/** Article 15: before a word, a final first becomes its representative sound. */
const article15: SoundRule = ({ left, right, seam }) => {
  if (seam === Seam.Compound && right.initial === "ㅇ") articles8To11(left);
};

/** Article 16: the names of letters have their own sounds before a vowel. */
const article16: SoundRule = ({ left, right }) => {
  if (right.initial !== "ㅇ") return;
  if (isOneOf(left.written, "귿읒읓읕읗")) left.final = "ㅅ";
  else if (isOneOf(left.written, "읔읖")) articles8To11(left);
};

/** Article 17: ㄷ and ㅌ are ㅈ and ㅊ before the 이 of a particle or a suffix. */
const article17: SoundRule = ({ left, right, seam }) => {
  const [stays, last] = split(left.final);
  if (seam === Seam.Compound || !isOneOf(right.written, SUFFIX_I) || !isOneOf(last, "ㄷㅌ")) return;
  left.final = stays;
  right.initial = last === "ㄷ" ? "ㅈ" : "ㅊ";
};

/** Article 18: a stop is a nasal before ㄴ or ㅁ. */
const article18: SoundRule = ({ left, right }) => {
  if (isOneOf(right.initial, "ㄴㅁ")) left.final = NASAL[left.final] ?? left.final;
};

/** Article 19: ㄹ is ㄴ after ㅁ, ㅇ and the stops. */
const article19: SoundRule = ({ left, right }) => {
  if (right.initial === "ㄹ" && isOneOf(left.final, "ㅁㅇㄱㄷㅂ")) right.initial = "ㄴ";
};

/** Article 20: ㄴ is ㄹ beside ㄹ; but in the proviso's words, ㄹ is ㄴ. */
const article20: SoundRule = ({ left, right, seam }) => {
  if (left.final === "ㄹ" && right.initial === "ㄴ") right.initial = "ㄹ";
  if (left.final !== "ㄴ" || right.initial !== "ㄹ") return;
  if (seam === Seam.Nasal || seam === Seam.Compound) right.initial = "ㄴ";
  else left.final = "ㄹ";
};

/** Article 23: a plain consonant is tense after a stop. It covers the written ㅅ of article 30. */
const article23: SoundRule = ({ left, right }) => {
  if (isOneOf(left.final, "ㄱㄷㅂ")) tense(right);
};

/** Articles 24 and 25: an ending is tense after a stem in ㄵ, ㄻ, ㄼ or ㄾ. */
const articles24And25: SoundRule = ({ left, right, seam }) => {
  if (seam === undefined && isOneOf(left.final, "ㄵㄻㄼㄾ") && isOneOf(right.initial, "ㄱㄷㅅㅈ")) {
    tense(right);
  }
};

/** Articles 24 (ㄴ, ㅁ), 26, 27 and 28, which depend on what the words are. */
const articles26To28: SoundRule = ({ right, seam }) => {
  if (seam === Seam.Tense) tense(right);
};

/** Articles 29 and 30: ㄴ is added before a word that begins with 이 or a y-sound. */
const articles29And30: SoundRule = ({ left, right, seam }) => {
  const beginsWithIOrY = right.initial === "ㅇ" && isOneOf(right.medial, "ㅣㅑㅕㅛㅠㅒㅖ");
  // 있다 and the Sino-Korean 인 take none: 값있는, 첫인상.
  if (seam === Seam.Compound && left.final && beginsWithIOrY && !isOneOf(right.written, "있인")) {
    right.initial = "ㄴ";
  }
};

const finalBeforeConsonant: SoundRule = ({ left }) => articles8To11(left);

/** In the order in which they feed each other. */
export const RULES: SoundRule[] = [
  article16,
  articles29And30,
  article15,
  article12,
  article12Notes,
  article17,
  articles13And14,
  article10Proviso,
  article11Proviso,
  articles24And25,
  finalBeforeConsonant,
  article19,
  article20,
  article18,
  article23,
  articles26To28,
];
