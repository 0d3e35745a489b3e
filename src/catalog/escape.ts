import { oneOf } from "../base/arguments.js";
import { splitChoices } from "../message/choices.js";
import { looksLikeChoices } from "../message/detect.js";

/** How {@link ResBundle.getString} escapes a message. `"default"` goes by the bundle's type. */
export type EscapeMode = "none" | "default" | "html" | "xml" | "js" | "attribute";

const MODES: readonly EscapeMode[] = ["none", "default", "html", "xml", "js", "attribute"];

const MARKUP: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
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
  const chosen = oneOf("escapeMode", mode || undefined, MODES) === "default" ? type : mode;
  if (isMarkup(chosen ?? "")) return escapeTexts(message, escapeMarkup, OPENS_MARKUP);
  if (chosen === "js" || chosen === "attribute")
    return escapeTexts(message, escapeScript, ENDS_LITERAL);
  return message;
}

/**
 * A selector is never shown, and would not match once escaped. But plain text can look like choices,
 * so one that would do harm if it were shown is escaped all the same.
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
