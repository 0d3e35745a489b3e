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
