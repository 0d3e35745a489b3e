// Suffixes, and last words of compounds, that are common enough to show the seam before them.
import { isOneOf, lettersOf } from "../letters/syllable.js";
import { lazySet } from "../word-list.js";
import { Seam } from "./junction.js";
import { FALSE_SUFFIXES, PLAIN_ROOTS } from "./lexicon.js";
import { endsNounAt, hasNegativePrefix, hasPrefix } from "./word-parts.js";

/** 法, 病, 症 or 證, 權 or 券, 性 and 罪, which are tense after a whole word. */
const TENSE_SUFFIXES = "법병증권성죄";

/**
 * Roots that look like one of those with a particle: 재단-법인, 인구-증가. The particles 가, 와 and 로
 * never follow these consonants.
 */
const SUFFIX_AND_PARTICLE = /^(?:[법증성죄]인|[법병증권성][가와로])/;

/** 驛, 用, 藥 and 炎, which take an added ㄴ: 강남역 is 강남녁 (article 29). */
const SUFFIXES_WITH_NIEUN = "역용약염";

/** Suffixes whose ㄹ is ㄴ after ㄴ: 생산량 is 생산냥 (article 20, proviso). */
const NASAL_SUFFIXES = "란량력령례로론료류";

/** Article 29: words that take an added ㄴ as the last part of a compound. */
const NATIVE_WORD = /^(?:여름|여우|이불|이야기)/;
const SINO_WORD = /^(?:여행|여관|여성|열차|연필|연습|연금|영화|예금|요금|요리|유리|양념)/;

const isFalseSuffix = /* @__PURE__ */ lazySet(FALSE_SUFFIXES);
const isPlainRoot = /* @__PURE__ */ lazySet(PLAIN_ROOTS);

/** The seam before the syllable at `index`, if a known last part begins there. */
export function suffixSeam(word: string, index: number): Seam | undefined {
  const [left, right] = [word[index - 1], word[index]];
  const { final } = lettersOf(left);
  if (final && beginsWordWithNieun(word, index)) return Seam.Compound;
  if (index < 2 || !endsNounAt(word, index + 1)) return undefined;
  if (isOneOf(right, TENSE_SUFFIXES)) return isTenseSuffix(word, index) ? Seam.Tense : undefined;
  if (!final || isFalseSuffix(left + right)) return undefined;
  if (isOneOf(right, SUFFIXES_WITH_NIEUN)) return Seam.Compound;
  return final === "ㄴ" && isOneOf(right, NASAL_SUFFIXES) ? Seam.Nasal : undefined;
}

function beginsWordWithNieun(word: string, index: number): boolean {
  const rest = word.slice(index, index + 3);
  // At index 1, a Sino-Korean match is more likely to straddle two roots: 참여-행사 has no 여행.
  const found = NATIVE_WORD.exec(rest) ?? (index >= 2 ? SINO_WORD.exec(rest) : null);
  if (!found) return false;
  return rest.startsWith("여름") || endsNounAt(word, index + found[0].length);
}

function isTenseSuffix(word: string, index: number): boolean {
  if (SUFFIX_AND_PARTICLE.test(word.slice(index, index + 2))) return false;
  // 내구-성 has the suffix, but 재-구성 and 가족-구성 have a root.
  const mayEndInRoot = index > 2 || hasPrefix(word);
  if (mayEndInRoot && isPlainRoot(word.slice(index - 1, index + 1))) return false;
  // Three syllables that begin with a common surname are likely to be a name.
  if (index === 2) return !isOneOf(word[0], "김박");
  // Too many roots end in 성 to list, so four syllables are two roots, unless as in 불-확실-성.
  return word[index] !== "성" || index !== 3 || hasNegativePrefix(word);
}
