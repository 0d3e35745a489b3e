import { BoundedCache } from "../../../base/bounded-cache.js";
import { lazyPattern } from "../../../base/lazy-pattern.js";

const IDEOGRAPHS = "\\u2e80-\\ud7af\\uff00-\\uffef";
const BREAKS_AFTER = "\\-?…";
const WORD = `[^ \\n${BREAKS_AFTER}${IDEOGRAPHS}]+…?-?`;
/** The pieces that usually stay together on a line. This is only exact enough for an estimate. */
const PIECES = new RegExp(`${WORD}|[^]`, "g");

const ALPHABETS = "\\p{sc=Latin}\\p{sc=Greek}\\p{sc=Cyrillic}\\p{sc=Hebrew}\\p{sc=Arabic}";
const breaksOnlyAsKnown = lazyPattern(`^[${ALPHABETS}\\p{M}\\d .,،;:'’"…-]*$`, "u");

/** The room that a text has. */
export interface Room {
  lines: number;
  /** The width that a trailing control takes from the last line. */
  reserved: number;
}

let context: CanvasRenderingContext2D | null | undefined;
let contextFont = "";
const widths = new BoundedCache<number>();

/** Gives the length of a text's last allowed line, or `Infinity` if the text does not fit a width. */
export type Estimator = (text: string, width: number) => number;

/**
 * Read phase. The estimator only adds up widths, and knows one font and the most common line
 * breaks. A wrong estimate costs a layout or two, but never gives a cut that is too long.
 */
export function estimator(style: CSSStyleDeclaration, room: Room): Estimator {
  const font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const spacing = parseFloat(style.letterSpacing) || 0;
  const isUpperCase = style.textTransform === "uppercase";
  const { lines, reserved } = room;
  const widthOf = (piece: string): number =>
    measure(isUpperCase ? piece.toUpperCase() : piece, font) + spacing * piece.length;

  return (text, width) => {
    let line = 1;
    let used = 0;
    for (const piece of text.match(PIECES) ?? []) {
      const size = piece === "\n" ? 0 : widthOf(piece);
      // A space may hang over the end of a line.
      const mustFit = piece !== " ";
      if (piece === "\n" || (mustFit && used > 0 && used + size > width)) {
        line++;
        used = 0;
      }
      used += size;
      // A word that is longer than a line is broken.
      while (mustFit && used > width && line <= lines) {
        line++;
        used -= width;
      }
      if (line > lines) return Infinity;
    }
    if (line < lines) return 0;
    return used + reserved <= width ? used : Infinity;
  };
}

/** Read phase. Whether a text can break only where the estimator knows that it can. */
export function hasKnownBreaks(text: string, { wordBreak, hyphens }: CSSStyleDeclaration): boolean {
  return wordBreak === "normal" && hyphens !== "auto" && breaksOnlyAsKnown().test(text);
}

/** Empties the cache of widths, which change when a font loads. */
export function forgetWidths(): void {
  widths.clear();
  contextFont = "";
}

function measure(piece: string, font: string): number {
  context ??= document.createElement("canvas").getContext("2d");
  if (!context) return 0;
  if (font !== contextFont) {
    widths.clear();
    context.font = font;
    contextFont = font;
  }
  return widths.get(piece) ?? widths.set(piece, context.measureText(piece).width);
}
