// `particles/` chooses between the two forms of a particle, such as 이 and 가. The choice depends on
// the last sound of the word before it, which last-sound.ts finds for Hangul, numbers, letters and
// units.

import { invalidArgument } from "../../base/error.js";
import { type TextLike, toText } from "../../base/text.js";
import { composed } from "../letters/composition.js";
import { lastSound } from "./last-sound.js";
import { BEGINNINGS, bothForms, choose, type Pair } from "./pairs.js";

/** Particles that have one form. */
const INVARIANT =
  /^(?:[의에도만께뿐인입]|까지|부터|처럼|보다|마다|마저|조차|한테|하고|밖에|같이|대로)/;

/**
 * Adds the form of a particle that the word's last sound calls for, or both forms if that sound
 * cannot be known.
 *
 * @param word - Closing punctuation and a remark in parentheses do not count as its last sound.
 * @param particle - A pair in either order, such as 이/가, or one of its members.
 * @throws `INVALID_ARGUMENT` for an unknown particle, or if an argument is not a string.
 * @example
 * attachParticle("서울", "으로/로"); // "서울로"
 * attachParticle("버전 3", "가"); // "버전 3이"
 * attachParticle("file", "을/를"); // "file을(를)"
 */
export function attachParticle(word: TextLike, particle: TextLike): string {
  const text = toText(word, "word");
  const written = composed(toText(particle, "particle"));
  const pair = findPair(written);
  if (!pair) {
    if (INVARIANT.test(written) && !written.includes("/")) return text + written;
    throw invalidArgument("particle", "a pair such as 이/가, or one of its members", written);
  }
  const sound = lastSound(text);
  return text + (sound === undefined ? bothForms(pair) : choose(pair, sound));
}

/** The pair that is meant by `으로/로`, `(으)로` or `으로`, or by a longer particle such as `으로서`. */
function findPair(written: string): Pair | undefined {
  // 여 alone is the vocative, and not the short form of 이어.
  if (written === "여") return ["이여", "여"];
  const forms = written.split(/[/()]/).filter(Boolean);
  const candidates = BEGINNINGS.flatMap((beginnings) => extendTo(forms.at(-1) ?? "", beginnings));
  return candidates.find(
    (pair) => forms.every((form) => pair.includes(form)) || bothForms(pair) === written,
  );
}

/** The pairs that begin with `beginnings` and have `form` as a member. */
function extendTo(form: string, beginnings: Pair): Pair[] {
  return beginnings.flatMap((beginning) => {
    if (!form.startsWith(beginning)) return [];
    const rest = form.slice(beginning.length);
    // 이/가 and 아/야 cannot be extended: 이랑 is another particle.
    if (rest && /^[이아]$/.test(beginnings[0])) return [];
    return [beginnings.map((start) => start + rest) as Pair];
  });
}
