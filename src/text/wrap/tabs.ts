import { countColumns } from "../unicode/width.js";
import { lastLineStart } from "./line-ends.js";

/**
 * Gives a function that turns the tabs of a text into spaces. It takes the text in consecutive
 * pieces, so that markup can stay between them. Tab stops count from the start of each line.
 */
export function tabExpander(text: string, tabSize: number): (piece: string) => string {
  let start = 0;
  function nextSpaces(): string {
    const tab = text.indexOf("\t", start);
    // This begins at a tab stop, or on an earlier line.
    const before = text.slice(start, tab);
    start = tab + 1;
    const columns = countColumns(before, lastLineStart(before), before.length);
    return " ".repeat(tabSize - (columns % tabSize));
  }
  return (piece) => piece.replaceAll("\t", nextSpaces);
}
