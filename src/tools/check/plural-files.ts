import { reasonOf } from "../../base/error.js";
import { readAs } from "../../loading/file-kind.js";
import { parseFile } from "../../loading/parsers.js";
import { PLURALS } from "../../loading/plural-data.js";
import { levelOf } from "../../locale/ancestry.js";
import type { PluralRule } from "../../locale/plural/category.js";
import { findRule } from "../../locale/plural/plural-category.js";
import type { LocaleTag } from "../../locale/tag.js";
import type { CatalogPath } from "../project/detect-layout.js";
import { error, fileProblem, type Problem } from "../project/problem.js";
import type { Folder } from "../project/project.js";
import type { FileContext } from "./context.js";

/**
 * The rules in a directory's `plurals.json` files, by locale folder, and a problem for each
 * unreadable file.
 */
export function readPluralRules(
  files: CatalogPath[],
  folder: Folder,
): { rules: Map<string, PluralRule>; problems: Problem[] } {
  const rules = new Map<string, PluralRule>();
  const problems: Problem[] = [];
  for (const { path, tag } of files) {
    try {
      const content = parseFile(folder.read(path), path, new Map());
      rules.set(levelOf(tag as LocaleTag), readAs(PLURALS, content, path).rule);
    } catch (failure) {
      problems.push(fileProblem(path, error("file", reasonOf(failure))));
    }
  }
  return { rules, problems };
}

/** Finds plural categories in a locale. The directory's own rules override the built-in ones. */
export function categoriesIn(
  tag: LocaleTag,
  own: Map<string, PluralRule>,
): FileContext["categoryOf"] {
  const rules = { cardinal: findRule(tag, "cardinal", own), ordinal: findRule(tag, "ordinal") };
  return (quantity, type) => rules[type](quantity);
}
