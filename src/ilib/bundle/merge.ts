import { isRecord } from "../../base/arguments.js";
import { type Catalog, isUntranslated } from "../../messages/catalog/catalog.js";

/** One new catalog, where the earlier ones win with all that they translate. */
export function mergeCatalogs(catalogs: Catalog[], keepEmpty: boolean): Catalog {
  const merge = (specific: unknown, general: unknown): unknown => {
    if (isUntranslated(specific, keepEmpty)) return general;
    // An array replaces the general one, which only fills its gaps.
    if (Array.isArray(specific)) {
      const items: unknown[] = Array.isArray(general) ? general : [];
      return specific.map((item: unknown, index) => merge(item, items[index]) ?? item);
    }
    if (!isRecord(specific)) return specific;
    // Entries, and not assignment, keep a key named `__proto__` an ordinary key.
    const merged = new Map(isRecord(general) ? Object.entries(general) : []);
    for (const [key, value] of Object.entries(specific)) {
      const result = merge(value, merged.get(key));
      if (result !== undefined) merged.set(key, result);
    }
    return Object.fromEntries(merged);
  };
  return catalogs.reduceRight((general, specific) => merge(specific, general) as Catalog, {});
}
