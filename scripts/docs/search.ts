// TypeDoc indexes a page as one long text, which ranks below every name of the API and leads only
// to the top of the page. Here each section of a page is a search result of its own.
import {
  type Application,
  DocumentReflection,
  IndexEvent,
  type DeclarationReflection,
  Slugger,
} from "typedoc";
import { markdownOf } from "./manual.js";

/** Lets a match in a section's text compete with a match in a name of the API. */
const SECTION_BOOST = 4;

const FENCE_OR_HEADING = /^(`{3,})[^]*?^\1|^#+ (.+)/gm;

/** A heading and the text under it. It exists only in the search index. */
export class Section extends DocumentReflection {
  override relevanceBoost = SECTION_BOOST;

  constructor(
    readonly page: DocumentReflection,
    readonly anchor: string,
    heading: string,
    text: string,
  ) {
    // A result is shown as "parent.name", which would repeat the title for a page's first section.
    super(heading, heading === page.name ? page.project : page, [{ kind: "text", text }], {});
  }
}

function sectionsOf(page: DocumentReflection): Section[] {
  const markdown = markdownOf(page);
  const slugger = new Slugger({ lowercase: true });
  const headings = [...markdown.matchAll(FENCE_OR_HEADING)].filter((match) => match[2]);
  return headings.map((match, index) => {
    const heading = match[2].replace(/\[(.*?)\]\(.*?\)/g, "$1").replaceAll("`", "");
    const text = markdown.slice(match.index, headings[index + 1]?.index);
    return new Section(page, slugger.slug(heading), heading, text);
  });
}

export function indexSections(app: Application): void {
  app.renderer.on(IndexEvent.PREPARE_INDEX, (event) => {
    // An inherited member is found on the class that declares it. `__type` stands for no name.
    event.searchResults = event.searchResults
      .filter((result) => !result.flags.isInherited && result.name !== "__type")
      .flatMap<DeclarationReflection | Section>((result) =>
        result.isDocument() ? sectionsOf(result) : [result],
      );
  });
}
