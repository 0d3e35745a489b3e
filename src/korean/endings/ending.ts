import { invalidArgument } from "../../base/error.js";
import type { TextLike } from "../../base/text.js";
import { toKeyboardForm } from "../letters/jamo.js";
import { assemble } from "../letters/keystrokes.js";
import { isHangulSyllable, lettersOf } from "../letters/syllable.js";

/**
 * An ending, without the part that depends on the stem. `rest` may begin with a lone consonant,
 * which becomes the final of the syllable before it.
 */
export interface Ending {
  /**
   * - `infinitive`: 어 or 아, then the rest. 었다 is `ㅆ다`.
   * - `linked`: 으 after a consonant, then the rest. 은 is `ㄴ`.
   * - `formal`: 스 after a consonant. 습니다 is `ㅂ니다`.
   * - `present`: 느 after a consonant. 는다 is `ㄴ다`.
   * - `plain`: the same after any stem.
   */
  kind: "infinitive" | "linked" | "formal" | "present" | "plain";
  rest: string;
}

/** Endings that take 으 after a consonant, as they are written without it. */
const LINKED = /^(?:[ㄴㄹㅁㅂ면며므러려렴렵련리라랴래시세셔셨신실심십오]|니까|마$|소서)/;

/** Endings such as ㄹ수록, for when they are given without their ㄹ. */
const AFTER_RIEUL = /^(?:수록|뿐더러|망정|지언정|지라도|진대)/;

export function toEnding(ending: TextLike): Ending {
  const text = withoutNotation(toKeyboardForm(ending, "ending"));
  if (!/^[가-힣ㄴㄹㅁㅂ]/.test(text) || /^[으어아여][ㄱ-ㅎ]/.test(text)) {
    throw invalidArgument("ending", "Hangul, such as 어요, 으면 or ㄹ", String(ending));
  }
  if (AFTER_RIEUL.test(text)) return { kind: "linked", rest: `ㄹ${text}` };
  // Without the first syllable, but with its final: 었다 leaves ㅆ다.
  const rest = isHangulSyllable(text[0]) ? lettersOf(text[0]).final + text.slice(1) : text;
  if (/^[어아여었았였]/.test(text)) return { kind: "infinitive", rest };
  if (/^[습ㅂ][니디]/.test(text)) return { kind: "formal", rest };
  if (/^[는ㄴ][다단답대]/.test(text)) return { kind: "present", rest };
  if (/^[으은을음읍]/.test(text)) return { kind: "linked", rest };
  return { kind: LINKED.test(text) ? "linked" : "plain", rest: text };
}

/** Dictionaries write -아/어요 for 어요, -(으)면 for 면, and 으ㄴ for 은. */
function withoutNotation(written: string): string {
  const lastShape = written.slice(written.lastIndexOf("/") + 1);
  return lastShape
    .replace(/^[-~]?(?:\([으스느]\))?/, "")
    .replace(/^[으어아][ㄴㄹㅁㅂㅆ]/, assemble);
}
