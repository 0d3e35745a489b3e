import { fileProblem, type Problem, warning } from "../project/problem.js";
import type { Folder } from "../project/project.js";

/**
 * Reports unread files that have a locale in their path. An MO file beside its PO file is ignored.
 */
export function checkUnreadFiles({ paths, unread = [] }: Folder): Problem[] {
  const message =
    "the file has a locale in its path, but its format has no parser; set parsers in istring.config.js, or skip the file with --exclude";
  return unread
    .filter((path) => !paths.includes(path.replace(/\.g?mo$/, ".po")))
    .map((path) => fileProblem(path, warning("unread-file", message)));
}
