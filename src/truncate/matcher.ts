import { codePointStart } from "../unicode/code-points.js";

/**
 * A test of whether any of some patterns matches at the code point that holds an offset. They are
 * compiled on first use: as literals, their large classes would slow down every import.
 */
export function matcher(...patterns: string[]): (text: string, offset: number) => boolean {
  let expression: RegExp | undefined;
  return (text, offset) => {
    expression ??= new RegExp(patterns.join("|"), "uy");
    expression.lastIndex = codePointStart(text, offset);
    return expression.test(text);
  };
}
