import { isOneOf, lettersOf } from "../letters/syllable.js";
import { Seam } from "./junction.js";
import { COMPOUNDS, FALSE_SUFFIXES, PLAIN, TENSE } from "./lexicon.js";

// Guesses at a word's structure. Each must be right far more often than wrong, since doing nothing
// is right for most words.

/** What may follow the end of a noun. */
const NOUN_END = /^(?:$|[이가은는을를의에도만과와로으인입였]|까지|부터|처럼|보다|들)/;

/** Syllables that can begin a particle, an ending or a suffix. Any other begins a word. */
const GRAMMATICAL = "이인일임입여였은을음읍으에엔엘의아았어었요오우운울움워웠애앤앨앴앰앱";
const PREFIXES = "첫헛윗뒷옛홑덧풋햇숫";
/** No Sino-Korean syllable ends in these, so what follows is not the rest of the same root. */
const NATIVE_FINALS = "ㄲㄳㄵㄷㄺㄻㄼㄽㄾㄿㅄㅅㅆㅈㅊㅋㅌㅍ";

/** Article 26: syllables that are most often Sino-Korean, the second ones never an ending. */
const SINO_BEFORE = "결발절출실질철필활멸설월일탈혈밀몰불물말갈열별달술찰팔칠할괄궐렬률율졸살골";
const SINO_AFTER =
  "단달담답당대덕독동두등사산살상색생석선설성세소속손송수숙순술승시식신실심십작장재저적전절점접정제조족존종좌주중증직진질집징";

/** Article 24: stems in ㄴ and ㅁ, and the endings that cannot be mistaken for part of a noun. */
const NASAL_STEM =
  /(?:^|[아어여려워껴라러])[신감검남넘담삼숨심참품뿜]$|(?:[껴어러둥]안|[다더보]듬|머금|서슴|일삼)$/;
const ENDING =
  /^(?:다[가니면는]?|고[요서는도]?|게|지[만요도는]?|던|더[니라]|습니[다까]|겠.*|도록|거나|든지?)$/;

/** Article 27: endings that begin with ㄹ. 게 and 지 count only after what cannot be a stem in ㄹ. */
const RIEUL_ENDING = /^(?:걸요?|밖에|세라|수록|지라도|지언정|진대)$/;
const ADNOMINAL = "할갈올볼을될릴낼둘쓸탈칠킬";

/** Article 27 across a space. */
const BOUND_NOUN =
  /^(?:것|겁니[다까]|거[야예다라니]|(?:거|게|수|줄|데|바|적|듯)(?:$|[가는도를은을에이밖]))/;
const MODIFIED_NOUN = /^(?:곳|도리|사람)/;

interface Entry {
  word: string;
  seams: [index: number, seam: Seam][];
  atStart: boolean;
  atEnd: boolean;
}

let lexicon: { byStart: Map<string, Entry[]>; falseSuffixes: Set<string> } | undefined;

/** The seam before each syllable of a word. */
export function seamsOf(word: string): (Seam | undefined)[] {
  const { byStart, falseSuffixes } = (lexicon ??= readLexicon());
  const seams = Array.from(word, (_, index) =>
    index ? guess(word, index, falseSuffixes) : undefined,
  );
  for (let start = 0; start < word.length - 1; start++) {
    for (const entry of byStart.get(word.slice(start, start + 2)) ?? []) {
      const end = start + entry.word.length;
      const matches =
        word.startsWith(entry.word, start) &&
        !(entry.atStart && start) &&
        !(entry.atEnd && !NOUN_END.test(word.slice(end, end + 2)));
      if (matches) for (const [index, seam] of entry.seams) seams[start + index] = seam;
    }
  }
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

function guess(word: string, index: number, falseSuffixes: Set<string>): Seam | undefined {
  const [left, right] = [word[index - 1], word[index]];
  const { final } = lettersOf(left);
  if (!final) return undefined;
  const after = word.slice(index, index + 8);
  const isSuffix = index >= 2 && NOUN_END.test(after.slice(1)) && !falseSuffixes.has(left + right);

  if (lettersOf(right).initial === "ㅇ") {
    const beginsWord =
      isOneOf(final, NATIVE_FINALS) &&
      (!isOneOf(right, GRAMMATICAL) || (index === 1 && isOneOf(left, PREFIXES)));
    return beginsWord || right === "잎" || (isSuffix && isOneOf(right, "역용약"))
      ? Seam.Compound
      : undefined;
  }
  if (final === "ㄴ" && isSuffix && isOneOf(right, "란량력령례로론료류")) return Seam.Nasal;
  if (final === "ㄹ") {
    // Mimetic words repeat themselves (절절, 주절주절) or end in 대다 (꾸물대다).
    const isMimetic =
      left === right || word[index - 2] === right || /^대[다어었고는며면던니지]/.test(after);
    const isSino = !isMimetic && isOneOf(left, SINO_BEFORE) && isOneOf(right, SINO_AFTER);
    return isSino ||
      RIEUL_ENDING.test(after) ||
      (isOneOf(left, ADNOMINAL) && /^(?:게요?|지도?)$/.test(after))
      ? Seam.Tense
      : undefined;
  }
  const isStem =
    isOneOf(final, "ㄴㅁ") &&
    ENDING.test(after) &&
    NASAL_STEM.test(word.slice(Math.max(index - 2, 0), index));
  return isStem ? Seam.Tense : undefined;
}

function readLexicon(): NonNullable<typeof lexicon> {
  const byStart = new Map<string, Entry[]>();
  const entries = `${COMPOUNDS} ${TENSE} ${PLAIN}`.trim().split(/\s+/).map(toEntry);
  for (const entry of entries.sort((first, second) => first.word.length - second.word.length)) {
    const key = entry.word.slice(0, 2);
    byStart.set(key, [...(byStart.get(key) ?? []), entry]);
  }
  return { byStart, falseSuffixes: new Set(FALSE_SUFFIXES.split(/\s+/)) };
}

function toEntry(written: string): Entry {
  const entry: Entry = {
    word: "",
    seams: [],
    atStart: written.startsWith("^"),
    atEnd: written.endsWith("$"),
  };
  for (const character of written.replace(/[$^]/g, "")) {
    if (character >= "가") entry.word += character;
    else entry.seams.push([entry.word.length, character as Seam]);
  }
  return entry;
}
