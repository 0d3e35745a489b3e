// Writes values as source code. Whatever a visitor types stays data in the code that they copy.

/** What a reader would not see, or what would end a line or reorder it. A joiner in an emoji stays. */
const UNSEEN = /(?! |\u200d\p{Extended_Pictographic})[\p{Cc}\p{Cf}\p{Z}]/gu;

/** Either would change where an inline <script> ends. */
const SCRIPT_BOUNDARY = /<(?=\/script|!--)/gi;

function hex(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16);
}

function escapeCharacter(character: string): string {
  const digits = hex(character);
  return digits.length > 4 ? `\\u{${digits}}` : `\\u${digits.padStart(4, "0")}`;
}

/** A JavaScript literal on one line. Properties that are `undefined` are left out. */
export function literal(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value)
      .replace(UNSEEN, escapeCharacter)
      .replace(SCRIPT_BOUNDARY, escapeCharacter);
  }
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const properties = Object.entries(value)
    .filter(([, property]) => property !== undefined)
    .map(([name, property]) => `${name}: ${literal(property)}`);
  return `{ ${properties.join(", ")} }`;
}

/** A statement with its result in a comment, as in the manual. */
export function example(expression: string, result: unknown): string {
  return `${expression}; // ${literal(result)}`;
}

export function htmlText(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replace(UNSEEN, (character) => {
      // HTML would read a reference to a C1 control as a character of Windows-1252.
      return /[\x80-\x9f]/.test(character) ? character : `&#x${hex(character)};`;
    });
}
