import { type Corpus, LONG_TEXTS, mapSets } from "./texts.js";

type Marker = (words: string) => string;

/** Marks every fourth word, or in a script without spaces every fourth dozen of characters. */
function markUp(markers: Marker[], finish: Marker, escape: Marker = (text) => text): Corpus {
  const graphemes = new Intl.Segmenter("en", { granularity: "grapheme" });
  const piecesOf = (word: string): string[] => {
    const parts = Array.from(graphemes.segment(word), ({ segment }) => segment);
    return parts.flatMap((_, index) => (index % 12 ? [] : parts.slice(index, index + 12).join("")));
  };
  const mark = (text: string): string => {
    let count = 0;
    const markPiece = (piece: string): string => {
      const marker = markers[(count++ / 4) % markers.length] as Marker | undefined;
      return marker ? marker(escape(piece)) : escape(piece);
    };
    return finish(text.replace(/\S+/g, (word) => piecesOf(word).map(markPiece).join("")));
  };
  return mapSets(LONG_TEXTS, (texts) => texts.map(mark));
}

/** The texts with colours, as a program prints them. */
export function styledCorpus(): Corpus {
  return markUp(
    [
      (text) => `\x1b[31m${text}\x1b[39m`,
      (text) => `\x1b[1m${text}\x1b[22m`,
      (text) => `\x1b[38;5;208m${text}\x1b[39m`,
    ],
    (text) => text,
  );
}

const escapeHtml: Marker = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** The texts as paragraphs of HTML, with inline elements or without. */
export function htmlCorpus(isStyled: boolean): Corpus {
  const markers: Marker[] = [
    (text) => `<b>${text}</b>`,
    (text) => `<a href="/articles/12" class="link">${text}</a>`,
    (text) => `<em>${text}</em>`,
  ];
  return markUp(isStyled ? markers : [], (text) => `<p>${text}</p>`, escapeHtml);
}
