import { oneOf, toOptions } from "../../base/arguments.js";
import type { TextLike } from "../../base/text.js";
import { toKeyboardForm } from "../letters/jamo.js";
import { replaceEach } from "../letters/replace-each.js";
import { WORD } from "../pronunciation/pronounce.js";
import type { System } from "./alphabet.js";
import { transliteration, yale } from "./by-letter.js";
import { mcCuneReischauer, phonetic, revised } from "./by-sound.js";

/** Options of {@link romanize}. */
export interface RomanizeOptions {
  /** The default is `"revised"`, the official system of South Korea. */
  system?: "revised" | "transliteration" | "mccune-reischauer" | "yale" | "phonetic";
}

type Name = NonNullable<RomanizeOptions["system"]>;

const SYSTEMS: Record<Name, () => System> = {
  revised,
  transliteration,
  "mccune-reischauer": mcCuneReischauer,
  yale,
  phonetic,
};
const built: Partial<Record<Name, System>> = {};

/**
 * Writes Hangul in lower-case Latin letters, word by word.
 *
 * @param text - Characters other than Hangul are unchanged.
 * @param options - Chooses the system.
 * @throws `INVALID_ARGUMENT` if `text` is not a string, or the system is unknown.
 * @example
 * romanize("왕십리"); // "wangsimni"
 * romanize("벽", { system: "mccune-reischauer" }); // "pyŏk"
 */
export function romanize(text: TextLike, options?: RomanizeOptions): string {
  const name = oneOf("system", toOptions(options).system, Object.keys(SYSTEMS) as Name[]);
  built[name] ??= SYSTEMS[name]();
  const system = built[name];
  const words = toKeyboardForm(text).replace(WORD, (word) => system.word(word));
  return replaceEach(words, /[ㄱ-ㅣ]/g, (letter) =>
    letter === "ㅇ" ? "ng" : system.letters(letter),
  );
}
