/** The mandatory breaks of UAX #14. */
const LINE_END = /[\n\v\f\r\x85\u2028\u2029]/g;

/** The offset of the next character that ends a line, or the end of the text. */
export function nextLineEnd(text: string, start: number): number {
  LINE_END.lastIndex = start;
  return LINE_END.test(text) ? LINE_END.lastIndex - 1 : text.length;
}

/** Where the last line of a text starts, which is 0 if it has only one. */
export function lastLineStart(text: string): number {
  let start = 0;
  for (let end = nextLineEnd(text, 0); end < text.length; end = nextLineEnd(text, start)) {
    start = end + 1;
  }
  return start;
}
