import { isRecord } from "../../../base/arguments.js";
import type { CatalogView, FoundMessage } from "../syntax.js";
import { foldName, indexNames } from "./names.js";

const indexes = /* @__PURE__ */ new WeakMap<CatalogView, Map<string, string>>();

/** Finds a key's message in any letter case, whatever else its entry holds. */
export function resolveExtensionKey(
  catalog: CatalogView,
  wanted: string,
): FoundMessage | undefined {
  const index = indexes.get(catalog) ?? indexNames(catalog.keys());
  indexes.set(catalog, index);
  const key = index.get(foldName(wanted));
  if (key === undefined) return undefined;

  const entry = catalog.entry(key);
  const message = isRecord(entry) ? entry.message : undefined;
  if (typeof message === "string" && message) return { key, text: message };
  // The catalog knows whether an empty message counts, and reads an entry that is a bare string.
  const text = catalog.find(`${key}.message`) ?? catalog.find(key);
  return text === undefined ? undefined : { key, text };
}
