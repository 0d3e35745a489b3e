import { oneOf } from "../base/arguments.js";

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

function isMarkup(type: string): boolean {
  return type === "html" || type === "xml";
}

export function escapeMessage(message: string, mode: EscapeMode | undefined, type: string): string {
  const chosen = oneOf("escapeMode", mode || undefined, MODES) === "default" ? type : mode;
  if (isMarkup(chosen ?? "")) return message.replace(/[&<>]/g, (character) => MARKUP[character]);
  if (chosen !== "js" && chosen !== "attribute") return message;
  return message.replace(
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
