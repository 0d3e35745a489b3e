import { withoutAliases } from "../aliases.js";
import type { LocaleTag } from "../tag.js";
import type { PluralType } from "./category.js";

/** The categories that CLDR 49 added. In earlier versions, their numbers were all "other". */
const NEW_CATEGORIES: Record<PluralType, Partial<Record<string, string[]>>> = {
  cardinal: { gl: ["many"], tg: ["one"], vi: ["one"] },
  ordinal: { af: ["few"], bg: ["one", "two", "few"], es: ["one"] },
};

/** Whether a correct catalog may lack a category, because the catalog is older than the category. */
export function isNewCategory(category: string, tag: LocaleTag, type: PluralType): boolean {
  return NEW_CATEGORIES[type][withoutAliases(tag).language]?.includes(category) ?? false;
}
