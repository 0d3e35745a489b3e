/** As in gettext's compiled files, a key is the context, this character, and the id. */
const AFTER_CONTEXT = "\u0004";

export function keyOf(id: string, context: string | undefined): string {
  return context === undefined ? id : context + AFTER_CONTEXT + id;
}

export function splitKey(key: string): [id: string, context?: string] {
  const end = key.indexOf(AFTER_CONTEXT);
  return end < 0 ? [key] : [key.slice(end + 1), key.slice(0, end)];
}
