import { isRecord } from "../../base/arguments.js";
import { toMessage } from "../../messages/catalog/catalog.js";
import { indexNames } from "../../messages/syntaxes/web-extension/names.js";
import type { CatalogFile } from "./catalog-file.js";

/**
 * Lists a bundle's messages as a browser finds them: an entry may have extra members, and keys
 * ignore letter case. Each key is spelt as in the first file that has it.
 */
export function listExtensionEntries(files: CatalogFile[]): void {
  const spellings = new Map<string, string>();
  for (const { content } of files) {
    content.entries.clear();
    for (const [folded, key] of indexNames(Object.keys(content.catalog))) {
      const entry = content.catalog[key];
      const text = toMessage(isRecord(entry) ? entry.message : entry) ?? "";
      const spelling = spellings.get(folded) ?? key;
      spellings.set(folded, spelling);
      content.entries.set(spelling, [{ key, label: "", text }]);
    }
  }
}
