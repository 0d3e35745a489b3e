const UNSEEN = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff]/u;
const SCRIPT_MARK = /<(?=\/?script|!--)/;

/**
 * Characters that must be escaped in generated code, because they could end a page's script,
 * control a terminal, reorder the code on screen, or be lost when the file is saved.
 */
const UNSAFE = new RegExp(`${UNSEEN.source}|${SCRIPT_MARK.source}`, "giu");

export function stringLiteral(text: string): string {
  return withEscapes(JSON.stringify(text));
}

/** Escapes the characters that `UNSAFE` matches. */
export function withEscapes(text: string): string {
  return text.replace(UNSAFE, escapeUnit);
}

/** A text as a part of a template literal. */
export function templateText(text: string): string {
  return text
    .replace(/[\\`]|\$(?=\{|$)/g, "\\$&")
    .replaceAll("\n", "\\n")
    .replace(UNSAFE, escapeUnit);
}

/** A key of an object literal. Unless it is computed, `__proto__` would set the prototype. */
export function propertyKey(key: string): string {
  return key === "__proto__" ? `[${stringLiteral(key)}]` : stringLiteral(key);
}

function escapeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}
