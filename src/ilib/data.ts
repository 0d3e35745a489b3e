import { isRecord, toOptions } from "../base/arguments.js";
import { invalidArgument } from "../base/error.js";
import { splitTag } from "../base/language-tag.js";
import { type LocaleLike, tagOf } from "../base/locale-like.js";
import type { LoadParams } from "../base/loader-contract.js";
import { assembled, assembledData, assembledKey } from "../loading/assembled.js";
import { deliver, withoutResult } from "../loading/delivery.js";
import { forgetLoadedFiles } from "../loading/loader-caches.js";
import type { FileKind } from "../loading/file-kind.js";
import { pinParams } from "../loading/load-params.js";
import { load } from "../loading/load.js";
import { mergeData } from "../loading/merge.js";
import { checkRelativePath } from "../loading/paths.js";
import type { Task } from "../loading/task.js";
import { forgetLoadedPlurals } from "../locale/defaults.js";
import { localeDirectories } from "../locale/directories.js";
import { settings, tagOrDefault } from "../locale/settings.js";
import { getLoader } from "./defaults.js";

/** The parameters of `ilib.loadData`. */
export interface LoadDataParams {
  /** Receives the data, or `undefined` if there is none. */
  callback: (data: unknown) => void;
  /** The file's name. The default is `resources.json`. */
  name?: string;
  /** The default is the default locale. */
  locale?: LocaleLike;
  /** Whether it is one file for all locales. */
  nonlocale?: boolean;
  /**
   * Only `"json"` files are merged. For another type, the result is the most specific file. The
   * default is the extension of `name`.
   */
  type?: string;
  /** Whether a more specific array replaces a general one, rather than being appended to it. */
  replace?: boolean;
  /** Whether to load before returning. With an installed loader the default is false. */
  sync?: boolean;
  /** Passed to the loader. With `returnOne`, only the most specific file is given. */
  loadParams?: LoadParams;
  /** Called in place of `callback` if loading fails. Without it, the call throws or rejects. */
  onError?: (error: Error) => void;
  /** Ignored, and accepted for compatibility with ilib. All callers share one cache. */
  object?: unknown;
}

const DEFAULT_NAME = "resources.json";
const ANY: FileKind<unknown> = { name: "data", read: (content) => content };

/** The entries that `loadData` put into `ilib.data`, as opposed to the application's own entries. */
const placed = new Map<string, unknown>();

/**
 * The paths of a locale's files, from general to specific, beginning with the shared one.
 *
 * @param locale - The default is the default locale.
 * @param name - The file's name. The default is `resources.json`.
 * @throws `INVALID_LOCALE` for a malformed locale.
 */
export function getLocFiles(locale?: LocaleLike, name?: string): string[] {
  return directoriesOf(locale).map((directory) => pathOf(directory, name || DEFAULT_NAME));
}

/**
 * Merges a locale's entries in `ilib.data`. It returns `undefined` if there is only shared data, or
 * none.
 *
 * @param prefix - The entries' name without the locale: `strings` for `strings_de_CH`.
 * @param locale - The default is the default locale.
 * @param replaceArrays - If true, a more specific array replaces a general one instead of being
 *   appended to it.
 * @param returnOne - If true, only the most specific entry is returned.
 * @throws `INVALID_LOCALE` for a malformed locale.
 */
export function mergeLocData(
  prefix: string,
  locale?: LocaleLike,
  replaceArrays?: boolean,
  returnOne?: boolean,
): unknown {
  const parts = directoriesOf(locale).map((directory) => assembled(prefix, directory));
  const [_shared, ...localized] = parts;
  return localized.some(isPresent) ? combine(parts, { replaceArrays, returnOne }) : undefined;
}

/**
 * Finds a locale's data in `ilib.data`, loads the rest into it, and calls back with the merged
 * result.
 *
 * @param params - The file's name, the locale and the callbacks.
 * @returns A promise, if it loads asynchronously.
 * @throws `INVALID_ARGUMENT` if `callback` is not a function. Unless there is an `onError`, also
 *   `INVALID_ARGUMENT` for a name outside the loader's root, `INVALID_LOCALE`, `LOAD_FAILED`,
 *   `INVALID_DATA`, `INVALID_ENCODING` and `SYNC_UNSUPPORTED`.
 */
export function loadData(params: LoadDataParams): void | Promise<void> {
  const { callback, onError, sync = !settings().loader } = toOptions(params);
  if (typeof callback !== "function") throw invalidArgument("callback", "a function", callback);
  return withoutResult(deliver(gather(params), { sync, onLoad: callback, onError }));
}

/** Forgets every loaded file and the plural rules from them, so that they are loaded again. */
export function clearCache(): void {
  for (const key of placed.keys()) unplace(key);
  forgetLoadedFiles();
  forgetLoadedPlurals();
}

function* gather(params: LoadDataParams): Task<unknown> {
  const { name = DEFAULT_NAME, locale, nonlocale, replace, loadParams } = params;
  const [, baseName, extension] = /^(.*?)(?:\.(\w+))?$/s.exec(checkRelativePath(name)) as string[];
  const directories = nonlocale ? [""] : directoriesOf(locale);
  // Drop the data of earlier calls, because the loader or its parameters may have changed. If they
  // have not, the data comes from the file cache.
  for (const directory of directories) unplace(assembledKey(baseName, directory));
  const absent = directories.filter((directory) => !isPresent(assembled(baseName, directory)));
  const loader = getLoader();
  const paths = absent.map((directory) => pathOf(directory, name));

  const files = loader
    ? yield* load({ loader, kind: ANY, params: pinParams(loadParams) }, paths)
    : [];
  files.forEach((file, index) => {
    if (isPresent(file)) place(assembledKey(baseName, absent[index]), file);
  });
  const parts = directories.map((directory) =>
    absent.includes(directory) ? files[absent.indexOf(directory)] : assembled(baseName, directory),
  );
  const isMerged = !loadParams?.returnOne && (params.type ?? extension) === "json";
  return combine(parts, { replaceArrays: replace, returnOne: !isMerged });
}

function place(key: string, value: unknown): void {
  placed.set(key, value);
  // Unlike an assignment, this is safe for a file named `__proto__`.
  Object.defineProperty(assembledData(), key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

/** Removes an entry that `place` added, unless the application has replaced it. */
function unplace(key: string): void {
  if (placed.has(key) && placed.get(key) === assembledData()[key]) delete assembledData()[key];
  placed.delete(key);
}

/**
 * Merges data from general to specific. If any part is not an object, returns the most specific
 * part.
 */
function combine(parts: unknown[], { replaceArrays = false, returnOne = false }): unknown {
  const present = parts.filter(isPresent);
  if (returnOne || !present.length || !present.every(isRecord)) return present.at(-1);
  return present.reduce((merged, part) => mergeData(merged, part, replaceArrays), {});
}

/** The root, and then the levels that ilib documents. A variant's level always includes the region. */
function directoriesOf(locale: LocaleLike | undefined): string[] {
  const canonical = tagOrDefault(locale ?? undefined);
  // ilib's folders have a variant in the letter case that the application writes, as in `de/DE/SAP`.
  const written = locale ? splitTag(tagOf(locale))[3].slice(1) : "";
  const tag = { ...canonical, variant: written || canonical.variant };
  const skipsRegion = (directory: string): boolean =>
    directory.endsWith(`/${tag.variant}`) &&
    tag.region !== undefined &&
    !directory.includes(`/${tag.region}/`);
  return ["", ...localeDirectories(tag).filter((directory) => !skipsRegion(directory))];
}

function pathOf(directory: string, name: string): string {
  return directory ? `${directory}/${name}` : name;
}

function isPresent(value: unknown): boolean {
  return value !== undefined && value !== null;
}
