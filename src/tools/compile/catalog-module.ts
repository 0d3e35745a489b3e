import { IStringError } from "../../base/error.js";
import { directionOf } from "../../locale/script.js";
import type { LocaleTag } from "../../locale/tag.js";
import type { FoundMessage } from "../../messages/syntaxes/syntax.js";
import { stringLiteral } from "../project/literals.js";
import type { Project } from "../project/project.js";
import { arrayCode, objectCode, tableCode } from "./layout.js";
import { messageCode } from "./message-code.js";
import { ModuleScope, type RuntimeName } from "./module-scope.js";
import { type MessageSource, ParsedCatalog } from "./parsed-catalog.js";
import { keysIn, type Reached, reachableIn } from "./reachable.js";
import { SourceTexts } from "./source-texts.js";
import { COMPILERS } from "./syntaxes/index.js";
import type { Members } from "./syntaxes/syntax-compiler.js";

/** What one module is made from. */
export interface ModuleInput {
  locale: LocaleTag;
  /** Set if the project has namespaces. */
  name: string | undefined;
  /** The catalogs of the locale and its parents, from specific to general. */
  own: ParsedCatalog[];
  /** Whether the locale has a catalog in any namespace. The source locale may have none. */
  isListed: boolean;
  /** The source locale's catalogs, except those already in `own`. */
  fallbacks: ParsedCatalog[];
  /** The keys of all locales, if keys are the source text. */
  sourceTexts: ReadonlySet<string> | undefined;
}

export interface WrittenModule {
  code: string;
  imports: ReadonlySet<RuntimeName>;
}

const CATALOG_INDENT = "    ";

export function catalogModule(input: ModuleInput, project: Project): WrittenModule {
  const { locale, name, own, fallbacks, sourceTexts, isListed } = input;
  const catalogs = [...own, ...fallbacks];
  // A catalog may have more source text than the key, such as a `msgid_plural`.
  const hasSourceTexts = sourceTexts ?? project.rules.untranslated;
  const sources: MessageSource[] = hasSourceTexts
    ? [...catalogs, new SourceTexts(catalogs, project)]
    : catalogs;
  const reached = reachableIn(
    sources,
    new Set([...keysIn(catalogs), ...(sourceTexts ?? [])]),
    project,
  );

  const scope = new ModuleScope();
  const write = (source: MessageSource, entries: Reached, isOwn: boolean): string =>
    catalogCode(source, entries, isOwn, locale, scope, project);
  // The first catalog tells the runtime whether to report missing keys, so it is there even if empty.
  const written = sources.flatMap((source, index) =>
    reached[index].size || index < Math.min(own.length, 1)
      ? write(source, reached[index], index < own.length)
      : [],
  );
  if (!own.length && (isListed || !written.length)) {
    written.unshift(write(new SourceTexts([], project), new Map(), isListed));
  }

  const members: Members = [];
  if (name !== undefined) members.push(["name", stringLiteral(name)]);
  if (directionOf(locale) === "rtl") members.push(["direction", '"rtl"']);
  members.push(["catalogs", arrayCode(written, "  ")]);
  return {
    code: scope.around(`export default ${objectCode(members, "")};\n`),
    imports: scope.imports,
  };
}

function catalogCode(
  source: MessageSource,
  entries: Reached,
  isOwn: boolean,
  locale: LocaleTag,
  scope: ModuleScope,
  project: Project,
): string {
  const { catalogMembers, respell, hasOwnPlurals } = COMPILERS[project.syntax];
  const catalog = source instanceof ParsedCatalog ? source : undefined;
  const setting = {
    scope,
    locale,
    pluralLocale: source.tag,
    isolate: Boolean(project.isolate),
    localizeNumbers: Boolean(project.localizeNumbers),
    usesCategories: !hasOwnPlurals,
  };
  const codeOf = (message: FoundMessage, indent: string): string => {
    const parsed = source.parse(message);
    if (!(parsed instanceof IStringError)) return messageCode(parsed.rich, setting, indent);
    const { code, message: reason, offset, style } = parsed;
    return scope.call(
      "malformed",
      ...[code, reason, { offset, style }].map((arg) => scope.codeOf(arg)),
    );
  };

  const entryOf = (key: string): unknown => source.entryOf(key);
  const shipped = { view: catalog?.view, entries, entryOf, codeOf };
  const others = catalogMembers?.(shipped, scope, project) ?? [];
  const indent = `${CATALOG_INDENT}  `;
  const messages = Array.from(entries, ([key, [message]]): [string, string] => [
    respell?.(key) ?? key,
    codeOf(message, `${indent}  `),
  ]);
  const members: Members = [];
  if (catalog) members.push(["path", stringLiteral(catalog.file.path)]);
  if (isOwn) members.push(["isOwn", "true"]);
  return objectCode(
    [...members, ["messages", tableCode(messages, indent)], ...others],
    CATALOG_INDENT,
  );
}
