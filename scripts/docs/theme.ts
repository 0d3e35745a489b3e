import {
  DefaultTheme,
  DefaultThemeRenderContext,
  type DocumentReflection,
  JSX,
  type NavigationElement,
  type ProjectReflection,
} from "typedoc";
import { pagesIn, partOf, PARTS } from "./manual.js";

const API_TITLE = "API reference";
const { createElement } = JSX;

class SiteContext extends DefaultThemeRenderContext {
  constructor(...args: ConstructorParameters<typeof DefaultThemeRenderContext>) {
    super(...args);
    const { header } = this;
    this.header = (page) => {
      const titled = (child: JSX.Element): JSX.Element =>
        createElement("div", { class: "tsd-page-title" }, child);
      if (page.url === "modules.html") return titled(createElement("h1", null, API_TITLE));
      if (!page.model.isDocument()) return header(page);
      return titled(createElement("p", { class: "part" }, partOf(page.model)?.title));
    };
    // TypeDoc's script fills the list. Its own template begins with a second link to modules.html.
    this.navigation = () =>
      createElement(
        "nav",
        { class: "tsd-navigation", "aria-label": "Site" },
        createElement("ul", { class: "tsd-small-nested-navigation", id: "tsd-nav-container" }),
      );
  }
}

/** TypeDoc's theme, with the manual before the API reference in its navigation. */
export class SiteTheme extends DefaultTheme {
  override ContextClass = SiteContext;

  override buildNavigation(project: ProjectReflection): NavigationElement[] {
    const linkTo = (page: DocumentReflection): NavigationElement => ({
      text: page.name,
      path: this.router.getFullUrl(page),
    });
    const parts = PARTS.map((part) => ({
      text: part.title,
      children: pagesIn(project, part).map(linkTo),
    }));
    const entryPoints = super
      .buildNavigation(project)
      .filter(({ path }) => path?.startsWith("modules/"));
    return [
      { text: "Overview", path: "index.html" },
      { text: "Playground", path: "playground/index.html" },
      ...parts.filter(({ children }) => children.length > 0),
      { text: API_TITLE, path: "modules.html", children: entryPoints },
      ...pagesIn(project).map(linkTo),
    ];
  }
}
