import { oneOf } from "../../base/arguments.js";
import { splitChoices } from "../../messages/syntaxes/choice/choices.js";
import { looksLikeChoices } from "../../messages/syntaxes/choice/detect.js";

/**
 * How {@link ResBundle.getString} escapes a message. `"default"` goes by the bundle's type.
 *
 * @category Messages
 */
export type EscapeMode = "none" | "default" | "html" | "xml" | "js" | "attribute";

const MODES: readonly EscapeMode[] = ["none", "default", "html", "xml", "js", "attribute"];

const MARKUP: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
/** The escape of each line end, without its backslash. */
const LINE_ENDS: Partial<Record<string, string>> = {
  "\n": "n",
  "\r": "r",
  "\u2028": "u2028",
  "\u2029": "u2029",
};

const OPENS_MARKUP = /<[a-z/!?]/i;
const ENDS_LITERAL = /['"\n\r\u2028\u2029]/;

function isMarkup(type: string): boolean {
  return type === "html" || type === "xml";
}

export function escapeMessage(message: string, mode: EscapeMode | undefined, type: string): string {
  const given = oneOf("escapeMode", mode || undefined, MODES);
  const chosen = given === "default" ? type : given;
  if (isMarkup(chosen)) return escapeTexts(message, escapeMarkup, OPENS_MARKUP);
  if (chosen === "js" || chosen === "attribute") {
    return escapeTexts(message, escapeScript, ENDS_LITERAL);
  }
  return message;
}

/**
 * Escapes the texts of a choice string, but not its selectors: `<5` would not match as `&lt;5`.
 * Plain text can look like choices, though, so a selector that matches `harmful` is escaped too.
 */
function escapeTexts(message: string, escape: (text: string) => string, harmful: RegExp): string {
  const escaped = escape(message);
  if (escaped === message || !looksLikeChoices(message)) return escaped;
  try {
    return splitChoices(message)
      .map(
        ({ selector, text }) =>
          `${harmful.test(selector) ? escape(selector) : selector}#${escape(text)}`,
      )
      .join("|");
  } catch {
    // The message is not a choice string after all.
    return escaped;
  }
}

function escapeMarkup(text: string): string {
  return text.replace(/[&<>]/g, (character) => MARKUP[character]);
}

function escapeScript(text: string): string {
  return text.replace(
    /['"\\\n\r\u2028\u2029]/g,
    (character) => `\\${LINE_ENDS[character] ?? character}`,
  );
}

/** The key that ilib's tools derive from a source text. */
export function keyOfSource(source: string, type: string): string {
  const key = source.replace(/\s+/g, " ");
  return isMarkup(type)
    ? key.replaceAll("&amp;", "&").replaceAll("&lt;", "<").replaceAll("&gt;", ">")
    : key;
}
