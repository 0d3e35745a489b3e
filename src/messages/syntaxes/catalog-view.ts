import type { LocaleTag } from "../../locale/tag.js";
import { type Catalog, entryOf, findMessage } from "../catalog/catalog.js";
import type { CatalogView } from "./syntax.js";

export function viewOf(catalog: Catalog, tag: LocaleTag, keepEmpty: boolean): CatalogView {
  return {
    tag,
    find: (key) => findMessage(catalog, key, keepEmpty),
    entry: (key) => entryOf(catalog, key),
    keys: () => Object.keys(catalog),
  };
}
