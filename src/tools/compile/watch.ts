import { existsSync, type FSWatcher, readdirSync, realpathSync, watch } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { CONFIG_NAMES } from "../project/config.js";

/** An editor saves in several steps, and a checkout changes many files. */
const QUIET_MILLISECONDS = 50;

const HIDDEN_OR_INSTALLED = /^\.|^node_modules$/;

/**
 * Other files that may be saved beside the catalogs: code, such as our own output, and editors'
 * backups.
 */
const OTHER_FILE = /(?:\.(?:[cm]?[jt]sx?|vue|svelte|css|log|tmp)|~)$/;

export function mayBeCatalog(name: string): boolean {
  return !HIDDEN_OR_INSTALLED.test(name) && !OTHER_FILE.test(name);
}

/** A folder, and which of the names in it matter. */
type Place = [folder: string, isWanted: (name: string) => boolean];

/**
 * Resolves when anything changes under `directory`, or when one of `files` changes. Each folder is
 * watched separately, because a recursive watch on Linux loses track of a file that an editor
 * replaces.
 */
export function nextChange(directory: string, files: string[]): Promise<void> {
  const places = [...placesIn(directory), ...[directory, ...files].map(placeOf)];
  return new Promise((done) => {
    const watchers: FSWatcher[] = [];
    const changed = whenQuiet(() => {
      for (const watcher of watchers) watcher.close();
      done();
    });
    for (const [folder, isWanted] of places) {
      unlessGone(() => {
        const watcher = watch(folder, (_, name) => isWanted(name ?? "") && changed());
        watchers.push(watcher.on("error", changed));
      });
    }
  });
}

/** Returns a function to call on each change. `action` runs once the changes have stopped. */
export function whenQuiet(action: () => void): () => void {
  let timer: NodeJS.Timeout | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, QUIET_MILLISECONDS);
  };
}

/** The paths at which a config file is looked for, whether or not it is there yet. */
export function configPaths(folder: string, named: string | undefined): string[] {
  return (named === undefined ? CONFIG_NAMES : [named]).map((name) => resolve(folder, name));
}

/**
 * The nearest existing parent folder of a path. Watching it shows when the path is replaced or
 * created.
 */
function placeOf(path: string): Place {
  const parent = dirname(resolve(path));
  const own = basename(resolve(path));
  return existsSync(parent) ? [parent, (name) => name === own] : placeOf(parent);
}

/** A folder, those inside it, and the targets of its symbolic links. */
function placesIn(directory: string, seen = new Set<string>()): Place[] {
  const places: Place[] = [];
  unlessGone(() => {
    const folder = realpathSync(directory);
    if (seen.has(folder)) return;
    seen.add(folder);
    places.push(placeOf(folder));
    const entries = readdirSync(folder, { withFileTypes: true });
    places.push([folder, mayBeCatalog]);
    for (const entry of entries) {
      if (entry.isFile() || !mayBeCatalog(entry.name)) continue;
      places.push(...placesIn(join(folder, entry.name), seen));
    }
  });
  return places;
}

/** Ignores the errors from a file that disappears while it is being examined. */
function unlessGone(action: () => void): void {
  try {
    action();
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (!["ENOENT", "ENOTDIR", "ELOOP"].includes(code)) throw error;
  }
}
