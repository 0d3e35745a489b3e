// A catalog is plain JSON: messages by key, flat or nested, as translation tools write them. This
// file finds a key's message in any of those shapes. po/ converts PO files to a catalog.
import { DEEPEST_NESTING } from "../../base/limits.js";
import { type FileKind, toRecord } from "../../loading/file-kind.js";

/** Messages by key. Objects and arrays inside it are reached by dotted keys. */
export type Catalog = Record<string, unknown>;

/** Keeps the search for a long text with many full stops linear. */
const LONGEST_BRANCH_KEY = 1000;

/** Where Chrome's, FormatJS's and Transifex's entries hold the message. */
export const MESSAGE_FIELDS = ["message", "defaultMessage", "string"];

/** The notes for translators that such an entry may hold beside its message. */
const NOTE_FIELDS = [
  "description",
  "placeholders",
  "context",
  "comment",
  "developer_comment",
  "character_limit",
  "meaning",
  "id",
];

export const CATALOG: FileKind<Catalog> = {
  name: "catalog",
  read(content) {
    checkDepth(content, 1);
    return toRecord(content);
  },
};

/** Our loaders check the depth as they parse, but an application's loader may not. */
function checkDepth(node: unknown, depth: number): void {
  if (!isBranch(node)) return;
  if (depth > DEEPEST_NESTING) throw new Error(`it is nested over ${DEEPEST_NESTING} deep`);
  for (const child of Object.values(node)) checkDepth(child, depth + 1);
}

/**
 * The translation of a key. `a.b` is tried first as one key, which finds a source text that
 * contains full stops, and then as `b` inside `a`.
 */
export function findMessage(
  catalog: Catalog,
  key: string,
  keepEmpty: boolean,
  isTopLevel = true,
): string | undefined {
  const entryAt = (name: string): unknown =>
    isTopLevel && isArbNote(catalog, name) ? undefined : entryOf(catalog, name);
  const message = toMessage(entryAt(key));
  if (!isUntranslated(message, keepEmpty)) return message;
  for (
    let dot = key.indexOf(".");
    dot >= 0 && dot < LONGEST_BRANCH_KEY;
    dot = key.indexOf(".", dot + 1)
  ) {
    const branch = entryAt(key.slice(0, dot));
    const nested = isBranch(branch)
      ? findMessage(branch, key.slice(dot + 1), keepEmpty, false)
      : undefined;
    if (nested !== undefined) return nested;
  }
  return undefined;
}

/** Translation tools export a message that is not translated yet as `null` or as empty. */
export function isUntranslated(message: unknown, keepEmpty: boolean): boolean {
  return message === undefined || message === null || (message === "" && !keepEmpty);
}

/** Whether a top-level member is ARB's note on the file (`@@locale`) or on a message (`@key`). */
export function isArbNote(catalog: Catalog, key: string): boolean {
  if (key[0] !== "@") return false;
  const note = catalog[key];
  const isOnMessage = isBranch(note) && (key.slice(1) in catalog || "description" in note);
  return key[1] === "@" || isOnMessage;
}

/** A key's entry. Inherited members and an array's length are not entries. */
export function entryOf(catalog: Catalog, key: string): unknown {
  const isInherited = !Object.hasOwn(catalog, key) || (key === "length" && Array.isArray(catalog));
  return isInherited ? undefined : catalog[key];
}

/** The member that holds the message, if an object is an entry and not a group of messages. */
export function messageFieldOf(entry: Catalog): string | undefined {
  const [field, ...others] = Object.keys(entry).filter((name) => !NOTE_FIELDS.includes(name));
  const isEntry = !others.length && MESSAGE_FIELDS.includes(field) && !isBranch(entry[field]);
  return isEntry ? field : undefined;
}

export function toMessage(entry: unknown): string | undefined {
  const field = isBranch(entry) ? messageFieldOf(entry) : undefined;
  const value = field ? (entry as Catalog)[field] : entry;
  return ["string", "number", "boolean"].includes(typeof value) ? String(value) : undefined;
}

export function isBranch(value: unknown): value is Catalog {
  return typeof value === "object" && value !== null;
}
