import { isRecord } from "../../base/arguments.js";
import { invalidArgument } from "../../base/error.js";
import { toText } from "../../base/text.js";
import { isBranch } from "../catalog/catalog.js";
import { callAsync, callSync, isThenable, loadFailure } from "../../loading/call-loader.js";
import { toLoader } from "../../locale/defaults.js";
import { type LocaleTag, toTag } from "../../locale/tag.js";
import type { CatalogInput, I18nOptions } from "./types.js";

/** Where an application's catalogs are: behind a loader, or in the option `catalogs`. */
export interface Files {
  /** How each locale is spelt in the paths, or in the keys of `catalogs`. */
  spellings: Map<LocaleTag, string>;
  /**
   * With `"given"`, each locale in `catalogs` counts as one file that holds all of its namespaces.
   */
  kind: "loaded" | "given";
  pathOf(spelling: string, name: string): string;
  /**
   * A file's content in an array, or a promise of that. `undefined` if a synchronous read is
   * impossible.
   */
  read(path: string, sync: boolean): readonly unknown[] | Promise<readonly unknown[]> | undefined;
}

export function filesOf(options: Partial<I18nOptions>): Files {
  const { catalogs, loader } = options;
  if (loader !== undefined && catalogs === undefined) return loadedFiles(options);
  if (loader === undefined && isRecord(catalogs)) return givenFiles(catalogs);
  throw invalidArgument(
    "catalogs",
    "an object of catalogs by locale, or omitted with a loader",
    catalogs,
  );
}

/** A path's pattern, filled in. */
function fillPath(pattern: string, spelling: string, name: string): string {
  return pattern.replace(/\{locale\}|\{name\}/g, (slot) => (slot === "{name}" ? name : spelling));
}

function loadedFiles({
  loader,
  locales,
  names,
  path = "{locale}.json",
}: Partial<I18nOptions>): Files {
  const checked = toLoader(loader as never);
  const pattern = toText(path, "path");
  if (!pattern.includes("{locale}") || pattern.includes("{name}") !== Boolean(names)) {
    throw invalidArgument(
      "path",
      "a pattern with {locale}, and with {name} if and only if names is set",
      path,
    );
  }
  return {
    spellings: spellingsOf(locales),
    kind: "loaded",
    pathOf: (spelling, name) => fillPath(pattern, spelling, name),
    read: (file, sync) => (sync ? callSync : callAsync)(checked, [file]),
  };
}

/** `locales` is a map from tags to spellings, or a list of such maps and of plain spellings. */
export function spellingsOf(locales: I18nOptions["locales"]): Map<LocaleTag, string> {
  if (!isBranch(locales)) {
    throw invalidArgument("locales", "an array of tags, or an object", locales);
  }
  const pairsOf = (entry: unknown): string[][] =>
    typeof entry === "string" ? [[entry, entry]] : Object.entries(entry as Record<string, string>);
  const pairs = [locales].flat().flatMap(pairsOf);
  return new Map(pairs.map(([tag, spelling]) => [toTag(tag), toText(spelling, "a locale")]));
}

function givenFiles(catalogs: Readonly<Record<string, CatalogInput>>): Files {
  const inputs = new Map(Object.entries(catalogs));
  return {
    spellings: new Map([...inputs.keys()].map((tag) => [toTag(tag), tag])),
    kind: "given",
    pathOf: (spelling) => spelling,
    read(spelling) {
      const fail = (error: unknown): never => {
        throw loadFailure([spelling], error);
      };
      const input = inputs.get(spelling);
      try {
        const content: unknown = typeof input === "function" ? input() : input;
        if (!isThenable(content)) return [fromModule(content)];
        return Promise.resolve(content).then((module) => [fromModule(module)], fail);
      } catch (error) {
        return fail(error);
      }
    },
  };
}

/**
 * Unwraps a module's default export. A catalog may also have a group named `default`, so a module
 * is recognized by its `Symbol.toStringTag` or, in a bundler's output, by having no export that its
 * default export lacks.
 */
function fromModule(content: unknown): unknown {
  if (!isRecord(content) || !isRecord(content.default)) return content;
  const isModule =
    Symbol.toStringTag in content ||
    Object.keys(content).every((name) => name === "default" || name in (content.default as object));
  return isModule ? content.default : content;
}
