import { CATEGORIES } from "../../locale/plural/category.js";
import type { WrittenMessage, MessageForm } from "./content.js";

const SUFFIX = /* @__PURE__ */ new RegExp(`_(?:ordinal_)?(?:${CATEGORIES.join("|")})$`);

/** The forms of an ordinal are gathered under `place_ordinal`, apart from the cardinal's under `place`. */
export const ORDINAL = "_ordinal";

/**
 * Gathers i18next's `files_one` and `files_other` under `files`, in each of a bundle's files.
 * `step_one` is a plural only if some file has `step_other`.
 */
export function groupPlurals(catalogs: Map<string, WrittenMessage>[]): void {
  const stemOf = (key: string): string => key.slice(0, key.lastIndexOf("_"));
  const stems = new Set(
    catalogs.flatMap((entries) =>
      [...entries.keys()].filter((key) => key.endsWith("_other")).map(stemOf),
    ),
  );
  if (!stems.size) return;
  for (const entries of catalogs) {
    for (const [key, text] of [...entries]) {
      if (typeof text !== "string" || !SUFFIX.test(key) || !stems.has(stemOf(key))) continue;
      const stem = stemOf(key);
      const earlier = entries.get(stem) ?? [];
      const forms: MessageForm[] =
        typeof earlier === "string" ? [{ key: stem, label: "", text: earlier }] : earlier;
      entries.delete(key);
      entries.set(stem, [...forms, { key, label: key.slice(stem.length + 1), text }]);
    }
  }
}
