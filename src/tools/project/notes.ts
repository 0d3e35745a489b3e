import { viewOf } from "../../messages/syntaxes/catalog-view.js";
import type { CatalogView } from "../../messages/syntaxes/syntax.js";
import type { Bundle } from "./bundle.js";
import type { CatalogFile } from "./catalog-file.js";
import type { Project } from "./project.js";

/** Finds a message's notes: metadata that affects parsing, such as a PO entry's flags. */
export type NotesOf = (file: CatalogFile | undefined, key: string) => unknown;

export function notesIn(
  { sources }: Pick<Bundle, "sources">,
  { rules, source }: Pick<Project, "rules" | "source">,
): NotesOf {
  const views = new Map<CatalogFile, CatalogView>();
  const viewOfFile = (file: CatalogFile): CatalogView => {
    const view = views.get(file) ?? viewOf(file.content.catalog, file.tag ?? source, false);
    views.set(file, view);
    return view;
  };
  const sourceViews = sources.map(viewOfFile).reverse();
  return (file, key) => file && rules.notesOf?.(viewOfFile(file), key, sourceViews);
}
