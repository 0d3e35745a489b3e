import fc from "fast-check";

const segmenter = new Intl.Segmenter("en", { granularity: "grapheme" });

/** Graphemes by the host, the independent implementation that ours is compared with. */
export const hostGraphemes = (text) =>
  Array.from(segmenter.segment(text), ({ segment }) => segment);

/** The host is a fair judge only where its version of Unicode is ours. */
export const hostIsUnicode17 = process.versions.unicode === "17.0";

/** At least one character of every break class and width, and lone surrogates. */
export const TRICKY = [
  ..."ab 1#.é\r\n\t\u0301\u0308\u200d\u200c\ufe0f\u20e3\u0600\u0903\u0e33",
  ..."कष\u094d\u093f\u1100\u1161\u11a8가각中ｶ\uff9e❤©👩👧🏽🇰🇷🇯\u{e0067}\u{20000}",
  "\ud83d",
  "\udc00",
];

export const textOf = (characters, maxLength = 24) =>
  fc
    .array(fc.constantFrom(...characters), { maxLength, size: "max" })
    .map((parts) => parts.join(""));

export const trickyText = textOf(TRICKY);

export const anyText = fc.string({ unit: "binary", maxLength: 12 });
