const BATCH = 0x4000;

/**
 * `text.replace` for a global pattern that matches almost every letter. The host collects all
 * matches before it replaces one, which takes gigabytes for ten million syllables.
 */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replace: (match: string, ...groups: string[]) => string,
): string {
  if (text.length < BATCH) return text.replace(pattern, replace);
  let result = "";
  let end = 0;
  const batch: string[] = [];
  for (const match of text.matchAll(pattern)) {
    batch.push(text.slice(end, match.index), replace(...(match as [string])));
    end = match.index + match[0].length;
    if (batch.length >= BATCH) result += batch.splice(0).join("");
  }
  return result + batch.join("") + text.slice(end);
}
