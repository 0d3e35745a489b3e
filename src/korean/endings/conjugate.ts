import { toOptions } from "../../base/arguments.js";
import type { TextLike } from "../../base/text.js";
import { derive, type EndingOptions } from "./attach-ending.js";
import { type ConjugationStep, Derivation } from "./derivation.js";
import { toEnding } from "./ending.js";
import { addCopulaVowel } from "./infinitive.js";
import { type Stem, toStem } from "./stem.js";

/** 해체, 해요체, 해라체 and 하십시오체. */
export type SpeechLevel = "informal-low" | "informal-high" | "formal-low" | "formal-high";

/** One form of a word. */
export interface ConjugatedForm {
  /** The form's grammatical function. */
  name:
    | "declarative-present"
    | "declarative-past"
    | "declarative-future"
    | "declarative-future-conditional"
    | "question-present"
    | "question-past"
    | "imperative"
    | "propositive"
    | "connective-and"
    | "connective-if"
    | "nominal";
  /** Missing for the connectives and the nominal. */
  level?: SpeechLevel;
  /** The form itself. */
  text: string;
  /** The rules that made it, in order. */
  steps: ConjugationStep[];
}

const LEVELS: SpeechLevel[] = ["informal-low", "informal-high", "formal-low", "formal-high"];

/** Each form's endings in the order of `LEVELS`, or its one ending if it has no levels. */
const ENDINGS: [ConjugatedForm["name"], ...string[]][] = [
  ["declarative-present", "어", "어요", "는다", "습니다"],
  ["declarative-past", "었어", "었어요", "었다", "었습니다"],
  ["declarative-future", "을 거야", "을 거예요", "을 거다", "을 겁니다"],
  ["declarative-future-conditional", "겠어", "겠어요", "겠다", "겠습니다"],
  ["question-present", "어", "어요", "니", "습니까"],
  ["question-past", "었어", "었어요", "었니", "었습니까"],
  ["imperative", "어", "으세요", "어라", "으십시오"],
  ["propositive", "어", "어요", "자", "읍시다"],
  ["connective-and", "고"],
  ["connective-if", "으면"],
  ["nominal", "음"],
];

/**
 * The forms of a verb, an adjective or the copula, each with the rules that made it. Only verbs
 * have an imperative and a propositive.
 *
 * @param verb - The dictionary form, such as 듣다, or the stem.
 * @param options - Overrides for homographs, and whether vowels contract.
 * @throws `INVALID_ARGUMENT` if the verb is not Hangul, or an option is invalid for the stem.
 * @example
 * conjugate("듣다")[1].text; // "들어요"
 */
export function conjugate(verb: TextLike, options?: EndingOptions): ConjugatedForm[] {
  const { irregular, partOfSpeech, contract = true } = toOptions(options);
  const stem = toStem(verb, irregular, partOfSpeech);
  return ENDINGS.filter(
    ([name]) => stem.partOfSpeech === "verb" || (name !== "imperative" && name !== "propositive"),
  ).flatMap(([name, ...endings]) =>
    endings.map((ending, index) => {
      const { text, steps } = deriveForm(stem, ending, contract);
      return { name, ...(endings.length > 1 && { level: LEVELS[index] }), text, steps };
    }),
  );
}

/** At the end of a sentence, the copula has 야 for 어. */
function deriveForm(stem: Stem, ending: string, contract: boolean): Derivation {
  if (stem.partOfSpeech !== "copula" || ending !== "어") {
    return derive(stem, toEnding(ending), contract);
  }
  const word = new Derivation(stem.text);
  addCopulaVowel(word, "야", contract);
  return word;
}
