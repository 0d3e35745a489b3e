import fc from "fast-check";
import { HOST_VERSION, withConjunctsOf18 } from "./unicode-versions.js";

const segmenter = new Intl.Segmenter("en", { granularity: "grapheme" });

const splitByHost = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);

/** Graphemes by the host, the independent implementation that ours is compared with. */
export const hostGraphemes = HOST_VERSION < 18 ? withConjunctsOf18(splitByHost) : splitByHost;

/** At least one character of every break class and width, and lone surrogates. */
export const TRICKY = [
  ..."ab 1#.é\r\n\t\u0301\u0308\u200d\u200c\ufe0f\u20e3\u0600\u0903\u0e33",
  ..."कष\u094d\u1cf5\u093f\u1100\u1161\u11a8가각中ｶ\uff9e❤©👩👧🏽🇰🇷🇯\u{e0067}\u{20000}",
  "\ud83d",
  "\udc00",
];

export const textOf = (characters, maxLength = 24) =>
  fc
    .array(fc.constantFrom(...characters), { maxLength, size: "max" })
    .map((parts) => parts.join(""));

export const trickyText = textOf(TRICKY);

export const anyText = fc.string({ unit: "binary", maxLength: 12 });
