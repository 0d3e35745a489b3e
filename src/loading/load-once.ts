import { type FileKind, readAs } from "./file-kind.js";

/** The cached result of loading a file. For a missing file, it has no value. */
export interface Slot<Value = unknown> {
  value?: Value;
}

/** Where the slots are kept: a `Map`, or something that is bounded. */
export interface SlotStore<Value> {
  get(key: string): Slot<Value> | undefined;
  set(key: string, slot: Slot<Value>): unknown;
}

/** Loads each file once, however many callers wait for it. A failure is not cached. */
export class LoadOnce<Value = unknown> {
  readonly #slots: SlotStore<Value>;
  /** An entry lasts only as long as its request. */
  readonly #pending = new Map<string, Promise<Slot<Value>>>();

  constructor(slots: SlotStore<Value>) {
    this.#slots = slots;
  }

  get(key: string): Slot<Value> | undefined {
    return this.#slots.get(key);
  }

  set(key: string, slot: Slot<Value>): Slot<Value> {
    this.#slots.set(key, slot);
    return slot;
  }

  isPending(key: string): boolean {
    return this.#pending.has(key);
  }

  /**
   * The pending request for a key, or else a new one. The result is cached if `mayKeep` returns
   * true.
   */
  request(
    key: string,
    start: () => Promise<Slot<Value>>,
    mayKeep = (): boolean => true,
  ): Promise<Slot<Value>> {
    const request =
      this.#pending.get(key) ??
      start()
        .then((slot) => (mayKeep() ? this.set(key, slot) : slot))
        .finally(() => this.#pending.delete(key));
    this.#pending.set(key, request);
    return request;
  }
}

/** Turns a loader's result for a file into a slot. */
export function slotOf<Value>(kind: FileKind<Value>, path: string, content: unknown): Slot<Value> {
  return content == null ? {} : { value: readAs(kind, content, path) };
}
