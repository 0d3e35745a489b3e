// The documentation site. TypeDoc renders the README, the manual and the API reference as
// typedoc.json says, and the other files of this folder adjust it. The playground is added as static
// files, and then every link is checked.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Application } from "typedoc";
import { playgroundFiles } from "../../examples/playground/files.js";
import { groupClassMembers } from "./class-members.js";
import { findBrokenLinks } from "./links.js";
import { arrangeManual } from "./manual.js";
import { extendMarkdown } from "./markdown.js";
import { SiteRouter } from "./router.js";
import { indexSections } from "./search.js";
import { SiteTheme } from "./theme.js";

/** Returns the site's directory, which is `out` of typedoc.json unless another is given. */
export async function buildSite(out?: string): Promise<string> {
  const app = await Application.bootstrap({
    ...(out && { out }),
    router: "site",
    theme: "site",
    markdownItLoader: extendMarkdown,
  });
  app.renderer.defineRouter("site", SiteRouter);
  app.renderer.defineTheme("site", SiteTheme);
  arrangeManual(app);
  groupClassMembers(app);
  indexSections(app);

  const project = await app.convert();
  if (!project) throw new Error("TypeDoc could not read the sources.");
  app.validate(project);
  await app.generateOutputs(project);

  const directory = app.options.getValue("out");
  writePlayground(join(directory, "playground"));
  for (const link of findBrokenLinks(directory)) app.logger.error(`Broken link in ${link}`);
  const { errorCount, warningCount } = app.logger;
  if (errorCount + warningCount > 0) {
    throw new Error(`The site has ${errorCount} errors and ${warningCount} warnings.`);
  }
  return directory;
}

function writePlayground(directory: string): void {
  for (const [path, content] of playgroundFiles({ manualUrl: "../index.html" })) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), content);
  }
}
