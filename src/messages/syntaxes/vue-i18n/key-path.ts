import { lazyPattern } from "../../../base/lazy-pattern.js";
import { type CatalogView, type FoundMessage, messageAt } from "../syntax.js";

/** White space that is ignored around a step. A plain space is part of a name. */
const BLANKS = "\t\n\r\xa0\ufeff";
const NAME = `(?:^|\\.)[${BLANKS}]*([^.[\\]'"${BLANKS}]+)`;
const SUBSCRIPT = `\\[ *(?:(\\d+)|'([^']*)'|"([^"]*)") *\\]`;

/** `.name`, `[0]`, `['name']` or `["name"]`. */
const stepPattern = /* @__PURE__ */ lazyPattern(`(?:${NAME}|${SUBSCRIPT})[${BLANKS}]*`, "gy");

/** Finds the message of a key, or of a path such as `errors[0]` or `menu['open']`. */
export function resolveVueKey(catalog: CatalogView, key: string): FoundMessage | undefined {
  const found = messageAt(catalog, key);
  if (found) return found;
  const dotted = dottedKeyOf(key);
  return dotted === key ? undefined : messageAt(catalog, dotted);
}

/**
 * Converts a path such as `errors[0]` to a dotted key. A key that is not a path is returned
 * unchanged.
 */
export function dottedKeyOf(path: string): string {
  const names: string[] = [];
  let length = 0;
  for (const [step, name, index, singleQuoted, doubleQuoted] of path.matchAll(stepPattern())) {
    names.push(name ?? index ?? singleQuoted ?? doubleQuoted);
    length += step.length;
  }
  return length === path.length && path[0] !== "." ? names.join(".") : path;
}
