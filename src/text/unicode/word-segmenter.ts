import { splitTag } from "../../base/language-tag.js";
import { type LocaleLike, tagOf } from "../../base/locale-like.js";

let segmenter: Intl.Segmenter | undefined;
let segmenterLanguage: string | undefined;

/** The host's word segmenter, if it has one. It has the dictionaries of scripts without spaces. */
export function wordSegmenter(language?: string): Intl.Segmenter | undefined {
  if (!globalThis.Intl?.Segmenter) return undefined;
  if (!segmenter || language !== segmenterLanguage) {
    segmenter = new Intl.Segmenter(language, { granularity: "word" });
    segmenterLanguage = language;
  }
  return segmenter;
}

/** Checks a locale, and returns its language, the only part that affects word boundaries. */
export function toLanguage(locale: LocaleLike | undefined): string | undefined {
  return locale === undefined ? undefined : splitTag(tagOf(locale))[0];
}
