import { DEEPEST_NESTING } from "../base/limits.js";
import { type FileKind, toRecord } from "../loading/load.js";

/** Messages by key. Objects and arrays inside it are reached by dotted keys. */
export type Catalog = Record<string, unknown>;

/** Keeps the search for a long text with many full stops linear. */
const LONGEST_BRANCH_KEY = 1000;

export const CATALOG: FileKind<Catalog> = {
  name: "catalog",
  read(content) {
    checkDepth(content, 1);
    return toRecord(content);
  },
};

/** Our loaders check this as they parse; an application's may not. */
function checkDepth(node: unknown, depth: number): void {
  if (!isBranch(node)) return;
  if (depth > DEEPEST_NESTING) throw new Error(`it is nested over ${DEEPEST_NESTING} deep`);
  for (const child of Object.values(node)) checkDepth(child, depth + 1);
}

/** A key's own entry comes first, so a source text with full stops in it is found as it is. */
export function findMessage(catalog: Catalog, key: string): string | undefined {
  const message = toMessage(entryOf(catalog, key));
  if (message !== undefined) return message;
  for (
    let dot = key.indexOf(".");
    dot >= 0 && dot < LONGEST_BRANCH_KEY;
    dot = key.indexOf(".", dot + 1)
  ) {
    const branch = entryOf(catalog, key.slice(0, dot));
    const nested = isBranch(branch) ? findMessage(branch, key.slice(dot + 1)) : undefined;
    if (nested !== undefined) return nested;
  }
  return undefined;
}

/** Every message, under its dotted key. */
export function* messagesOf(
  catalog: Catalog,
  prefix = "",
): Iterable<[key: string, message: string]> {
  for (const [key, value] of Object.entries(catalog)) {
    const message = toMessage(value);
    if (message !== undefined) yield [prefix + key, message];
    else if (isBranch(value)) yield* messagesOf(value, `${prefix}${key}.`);
  }
}

function entryOf(catalog: Catalog, key: string): unknown {
  const isInherited = !Object.hasOwn(catalog, key) || (key === "length" && Array.isArray(catalog));
  return isInherited ? undefined : catalog[key];
}

/** `null` is how translation tools mark a message that is not translated yet. */
function toMessage(value: unknown): string | undefined {
  return ["string", "number", "boolean"].includes(typeof value) ? String(value) : undefined;
}

function isBranch(value: unknown): value is Catalog {
  return typeof value === "object" && value !== null;
}
