import { type CatalogView, type FoundMessage, messageAt } from "../syntax.js";

/** `.name`, `[0]`, `['name']` or `["name"]`. White space around a step is ignored, but a plain space is part of a name. */
const STEP =
  /(?:(?:^|\.)[\t\n\r\xa0\ufeff]*([^.[\]'"\t\n\r\xa0\ufeff]+)|\[ *(?:(\d+)|'([^']*)'|"([^"]*)") *\])[\t\n\r\xa0\ufeff]*/gy;

/** Finds the message of a key, or of a path such as `errors[0]` or `menu['open']`. */
export function resolveVueKey(catalog: CatalogView, key: string): FoundMessage | undefined {
  const found = messageAt(catalog, key);
  if (found) return found;
  const dotted = dottedKeyOf(key);
  return dotted === key ? undefined : messageAt(catalog, dotted);
}

/** A key that is no path stays as it is. */
function dottedKeyOf(path: string): string {
  const names: string[] = [];
  let length = 0;
  for (const [step, name, index, singleQuoted, doubleQuoted] of path.matchAll(STEP)) {
    names.push(name ?? index ?? singleQuoted ?? doubleQuoted);
    length += step.length;
  }
  return length === path.length && path[0] !== "." ? names.join(".") : path;
}
