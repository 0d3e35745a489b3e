// The manual's pages have no front matter, which GitHub would show. A page's title is its first
// heading, and its part of the manual is its folder.
import { basename, dirname } from "node:path";
import {
  type Application,
  Comment,
  Converter,
  type DocumentReflection,
  type ProjectReflection,
} from "typedoc";

export interface Part {
  title: string;
  /** A folder of docs/. */
  folder: string;
  /** File names in reading order. Pages that are not listed follow them. */
  order: string[];
}

export const PARTS: Part[] = [
  {
    title: "Tutorials",
    folder: "tutorials",
    order: ["classes", "react", "next", "vue", "file-list"],
  },
  {
    title: "Guides",
    folder: "guides",
    order: [
      ...["strings", "cutting", "graphemes", "wrapping", "markup", "dom", "normalizing"],
      ...["localizing", "catalogs", "react", "next", "vue", "checking", "compiling"],
      ...["locales", "bundles", "korean", "dates", "coming-from", "migrating"],
    ],
  },
  {
    title: "Reference",
    folder: "reference",
    order: [
      ...["messages", "icu", "i18next", "vue-i18n", "gettext", "flutter", "web-extensions"],
      ...["cli", "errors", "performance", "architecture"],
    ],
  },
];

function sourceOf(page: DocumentReflection): string {
  return page.project.files.getReflectionPath(page) ?? "";
}

export function fileNameOf(page: DocumentReflection): string {
  return basename(sourceOf(page), ".md").toLowerCase();
}

/** Pages such as the changelog are in no part. */
export function partOf(page: DocumentReflection): Part | undefined {
  return PARTS.find(({ folder }) => dirname(sourceOf(page)).endsWith(`/docs/${folder}`));
}

export function markdownOf(page: DocumentReflection): string {
  return Comment.combineDisplayParts(page.content);
}

/** The pages of a part in reading order, or those that are in no part. */
export function pagesIn(project: ProjectReflection, part?: Part): DocumentReflection[] {
  const order = part?.order ?? [];
  const rank = (page: DocumentReflection): number =>
    order.includes(fileNameOf(page)) ? order.indexOf(fileNameOf(page)) : order.length;
  return (project.documents ?? [])
    .filter((page) => partOf(page) === part)
    .sort((first, second) => rank(first) - rank(second));
}

export function arrangeManual(app: Application): void {
  app.converter.on(Converter.EVENT_CREATE_DOCUMENT, (_context, page) => {
    const title = /^# (.+)/.exec(markdownOf(page))?.[1];
    if (title) page.name = title.replaceAll("`", "");
    else app.logger.warn(`${sourceOf(page)} does not begin with a title.`);
  });
  // The project's own page is the index of the API reference, so it lists only the entry points.
  app.converter.on(Converter.EVENT_END, ({ project }) => {
    project.groups = project.groups?.filter(({ children }) => !children[0].isDocument());
  });
}
