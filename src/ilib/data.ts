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

/** What `ilib.loadData` takes. */
export interface LoadDataParams {
  /** Receives the data, or `undefined` if there is none. */
  callback: (data: unknown) => void;
  /** The file's name. The default is `resources.json`. */
  name?: string;
  /** The default is the default locale. */
  locale?: LocaleLike;
  /** Whether it is one file for all locales. */
  nonlocale?: boolean;
  /** Only `"json"` is merged; of another type, the most specific file is given. The default is the name's extension. */
  type?: string;
  /** Whether a more specific array replaces a general one, rather than being appended to it. */
  replace?: boolean;
  /** Whether to load before returning. With an installed loader the default is false. */
  sync?: boolean;
  /** Passed to the loader. With `returnOne`, only the most specific file is given. */
  loadParams?: LoadParams;
  /** Called in place of `callback` if loading fails. Without it, the call throws or rejects. */
  onError?: (error: Error) => void;
  /** Accepted for ilib's sake: there is one cache for all callers. */
  object?: unknown;
}

const DEFAULT_NAME = "resources.json";
const ANY: FileKind<unknown> = { name: "data", read: (content) => content };

/** What `loadData` put into `ilib.data`, as opposed to what the application did. */
const placed = new Map<string, unknown>();

/** The paths of a locale's files, from general to specific, beginning with the shared one. */
export function getLocFiles(locale?: LocaleLike, name?: string): string[] {
  return directoriesOf(locale).map((directory) => pathOf(directory, name || DEFAULT_NAME));
}

/** Merges what `ilib.data` has for a locale. It is `undefined` if there is only shared data, or none. */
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
 * Finds a locale's data in `ilib.data`, loads the rest into it, and calls back with the merged result.
 *
 * @returns A promise, if it loads asynchronously.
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
  // What an earlier call loaded is dropped, as the loader or its parameters may have changed. If they
  // have not, the file cache answers.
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

/** Takes out what `place` put in, unless the application has replaced it. */
function unplace(key: string): void {
  if (placed.has(key) && placed.get(key) === assembledData()[key]) delete assembledData()[key];
  placed.delete(key);
}

/** Merges data from general to specific. Of anything but objects, the most specific is given. */
function combine(parts: unknown[], { replaceArrays = false, returnOne = false }): unknown {
  const present = parts.filter(isPresent);
  if (returnOne || !present.length || !present.every(isRecord)) return present.at(-1);
  return present.reduce((merged, part) => mergeData(merged, part, replaceArrays), {});
}

/** The levels that ilib documents, after the shared one. They include no variant without its region. */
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
