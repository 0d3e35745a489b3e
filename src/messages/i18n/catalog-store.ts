import { IStringError } from "../../base/error.js";
import { CATALOG, type Catalog, entryOf, findMessage, isArbNote } from "../catalog/catalog.js";
import { readAs } from "../../loading/file-kind.js";
import { all, step, type Task } from "../../loading/task.js";
import type { LocaleTag } from "../../locale/tag.js";
import type { CatalogView } from "../syntaxes/syntax.js";
import type { Message } from "../tree/tree.js";
import type { Files } from "./files.js";

/** The catalog of one locale and name. */
export interface LoadedCatalog extends CatalogView {
  path: string;
  /** Its messages that have been used, by their source. */
  parsed: Map<string, Message>;
}

/** A locale's catalogs, by name. */
export type LocaleCatalogs = Map<string, LoadedCatalog>;

/** A file's catalog, if the file exists. It is boxed because to a step, `undefined` means "wait". */
type Slot = [Catalog?];

/** Loads each catalog once, however many wait for it. A failure is not remembered. */
export class CatalogStore {
  readonly #files: Files;
  readonly #names: readonly string[];
  readonly #keepEmpty: boolean;
  readonly #loaded = new Map<string, Slot>();
  readonly #pending = new Map<string, Promise<Slot>>();

  /** `names` is `[""]` if the application has none. */
  constructor(files: Files, names: readonly string[], keepEmpty: boolean) {
    this.#files = files;
    this.#names = names;
    this.#keepEmpty = keepEmpty;
  }

  *load(tag: LocaleTag, names: readonly string[]): Task<LocaleCatalogs> {
    const pathOf = (name: string): string =>
      this.#files.pathOf(this.#files.spellings.get(tag) as string, name);
    const loadAll = (chosen: readonly string[]): Task<Slot[]> =>
      all(chosen.map((name) => this.#file(pathOf(name))));
    const isFound = (slots: Slot[]): boolean => slots.some(([catalog]) => catalog);

    const slots = yield* loadAll(names);
    // A locale may lack some of the names, but one that lacks all is not really there.
    if (!isFound(slots) && !isFound(yield* loadAll(this.#names))) {
      const paths = this.#names.map(pathOf);
      for (const path of paths) this.#loaded.delete(path);
      const message = `cannot load ${tag.spec}: there is no ${paths.join(" or ")}`;
      throw new IStringError("LOAD_FAILED", message, { path: paths[0] });
    }
    return new Map(
      names.map((name, index) => {
        const [file = {}] = slots[index];
        const isPartOfFile = name && this.#files.kind === "given";
        const catalog = isPartOfFile
          ? readAs(CATALOG, entryOf(file, name) ?? {}, pathOf(name))
          : file;
        return [name, viewOf(catalog, tag, pathOf(name), this.#keepEmpty)];
      }),
    );
  }

  #file(path: string): Task<Slot> {
    return step({
      what: path,
      now: () => {
        // A loader may give at once what it is also loading for someone else. A function in
        // `catalogs` that gave a promise would only give another.
        const mustWait = this.#pending.has(path) && this.#files.kind === "given";
        if (!this.#loaded.has(path) && !mustWait) this.#start(path, { sync: true });
        return this.#loaded.get(path);
      },
      later: async () => {
        if (!this.#loaded.has(path) && !this.#pending.has(path)) this.#start(path, { sync: false });
        return this.#loaded.get(path) ?? (this.#pending.get(path) as Promise<Slot>);
      },
    });
  }

  #start(path: string, { sync }: { sync: boolean }): void {
    const accept = ([content]: readonly unknown[]): Slot => {
      const slot: Slot = content == null ? [] : [readAs(CATALOG, content, path)];
      this.#loaded.set(path, slot);
      return slot;
    };
    const answer = this.#files.read(path, sync);
    if (answer instanceof Promise) {
      const request = answer.then(accept).finally(() => this.#pending.delete(path));
      // After a synchronous call nobody waits for it, and its failure must not go unhandled.
      request.catch(() => undefined);
      this.#pending.set(path, request);
    } else if (answer) {
      accept(answer);
    }
  }
}

function viewOf(catalog: Catalog, tag: LocaleTag, path: string, keepEmpty: boolean): LoadedCatalog {
  const isInNote = (key: string): boolean =>
    key[0] === "@" && isArbNote(catalog, key.split(".", 1)[0]);
  return {
    tag,
    path,
    parsed: new Map(),
    find: (key) => (isInNote(key) ? undefined : findMessage(catalog, key, keepEmpty)),
    entry: (key) => entryOf(catalog, key),
  };
}
