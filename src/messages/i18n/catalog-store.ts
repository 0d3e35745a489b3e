import { IStringError } from "../../base/error.js";
import { readAs } from "../../loading/file-kind.js";
import { LoadOnce, type Slot, slotOf } from "../../loading/load-once.js";
import { all, step, type Task } from "../../loading/task.js";
import type { LocaleTag } from "../../locale/tag.js";
import { CATALOG, type Catalog, entryOf } from "../catalog/catalog.js";
import { viewOf } from "../syntaxes/catalog-view.js";
import type { CatalogView } from "../syntaxes/syntax.js";
import type { Message } from "../tree/tree.js";
import type { Files } from "./files.js";

/** The catalog of one locale and namespace. */
export interface LoadedCatalog extends CatalogView {
  path: string;
  /** The messages that have been parsed so far, by their text. */
  parsed: Map<string, Message>;
}

/** A locale's catalogs, by namespace. */
export type LocaleCatalogs = Map<string, LoadedCatalog>;

/** Loads an application's catalogs, each once. */
export class CatalogStore {
  readonly #files: Files;
  readonly #names: readonly string[];
  readonly #keepEmpty: boolean;
  readonly #slots = new Map<string, Slot<Catalog>>();
  readonly #once = new LoadOnce(this.#slots);

  /** `names` is `[""]` if the application has no namespaces. */
  constructor(files: Files, names: readonly string[], keepEmpty: boolean) {
    this.#files = files;
    this.#names = names;
    this.#keepEmpty = keepEmpty;
  }

  *load(tag: LocaleTag, names: readonly string[]): Task<LocaleCatalogs> {
    const pathOf = (name: string): string =>
      this.#files.pathOf(this.#files.spellings.get(tag) as string, name);
    const loadAll = (chosen: readonly string[]): Task<Slot<Catalog>[]> =>
      all(chosen.map((name) => this.#file(pathOf(name))));
    const isFound = (slots: Slot[]): boolean => slots.some(({ value }) => value);

    const slots = yield* loadAll(names);
    // A locale may lack some namespaces, but it is an error if it lacks all of them.
    if (!isFound(slots) && !isFound(yield* loadAll(this.#names))) {
      const paths = this.#names.map(pathOf);
      for (const path of paths) this.#slots.delete(path);
      const message = `cannot load ${tag.spec}: there is no ${paths.join(" or ")}`;
      throw new IStringError("LOAD_FAILED", message, { path: paths[0] });
    }
    return new Map(
      names.map((name, index) => {
        const { value: file = {} } = slots[index];
        const isPartOfFile = name && this.#files.kind === "given";
        const catalog = isPartOfFile
          ? readAs(CATALOG, entryOf(file, name) ?? {}, pathOf(name))
          : file;
        const view = viewOf(catalog, tag, this.#keepEmpty);
        return [name, { ...view, path: pathOf(name), parsed: new Map() }];
      }),
    );
  }

  #file(path: string): Task<Slot<Catalog>> {
    const once = this.#once;
    const toSlot = ([content]: readonly unknown[]): Slot<Catalog> => slotOf(CATALOG, path, content);
    const readNow = (): Slot<Catalog> | undefined => {
      // A loader may return a file synchronously while an asynchronous load of it is pending. But a
      // function in `catalogs` that returned a promise would only return another promise.
      if (once.isPending(path) && this.#files.kind === "given") return undefined;
      const answer = this.#files.read(path, true);
      if (!(answer instanceof Promise)) return answer && once.set(path, toSlot(answer));
      // Nobody awaits this promise after a synchronous call, so its rejection must be handled here.
      once.request(path, () => answer.then(toSlot)).catch(() => undefined);
      return undefined;
    };
    const readLater = async (): Promise<Slot<Catalog>> =>
      toSlot((await this.#files.read(path, false)) as readonly unknown[]);
    return step({
      what: path,
      now: () => once.get(path) ?? readNow(),
      later: async () => once.get(path) ?? once.request(path, readLater),
    });
  }
}
