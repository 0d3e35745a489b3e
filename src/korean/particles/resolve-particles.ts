import { type TextLike, toText } from "../../base/text.js";
import { COMBINING_FINAL, composed, decomposed } from "../letters/composition.js";
import { lastSound } from "./last-sound.js";
import { BEGINNINGS, bothForms, choose, type Pair } from "./pairs.js";

/** Every way to write a particle in both forms. */
interface Notations {
  /** The pair that each notation stands for, by the notation's composed spelling. */
  pairs: Map<string, Pair>;
  /** Finds any of them, composed or decomposed. */
  pattern: RegExp;
}

let notations: Notations | undefined;

/**
 * Chooses the right form of each particle that is written in both forms. A particle that follows an
 * unknown sound stays as it is.
 *
 * @param text - May have particles written like `이(가)`, `(이)가`, `(으)로` or `을/를`.
 * @throws `INVALID_ARGUMENT` if `text` is not a string.
 * @example
 * resolveParticles("민수이(가) 서울(으)로"); // "민수가 서울로"
 */
export function resolveParticles(text: TextLike): string {
  const source = toText(text);
  notations ??= listNotations();
  const { pairs, pattern } = notations;
  let wordStart = 0;
  return source.replace(pattern, (written, offset: number) => {
    const sound = lastSound(source.slice(wordStart, offset));
    wordStart = offset + written.length;
    if (sound === undefined) return written;
    const form = choose(pairs.get(composed(written)) as Pair, sound);
    const isComposed = pairs.has(written);
    return isComposed ? form : decomposed(form);
  });
}

function listNotations(): Notations {
  const pairs = new Map(
    BEGINNINGS.flatMap((pair) => notationsOf(pair).map((written) => [written, pair] as const)),
  );
  const alternatives = [...pairs.keys()]
    .flatMap((written) => [written, decomposed(written)])
    .map(toPattern);
  // A combining final after a match would turn its last syllable into a different one.
  const pattern = new RegExp(`(?:${alternatives.join("|")})(?!${COMBINING_FINAL})`, "gu");
  return { pairs, pattern };
}

function notationsOf(pair: Pair): string[] {
  const inOrder = (first: string, second: string): string[] => [
    `${first}(${second})`,
    `(${first})${second}`,
    `${first}/${second}`,
  ];
  const [afterConsonant, afterVowel] = pair;
  // As in (이)에요 and (이)었다.
  const contracted = /^이[에었어]/.test(afterConsonant) ? [`(이)${afterConsonant.slice(1)}`] : [];
  return [
    ...inOrder(afterConsonant, afterVowel),
    bothForms(pair),
    ...inOrder(afterVowel, afterConsonant),
    ...contracted,
  ];
}

/** A notation with a slash must end its word: 아이/가족 has no particle. */
function toPattern(written: string): string {
  return written.replace(/[()]/g, "\\$&") + (written.includes("/") ? "(?!\\p{L})" : "");
}
