import { findMessage } from "../../messages/catalog/catalog.js";
import type { CatalogFile } from "../project/catalog-file.js";
import { formsOf, isWritten } from "../project/content.js";
import { error, type Problem } from "../project/problem.js";
import type { Project } from "../project/project.js";

/** How much of a bundle a locale translates. */
export interface Coverage {
  locale: string;
  translated: number;
  total: number;
}

/** With `keepEmpty`, an empty string counts as translated, but `null` and a fuzzy entry do not. */
export function isTranslatedIn(files: CatalogFile[], key: string, { keepEmpty }: Project): boolean {
  for (const { content } of files) {
    const entry = content.entries.get(key);
    if (entry === undefined) continue;
    const forms = keepEmpty ? formsOf(key, entry) : [];
    const isKept = forms.some((form) => findMessage(content.catalog, form.key, true) === "");
    if (isKept || isWritten(entry)) return true;
  }
  return false;
}

export function missingKeyIn({ path, content }: CatalogFile, key: string): Problem {
  const entry = content.entries.get(key);
  const position =
    entry === undefined ? { line: 1, column: 1 } : content.locate(formsOf(key, entry)[0]);
  return { file: path, ...position, key, ...error("missing-key", "the key is not translated") };
}
