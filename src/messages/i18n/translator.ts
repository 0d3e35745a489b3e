import { type TextLike, toText } from "../../base/text.js";
import { directionOf } from "../../locale/script.js";
import { toParams } from "../tree/values.js";
import { type Loaded, type Setup, Translation } from "./translation.js";
import type { Translator } from "./types.js";

/** Makes `t`, which takes the shortest way for a key that it has met, and leaves the rest to `Translation`. */
export function createTranslator(setup: Setup, loaded: Loaded): Translator {
  const translation = new Translation(setup, loaded);
  const { known } = translation;
  const canSelect = Boolean(setup.syntax.select);

  function t(key: TextLike, params?: object): string {
    const entry = typeof key === "string" ? known[key] : undefined;
    if (entry === undefined || (canSelect && params)) {
      return translation.format(key, params, "text") as string;
    }
    if (typeof entry === "string") return entry;
    return translation.formatKnown(entry, key as string, toParams(params), "text") as string;
  }
  return Object.freeze(
    Object.assign(t, {
      rich: (key: TextLike, params?: object) => translation.format(key, params, "rich"),
      has: (key: TextLike) => translation.has(toText(key, "key")),
      locale: loaded.tag.spec,
      direction: directionOf(loaded.tag),
    }),
  ) as unknown as Translator;
}
