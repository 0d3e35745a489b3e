import { type FSWatcher, readdirSync, statSync, watch } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** An editor saves in several steps, and a checkout changes many files. */
const QUIET_MILLISECONDS = 50;

/**
 * Resolves when something has changed in a folder, at any depth, or in one other file. Folders are
 * watched one by one, because a recursive watch on Linux loses a file that an editor replaces.
 */
export function nextChange(directory: string, file: string | undefined): Promise<void> {
  return new Promise((done) => {
    const watchers: FSWatcher[] = [];
    let timer: NodeJS.Timeout | undefined;
    const changed = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => {
        for (const watcher of watchers) watcher.close();
        done();
      }, QUIET_MILLISECONDS);
    };
    const add = (folder: string, isWanted: (name: string) => boolean): void => {
      try {
        watchers.push(
          watch(folder, (_, name) => isWanted(name ?? "") && changed()).on("error", changed),
        );
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
      }
    };
    for (const folder of foldersIn(directory)) add(folder, (name) => !name.startsWith("."));
    // The folder itself may be replaced, or not be there yet.
    for (const path of [directory, file ?? []].flat()) {
      add(
        dirname(resolve(path)),
        (name) => resolve(dirname(resolve(path)), name) === resolve(path),
      );
    }
  });
}

function foldersIn(directory: string): string[] {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) return [];
  const inner = readdirSync(directory, { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && !/^(?:\.|node_modules$)/.test(entry.name),
  );
  return [directory, ...inner.flatMap(({ name }) => foldersIn(join(directory, name)))];
}
