import { show } from "../../../base/error.js";
import { keyOptionsOf } from "../../../messages/syntaxes/i18next/syntax.js";
import { dottedKeyOf } from "../../../messages/syntaxes/vue-i18n/key-path.js";
import { findMessage } from "../../../messages/catalog/catalog.js";
import { separatorOf, splitKey } from "../../../messages/translator/split-key.js";
import { ancestorsAmong } from "../../../locale/ancestry.js";
import type { LocaleTag } from "../../../locale/tag.js";
import type { Bundle } from "../../project/bundle.js";
import type { CatalogFile } from "../../project/catalog-file.js";
import { error } from "../../project/problem.js";
import { type Project, USUAL_FIRST_NAMES } from "../../project/project.js";
import { at, type Located, type Usage } from "../../project/usage.js";

/** References (`$t(key)`, `@:key`) to a key that neither a locale nor the source has. */
export function checkReferences(
  { references }: Usage,
  tag: LocaleTag,
  bundle: Bundle,
  project: Project,
): Located[] {
  const has = (name: string, key: string): boolean =>
    filesReadBy(tag, project.bundles.get(name) as Bundle).some((file) => holds(file, key, project));
  const leadsSomewhere = (key: string): boolean => {
    const names = [...project.bundles.keys()];
    const separator = separatorOf(project.rules.namespaceSeparator);
    // A key without a namespace is in the default namespace, or in the referring message's
    // namespace if the call selects that one.
    const isFirstKnown = Boolean(project.names) || USUAL_FIRST_NAMES.includes(names[0]);
    return names
      .filter((name, index) => !isFirstKnown || index === 0 || project.bundles.get(name) === bundle)
      .some((defaultName) => has(...splitKey(key, { names, defaultName, separator }, has)));
  };
  return references
    .filter(({ name }) => !leadsSomewhere(name))
    .map((use) =>
      at(use, error("reference", `the referenced key ${show(use.name)} does not exist`)),
    );
}

function filesReadBy(tag: LocaleTag, { sources, translations }: Bundle): CatalogFile[] {
  const tags = ancestorsAmong(
    tag,
    translations.flatMap((file) => file.tag ?? []),
  );
  return [...sources, ...translations.filter((file) => file.tag && tags.includes(file.tag))];
}

/** A file that cannot be read may hold any key. */
function holds({ content, failure }: CatalogFile, key: string, project: Project): boolean {
  const { entries, catalog } = content;
  if (failure || entries.has(key) || findMessage(catalog, key, true) !== undefined) return true;
  if (project.syntax !== "i18next") return entries.has(dottedKeyOf(key));
  // The call's `context` and `ordinal` may add a suffix.
  const { contextSeparator, pluralSeparator } = keyOptionsOf(project.syntaxOptions);
  return [...entries.keys()].some(
    (each) => each.startsWith(key + contextSeparator) || each.startsWith(key + pluralSeparator),
  );
}
