/** Writes control and format characters as escapes, so that text cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`,
  );
}

/** Text for a log. Besides a terminal's escapes, CI runners obey `##[` anywhere in a line. */
export function safeInLine(text: string): string {
  return printable(text).replace(/##(?=\w*\[)/g, "#\\u0023");
}

/** At the start of a line, CI runners obey `::` too. Further on, it is only text. */
export function safeAtLineStart(text: string): string {
  return safeInLine(text).replace(/^(\s*:):/, "$1\\u003A");
}
