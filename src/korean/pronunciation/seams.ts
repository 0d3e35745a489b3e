import { isOneOf, lettersOf } from "../letters/syllable.js";
import { isTenseAfterRieul } from "./after-rieul.js";
import { Seam } from "./junction.js";
import { markListedSeams } from "./listed-seams.js";
import { suffixSeam } from "./suffixes.js";

// Guesses at a word's structure. Each must be right far more often than wrong, since doing nothing
// is right for most words.

/** Syllables that can begin a particle, an ending or a suffix. Any other begins a word. */
const GRAMMATICAL = "이인일임입여였은을음읍으에엔엘의아았어었요오우운울움워웠애앤앨앴앰앱";
const PREFIXES = "첫헛윗뒷옛홑덧풋햇숫";
/** No Sino-Korean syllable ends in these, so what follows is not the rest of the same root. */
const NATIVE_FINALS = "ㄲㄳㄵㄷㄺㄻㄼㄽㄾㄿㅄㅅㅆㅈㅊㅋㅌㅍ";

/** Article 24: stems in ㄴ and ㅁ. Most are also the end of some noun, so their start must be seen. */
const AFTER_VERB = "(?:^|[아어여려워껴겨쳐라러])[신감검남담삼숨심참품]";
const COMPOUND_STEM =
  "[되휘눈]감|[귀몸처퍼]담|[껴어러둥떠싸켜여]안|[다더보]듬|[일울랑난제]삼|머금|서슴|미암|디검";
const NASAL_STEM = /* @__PURE__ */ new RegExp(`(?:${AFTER_VERB}|${COMPOUND_STEM}|[넘뿜])$`);

/** The endings that cannot be mistaken for part of a noun. */
const ENDING =
  /^(?:다[가니면는]?|고[요서는도]?|게|지[만요도는]?|던|더[니라]|습니[다까]|겠.*|도록|거나|든지?)$/;

/** Article 27 across a space. */
const BOUND_NOUN =
  /^(?:것|겁니[다까]|거[야예다라니]|(?:거|게|수|줄|데|바|적|듯)(?:$|[가는도를은을에이밖]))/;
const MODIFIED_NOUN = /^(?:곳|도리|사람)/;

/** The seam before each syllable of a word. */
export function seamsOf(word: string): (Seam | undefined)[] {
  const seams = Array.from(word, (_, index) =>
    index ? (suffixSeam(word, index) ?? guess(word, index)) : undefined,
  );
  markListedSeams(word, seams);
  return seams;
}

/** Words are said in one breath, and so meet, if the first is one syllable or modifies the second. */
export function seamBetween(first: string, second: string): Seam | undefined {
  const last = first.slice(-1);
  if (lettersOf(last).final === "ㄹ" && last !== "를") {
    const start = second.slice(0, 4);
    if (BOUND_NOUN.test(start) || (MODIFIED_NOUN.test(start) && isOneOf(last, "할갈올볼될날")))
      return Seam.Tense;
  }
  return first.length === 1 ? Seam.Compound : undefined;
}

function guess(word: string, index: number): Seam | undefined {
  const [left, right] = [word[index - 1], word[index]];
  const { final } = lettersOf(left);
  if (!final) return undefined;

  if (lettersOf(right).initial === "ㅇ") {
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
  if (!ENDING.test(after)) return false;
  const before = word.slice(Math.max(index - 2, 0), index);
  // Only a stem in ㅁ has 다 or 습니다 right after it: a noun would need the copula's 이.
  const mustBeStem = lettersOf(word[index - 1]).final === "ㅁ" && /^[다습겠]/.test(after);
  return (mustBeStem && before !== "람") || NASAL_STEM.test(before);
}
