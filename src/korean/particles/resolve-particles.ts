import { type TextLike, toText } from "../../base/text.js";
import { composed, decomposed } from "../letters/composition.js";
import { lastSound } from "./last-sound.js";
import { BEGINNINGS, bothForms, choose, type Pair } from "./pairs.js";

let known: { pairs: Map<string, Pair>; pattern: RegExp } | undefined;

/**
 * Settles each particle that is written in both forms, such as `이(가)`, `(이)가`, `(으)로` or `을/를`.
 * One that follows an unknown sound stays as it is.
 *
 * @example
 * resolveParticles("민수이(가) 서울(으)로"); // "민수가 서울로"
 */
export function resolveParticles(text: TextLike): string {
  const source = toText(text);
  known ??= listForms();
  const { pairs, pattern } = known;
  let wordStart = 0;
  return source.replace(pattern, (written, offset: number) => {
    const sound = lastSound(source.slice(wordStart, offset));
    wordStart = offset + written.length;
    if (sound === undefined) return written;
    const form = choose(pairs.get(composed(written)) as Pair, sound);
    return pairs.has(written) ? form : decomposed(form);
  });
}

function listForms(): NonNullable<typeof known> {
  const pairs = new Map<string, Pair>();
  for (const pair of BEGINNINGS) {
    for (const [first, second] of [pair, [pair[1], pair[0]]]) {
      for (const written of [
        `${first}(${second})`,
        `(${first})${second}`,
        `${first}/${second}`,
        bothForms(pair),
      ])
        pairs.set(written, pair);
    }
    // As in (이)에요 and (이)었다.
    if (/^이[에었어]/.test(pair[0])) pairs.set(`(이)${pair[0].slice(1)}`, pair);
  }
  const alternatives = [...pairs.keys()]
    .flatMap((written) => [written, decomposed(written)])
    // With a slash it must end its word: 아이/가족 has no particle.
    .map(
      (written) => written.replace(/[()]/g, "\\$&") + (written.includes("/") ? "(?!\\p{L})" : ""),
    );
  return { pairs, pattern: new RegExp(`(?:${alternatives.join("|")})(?![\u11a8-\u11c2])`, "gu") };
}
