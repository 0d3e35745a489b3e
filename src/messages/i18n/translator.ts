import { type TextLike, toText } from "../../base/text.js";
import { directionOf } from "../../locale/script.js";
import { toParams } from "../tree/values.js";
import type { LoadedLocale, Setup } from "./setup.js";
import { Translation } from "./translation.js";
import type { Translator } from "../translator/types.js";

/** Makes `t`, which takes the shortest way for a key that it has met, and leaves the rest to `Translation`. */
export function createTranslator(setup: Setup, loaded: LoadedLocale): Translator {
  const translation = new Translation(setup, loaded);
  const { byKey } = translation.cache;
  const canSelect = Boolean(setup.syntax.select);

  function t(key: TextLike, params?: object): string {
    const known = typeof key === "string" ? byKey[key] : undefined;
    if (known === undefined || (canSelect && params)) {
      return translation.format(toText(key, "key"), toParams(params), false) as string;
    }
    if (typeof known === "string") return known;
    return translation.formatKnown(known, key as string, toParams(params), false) as string;
  }
  return Object.freeze(
    Object.assign(t, {
      rich: (key: TextLike, params?: object) =>
        translation.format(toText(key, "key"), toParams(params), true),
      has: (key: TextLike) => translation.finder.has(toText(key, "key")),
      locale: loaded.tag.spec,
      direction: directionOf(loaded.tag),
    }),
  ) as unknown as Translator;
}
