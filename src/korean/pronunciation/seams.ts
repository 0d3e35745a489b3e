import { isOneOf, lettersOf } from "../letters/syllable.js";
import { lazySet } from "../word-list.js";
import { isTenseAfterRieul } from "./after-rieul.js";
import { Seam } from "./junction.js";
import { markListedSeams } from "./listed-seams.js";
import { suffixSeam } from "./suffixes.js";

// Guesses the seams in a word. Each guess must be right far more often than wrong, because for most
// words it is right to mark no seam.

/** Syllables that can begin a particle, an ending or a suffix. Any other begins a word. */
const GRAMMATICAL = "이인일임입여였은을음읍으에엔엘의아았어었요오우운울움워웠애앤앨앴앰앱";
const PREFIXES = "첫헛윗뒷옛홑덧풋햇숫";
/**
 * Article 30: nouns with the ㅅ that joins them to another word. No word ends like these, so what
 * follows is never a particle or the copula: 훗일 is 훈닐, but 옷일 is 오실. The list is model-labelled.
 */
const JOINING_SIOT =
  /(?:[훗삿욋욧갯냇잿귓곗깻찻촛툇횟텃]|^뱃|아랫|나랏|바닷|두렛|허드렛|부좃|나뭇|머릿)$/;
/** No Sino-Korean syllable ends in these, so what follows is not the rest of the same root. */
const NATIVE_FINALS = "ㄲㄳㄵㄷㄺㄻㄼㄽㄾㄿㅄㅅㅆㅈㅊㅋㅌㅍ";

// Article 24: verb stems in ㄴ and ㅁ. Most also end some noun, so they count only at the start of a
// word, after another verb's 아 or 어, or in a known compound.
const SIMPLE_STEM = "(?:^|[아어여려워껴겨쳐라러])[신감검남담삼숨심참품]";
const COMPOUND_STEM =
  "[되휘눈]감|[귀몸처퍼]담|[껴어러둥떠싸켜여]안|[다더보]듬|[일울랑난제]삼|머금|서슴|미암|디검";
const NASAL_STEM = /* @__PURE__ */ new RegExp(`(?:${SIMPLE_STEM}|${COMPOUND_STEM}|[넘뿜])$`);

/** The endings that cannot be mistaken for part of a noun. */
const isEnding = /* @__PURE__ */ lazySet(`
  다 다가 다니 다면 다는 고 고요 고서 고는 고도 게 지 지만 지요 지도 지는 던 더니 더라
  습니다 습니까 도록 거나 든 든지`);

// Article 27 across a space: what is tense after the ending ㄹ, as in 할 것 and 갈 곳.
const FORM_OF_GEOT = /^(?:것|겁니[다까]|거[야예다라니])/;
const BOUND_NOUN = /^[거게수줄데바적듯](?:$|[가는도를은을에이밖])/;
const MODIFIED_NOUN = /^(?:곳|도리|사람)/;

/** The seam before each syllable of a word. */
export function seamsOf(word: string): (Seam | undefined)[] {
  const seams = Array.from(word, (_, index) =>
    index ? (suffixSeam(word, index) ?? guess(word, index)) : undefined,
  );
  markListedSeams(word, seams);
  return seams;
}

/**
 * The seam between two words that are said in one breath, or else `undefined`. Two words are said
 * so if the first is one syllable, or modifies the second with the ending ㄹ.
 */
export function seamBetween(first: string, second: string): Seam | undefined {
  const last = first.slice(-1);
  if (lettersOf(last).final === "ㄹ" && last !== "를") {
    if (FORM_OF_GEOT.test(second) || BOUND_NOUN.test(second)) return Seam.Tense;
    if (MODIFIED_NOUN.test(second) && isOneOf(last, "할갈올볼될날")) return Seam.Tense;
  }
  return first.length === 1 ? Seam.Compound : undefined;
}

function guess(word: string, index: number): Seam | undefined {
  const [left, right] = [word[index - 1], word[index]];
  const { final } = lettersOf(left);
  if (!final) return undefined;

  if (lettersOf(right).initial === "ㅇ") {
    const before = word.slice(Math.max(index - 3, 0), index);
    if (final === "ㅅ" && JOINING_SIOT.test(before)) return Seam.Compound;
    const beginsWord =
      isOneOf(final, NATIVE_FINALS) &&
      (!isOneOf(right, GRAMMATICAL) || (index === 1 && isOneOf(left, PREFIXES)));
    return beginsWord || right === "잎" ? Seam.Compound : undefined;
  }
  const isTense = final === "ㄹ" ? isTenseAfterRieul(word, index) : endsNasalStem(word, index);
  return isTense ? Seam.Tense : undefined;
}

function endsNasalStem(word: string, index: number): boolean {
  const after = word.slice(index, index + 8);
  if (!isEnding(after) && !after.startsWith("겠")) return false;
  const before = word.slice(Math.max(index - 2, 0), index);
  // After ㅁ, 다 and 습니다 show a stem, since a noun would need the copula's 이. 람다 is "lambda".
  const mustBeStem = lettersOf(word[index - 1]).final === "ㅁ" && /^[다습겠]/.test(after);
  return (mustBeStem && before !== "람") || NASAL_STEM.test(before);
}
