import { isRecord } from "../../base/arguments.js";
import { type Catalog, isUntranslated } from "../../messages/catalog/catalog.js";

/** Merges catalogs into a new one. Each message comes from the first catalog that translates it. */
export function mergeCatalogs(catalogs: Catalog[], keepEmpty: boolean): Catalog {
  const merge = (specific: unknown, general: unknown): unknown => {
    if (isUntranslated(specific, keepEmpty)) return general;
    // The specific array replaces the general array, which only fills its untranslated items.
    if (Array.isArray(specific)) {
      const items: unknown[] = Array.isArray(general) ? general : [];
      return specific.map((item: unknown, index) => merge(item, items[index]) ?? item);
    }
    if (!isRecord(specific)) return specific;
    // Using entries instead of assignment keeps `__proto__` an ordinary key.
    const merged = new Map(isRecord(general) ? Object.entries(general) : []);
    for (const [key, value] of Object.entries(specific)) {
      const result = merge(value, merged.get(key));
      if (result !== undefined) merged.set(key, result);
    }
    return Object.fromEntries(merged);
  };
  return catalogs.reduceRight((general, specific) => merge(specific, general) as Catalog, {});
}
