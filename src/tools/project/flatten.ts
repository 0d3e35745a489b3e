import {
  type Catalog,
  isArbNote,
  isBranch,
  messageFieldOf,
  toMessage,
} from "../../messages/catalog/catalog.js";
import type { WrittenMessage } from "./content.js";

/**
 * Collects the messages by dotted key, and counts all members. `isAmbiguous` says that two messages
 * have one key, as `"a.b"` beside `"a": { "b": … }`.
 */
export function flatten(catalog: Catalog): {
  entries: Map<string, WrittenMessage>;
  members: number;
  isAmbiguous: boolean;
} {
  const entries = new Map<string, WrittenMessage>();
  let members = 0;
  let leaves = 0;
  const walk = (branch: Catalog, prefix: string, areMessages: boolean): void => {
    for (const name of Object.keys(branch)) {
      const value = branch[name];
      const isListed = areMessages && (branch !== catalog || !isArbNote(catalog, name));
      const isGroup = isBranch(value) && !messageFieldOf(value);
      members++;
      if (isListed && !isGroup) {
        entries.set(prefix + name, typeof value === "string" ? value : (toMessage(value) ?? ""));
        leaves++;
      }
      if (isBranch(value)) walk(value, `${prefix}${name}.`, isListed && isGroup);
    }
  };
  walk(catalog, "", true);
  return { entries, members, isAmbiguous: leaves !== entries.size };
}

/**
 * Every dotted key that `findMessage` finds. If all messages are entries such as
 * `{ message, description }`, their other members are for translators, and are left out.
 */
export function keysOf(catalog: Catalog): string[] {
  const names = Object.keys(catalog).filter((name) => !isArbNote(catalog, name));
  const isEntry = (value: unknown): boolean => isBranch(value) && Boolean(messageFieldOf(value));
  if (names.every((name) => isEntry(catalog[name]))) return names;
  const keys: string[] = [];
  const walk = (key: string, value: unknown): void => {
    if (!isBranch(value) || isEntry(value)) keys.push(key);
    if (isBranch(value)) for (const name of Object.keys(value)) walk(`${key}.${name}`, value[name]);
  };
  for (const name of names) walk(name, catalog[name]);
  return keys;
}
