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
